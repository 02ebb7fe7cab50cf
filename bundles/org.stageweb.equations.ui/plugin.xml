<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stageweb.equations.editor" name="Equations" extensions="equations" icon="icons/equations.svg"
        class="org.stageweb.equations.ui.EquationsEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.stageweb.equations.new" categoryId="org.stageweb.commands" name="New Model…"
        description="Type the equations of a model, starting from one in the gallery"
        defaultHandler="org.stageweb.equations.ui.NewModel"/>
    <command id="org.stageweb.equations.exportR" categoryId="org.stageweb.commands" name="Export the Model to R…"
        description="Write the typed model in hand, with its web, as a script for deSolve"
        defaultHandler="org.stageweb.equations.ui.ExportToR"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new">
      <command commandId="org.stageweb.equations.new" icon="icons/equations.svg" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?endof=export">
      <command commandId="org.stageweb.equations.exportR"/>
    </menuContribution>
  </extension>
</plugin>
