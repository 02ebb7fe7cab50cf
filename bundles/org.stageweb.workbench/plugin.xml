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
  </extension>
</plugin>
