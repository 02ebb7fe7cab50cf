<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stageweb.diagram.editor" name="Food-web editor" extensions="foodweb"
        icon="platform:/plugin/org.stageweb.workbench/icons/web.svg"
        class="org.stageweb.diagram.WebEditor" contributorClass="org.stageweb.diagram.EditMenu"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stageweb.diagram.export" name="Export the Diagram…"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.stageweb.diagram.export" class="org.stageweb.diagram.ExportHandler">
      <activeWhen>
        <with variable="activeEditorId">
          <equals value="org.stageweb.diagram.editor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.stageweb.diagram.export" mnemonic="D"/>
    </menuContribution>
  </extension>
</plugin>
