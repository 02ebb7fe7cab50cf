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
    <view id="org.stageweb.workbench.manual" name="Manual" icon="icons/help.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.help.ManualView"/>
    <view id="org.stageweb.workbench.outline" name="Outline" icon="icons/notes.svg"
        category="org.stageweb.workbench.views" class="org.stageweb.workbench.outline.OutlineView"/>
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" icon="icons/run.svg"
        category="org.stageweb.workbench.views" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stageweb.workbench.scenario" name="Scenario" extensions="scenario" icon="icons/scenario.svg"
        class="org.stageweb.workbench.scenario.ScenarioEditor"/>
    <editor id="org.stageweb.workbench.results" name="Results" icon="icons/results.svg"
        class="org.stageweb.workbench.results.ResultsEditor"/>
    <editor id="org.stageweb.workbench.study" name="Study" icon="icons/study.svg"
        class="org.stageweb.workbench.studies.StudyEditor"/>
    <editor id="org.stageweb.workbench.welcome" name="Welcome" icon="icons/welcome.svg"
        class="org.stageweb.workbench.start.WelcomeEditor"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:stageweb:foodweb:2" class="org.stageweb.workbench.outline.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider"/>
    <factory uri="urn:stageweb:scenario:2" class="org.stageweb.workbench.outline.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.stageweb.workbench.Services">
      <service serviceClass="org.stageweb.workbench.documents.Documents"/>
      <service serviceClass="org.stageweb.workbench.running.Runs"/>
      <service serviceClass="org.stageweb.workbench.parts.NodeSelection"/>
    </serviceFactory>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.stageweb.workbench.choices" name="General" class="org.stageweb.workbench.preferences.ChoicesPage"/>
    <page id="org.stageweb.workbench.keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.stageweb.commands" name="StageWeb"/>
    <command id="org.stageweb.workbench.newScenario" categoryId="org.stageweb.commands" name="New Scenario…"/>
    <command id="org.stageweb.workbench.generate" categoryId="org.stageweb.commands" name="Generate a Web…"/>
    <command id="org.stageweb.workbench.import" categoryId="org.stageweb.commands" name="Import a Web…"/>
    <command id="org.stageweb.workbench.open" categoryId="org.stageweb.commands" name="Open…"/>
    <command id="org.stageweb.workbench.openFolder" categoryId="org.stageweb.commands" name="Open Folder…"/>
    <command id="org.stageweb.workbench.run" categoryId="org.stageweb.commands" name="Run"
        description="Run the web or scenario in hand once, in full"/>
    <command id="org.stageweb.workbench.stop" categoryId="org.stageweb.commands" name="Stop"/>
    <command id="org.stageweb.workbench.live" categoryId="org.stageweb.commands" name="Live"
        description="Let the plot follow every edit">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.jface.commands.ToggleState"/>
    </command>
    <command id="org.stageweb.workbench.analyse" categoryId="org.stageweb.commands" name="Analyse"
        description="Choose an analysis of the run"/>
    <command id="org.stageweb.workbench.compare" categoryId="org.stageweb.commands" name="Compare"
        description="Run this web with and without life stages"/>
    <command id="org.stageweb.workbench.calibrate" categoryId="org.stageweb.commands" name="Calibrate"
        description="Choose the rates that make the measured biomasses an equilibrium"/>
    <command id="org.stageweb.workbench.studies" categoryId="org.stageweb.commands" name="Studies"
        description="Choose a question that takes many runs"/>
    <command id="org.stageweb.workbench.maximise" categoryId="org.stageweb.commands" name="Maximise or Restore the Active Part"/>
    <command id="org.stageweb.workbench.resetLayout" categoryId="org.stageweb.commands" name="Reset the Layout"/>
    <command id="org.stageweb.workbench.manual" categoryId="org.stageweb.commands" name="Manual"/>
    <command id="org.stageweb.workbench.help" categoryId="org.stageweb.commands" name="Help on What Is Under the Pointer"/>
    <command id="org.stageweb.workbench.welcome" categoryId="org.stageweb.commands" name="Welcome"/>
    <command id="org.stageweb.workbench.plugins" categoryId="org.stageweb.commands" name="Plug-ins…"/>
    <command id="org.stageweb.workbench.cite" categoryId="org.stageweb.commands" name="How to Cite…"/>
    <command id="org.stageweb.workbench.about" categoryId="org.stageweb.commands" name="About StageWeb"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.stageweb.workbench.newScenario" icon="icons/scenario.svg"/>
    <image commandId="org.stageweb.workbench.generate" icon="icons/generate.svg"/>
    <image commandId="org.stageweb.workbench.import" icon="icons/import.svg"/>
    <image commandId="org.stageweb.workbench.open" icon="icons/open.svg"/>
    <image commandId="org.stageweb.workbench.openFolder" icon="icons/folder.svg"/>
    <image commandId="org.stageweb.workbench.run" icon="icons/run.svg"/>
    <image commandId="org.stageweb.workbench.stop" icon="icons/stop.svg"/>
    <image commandId="org.stageweb.workbench.live" icon="icons/live.svg"/>
    <image commandId="org.stageweb.workbench.analyse" icon="icons/analyse.svg"/>
    <image commandId="org.stageweb.workbench.compare" icon="icons/compare.svg"/>
    <image commandId="org.stageweb.workbench.calibrate" icon="icons/calibrate.svg"/>
    <image commandId="org.stageweb.workbench.studies" icon="icons/study.svg"/>
    <image commandId="org.stageweb.workbench.manual" icon="icons/help.svg"/>
    <image commandId="org.stageweb.workbench.welcome" icon="icons/welcome.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=start">
      <command commandId="org.eclipse.ui.newWizard" label="New Food Web…" icon="icons/new.svg" mnemonic="N"/>
      <command commandId="org.stageweb.workbench.newScenario" mnemonic="c"/>
      <command commandId="org.stageweb.workbench.generate" mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.stageweb.workbench.import" mnemonic="I"/>
      <command commandId="org.stageweb.workbench.open" mnemonic="O"/>
      <command commandId="org.stageweb.workbench.openFolder" mnemonic="F"/>
    </menuContribution>
    <menuContribution locationURI="menu:run?after=start">
      <command commandId="org.stageweb.workbench.run" mnemonic="R"/>
      <command commandId="org.stageweb.workbench.stop" mnemonic="S"/>
      <command commandId="org.stageweb.workbench.live" mnemonic="L" style="toggle"/>
    </menuContribution>
    <menuContribution locationURI="menu:run?endof=analyse">
      <command commandId="org.stageweb.workbench.compare" mnemonic="C"/>
      <command commandId="org.stageweb.workbench.calibrate" mnemonic="b"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=layout">
      <command commandId="org.stageweb.workbench.maximise" mnemonic="M"/>
      <command commandId="org.stageweb.workbench.resetLayout" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=start">
      <command commandId="org.stageweb.workbench.manual" mnemonic="M"/>
      <command commandId="org.stageweb.workbench.help" mnemonic="H"/>
      <command commandId="org.stageweb.workbench.welcome" mnemonic="W"/>
      <command commandId="org.stageweb.workbench.plugins" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=end">
      <command commandId="org.stageweb.workbench.cite" mnemonic="C"/>
      <command commandId="org.stageweb.workbench.about" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.stageweb.workbench.fileTools?after=start">
      <command commandId="org.eclipse.ui.newWizard" label="New Food Web…" icon="icons/new.svg"
          tooltip="New Food Web"/>
      <command commandId="org.stageweb.workbench.open"/>
      <command commandId="org.stageweb.workbench.import"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.stageweb.workbench.runTools">
        <command commandId="org.stageweb.workbench.run" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.stop" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.live" style="toggle" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.analyse" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.compare" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.calibrate" mode="FORCE_TEXT"/>
        <command commandId="org.stageweb.workbench.studies" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.import" sequence="M1+I"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.open" sequence="M1+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.run" sequence="M1+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.stop" sequence="M1+M2+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.live" sequence="M1+M2+L"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.help" sequence="F1"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
