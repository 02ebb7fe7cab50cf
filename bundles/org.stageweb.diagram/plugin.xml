<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.stageweb.diagram.editor" name="Food-web editor" extensions="foodweb" default="true"
        icon="platform:/plugin/org.stageweb.workbench/icons/web.svg"
        class="org.stageweb.diagram.WebEditor" contributorClass="org.stageweb.diagram.EditMenu"/>
  </extension>
</plugin>
