<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.structures">
    <structure id="growth-curve" name="Split fish by growth curve"
        class="org.stageweb.structures.GrowthCurveStructure"/>
    <structure id="diet-overlap" name="Group nodes by diet overlap"
        class="org.stageweb.structures.DietOverlapStructure"/>
    <structure id="juvenile-adult" name="Juvenile and adult"
        class="org.stageweb.structures.JuvenileAdultStructure"/>
    <structure id="collapse" name="Collapse each species to one node"
        class="org.stageweb.structures.CollapseStructure"/>
  </extension>
</plugin>
