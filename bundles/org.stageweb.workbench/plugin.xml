<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.stageweb.workbench.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="StageWeb" application="org.stageweb.workbench.application">
      <property name="appName" value="StageWeb"/>
      <property name="applicationCSS" value="platform:/plugin/org.stageweb.workbench/workbench.css"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.stageweb.workbench.perspective" name="StageWeb" class="org.stageweb.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.stageweb.workbench.views" name="StageWeb"/>
    <view id="org.stageweb.workbench.plot" name="Plot" icon="icons/plot.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.plot.PlotView"/>
    <view id="org.stageweb.workbench.findings" name="Findings" icon="icons/analyse.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.findings.FindingsView"/>
    <view id="org.stageweb.workbench.assumptions" name="Assumptions" icon="icons/notes.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.findings.AssumptionsView"/>
    <view id="org.stageweb.workbench.parameters" name="Parameters" icon="icons/parameters.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.scenario.ParametersView"/>
    <view id="org.stageweb.workbench.files" name="Files" icon="icons/folder.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.start.FilesView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stageweb.workbench.scenario" name="Scenario" icon="icons/scenario.svg"
        class="org.stageweb.workbench.scenario.ScenarioEditor"/>
    <editor id="org.stageweb.workbench.results" name="Results" icon="icons/results.svg"
        class="org.stageweb.workbench.results.ResultsEditor"/>
    <editor id="org.stageweb.workbench.welcome" name="Welcome" icon="icons/welcome.svg"
        class="org.stageweb.workbench.start.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stageweb.workbench.open" name="Open"/>
    <command id="org.stageweb.workbench.run" name="Run"/>
    <command id="org.stageweb.workbench.stop" name="Stop"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.open" sequence="M1+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.run" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.stop" sequence="M1+M2+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
