<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.analyses">
    <analysis id="test-probe" name="Probe" class="org.stageweb.experiment.tests.Probe"/>
  </extension>
  <extension point="org.stageweb.api.studies">
    <study id="test-search" name="Search" class="org.stageweb.experiment.tests.Search"/>
  </extension>
</plugin>
