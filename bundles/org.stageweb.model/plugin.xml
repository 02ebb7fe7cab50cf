<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:stageweb:foodweb:1" class="org.stageweb.model.foodweb.FoodWebPackage" genModel="model/stageweb.genmodel"/>
    <package uri="urn:stageweb:foodweb:2" class="org.stageweb.model.foodweb.FoodWebPackage" genModel="model/stageweb.genmodel"/>
    <package uri="urn:stageweb:scenario:1" class="org.stageweb.model.scenario.ScenarioPackage" genModel="model/stageweb.genmodel"/>
    <package uri="urn:stageweb:scenario:2" class="org.stageweb.model.scenario.ScenarioPackage" genModel="model/stageweb.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="foodweb" class="org.stageweb.model.io.ModelResourceFactory"/>
    <parser type="scenario" class="org.stageweb.model.io.ModelResourceFactory"/>
  </extension>
  <extension point="org.stageweb.api.formats">
    <format id="foodweb" name="StageWeb food web" class="org.stageweb.model.io.FoodWebFormat"/>
  </extension>
</plugin>
