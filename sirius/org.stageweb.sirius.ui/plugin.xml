<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.stageweb.workbench.files.FileInput" class="org.stageweb.sirius.ui.Adapters">
      <adapter type="org.stageweb.workbench.files.Editors$Alternative"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
        class="org.stageweb.sirius.ui.Adapters">
      <adapter type="org.stageweb.workbench.files.FileInput"/>
      <adapter type="org.stageweb.workbench.documents.ScenarioDocument"/>
    </factory>
    <factory adaptableType="org.eclipse.jface.viewers.IStructuredSelection" class="org.stageweb.sirius.ui.Adapters">
      <adapter type="org.stageweb.api.web.Web"/>
      <adapter type="org.stageweb.api.run.Trajectory"/>
    </factory>
    <factory adaptableType="org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart"
        class="org.stageweb.sirius.ui.Adapters">
      <adapter type="java.lang.String"/>
    </factory>
  </extension>
  <extension id="saving" point="org.eclipse.sirius.ui.uiSessionFactory">
    <uiSessionFactory class="org.stageweb.sirius.ui.files.FileEditors$Factory"/>
  </extension>
  <extension point="org.eclipse.sirius.diagram.ui.tabbarContributor">
    <tabbarContributor class="org.stageweb.sirius.ui.DiagramTools"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.stageweb.sirius.ui.properties" name="Properties" category="org.stageweb.workbench.views"
        icon="platform:/plugin/org.stageweb.workbench/icons/table.svg" class="org.stageweb.sirius.ui.PropertiesView"/>
    <view id="org.stageweb.sirius.ui.problems" name="Problems" category="org.stageweb.workbench.views"
        icon="platform:/plugin/org.stageweb.workbench/icons/notes.svg" class="org.stageweb.sirius.ui.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.stageweb.workbench.perspective">
      <view id="org.stageweb.sirius.ui.properties" relative="org.stageweb.workbench.plot" relationship="right"
          ratio="0.7"/>
      <view id="org.stageweb.sirius.ui.problems" relative="org.stageweb.sirius.ui.properties" relationship="stack"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=run">
      <menu id="org.stageweb.sirius.ui.show" label="Show" mnemonic="S">
        <dynamic id="org.stageweb.sirius.ui.show.items" class="org.stageweb.sirius.ui.ShowMenu"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.stageweb.sirius.ui.SaveAsHandler">
      <activeWhen>
        <with variable="activeEditor">
          <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
        </with>
      </activeWhen>
    </handler>
    <handler commandId="org.stageweb.diagram.export" class="org.stageweb.sirius.ui.ExportHandler">
      <activeWhen>
        <with variable="activeEditor">
          <instanceof value="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <!-- The IDE's bundles bind two of the workbench's keys. Unbinding them takes both uses, so ours are made again. -->
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.stageweb.workbench.stop" sequence="M1+M2+R" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- An activity that is never enabled hides what it binds. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.stageweb.sirius.ui.hidden" name="What StageWeb has no use for"/>
    <activityPatternBinding activityId="org.stageweb.sirius.ui.hidden"
        pattern="org\.eclipse\.(ui\.(ide|editors|console|navigator|workbench\.texteditor)|team|compare|ltk).*/.*"/>
  </extension>
</plugin>
