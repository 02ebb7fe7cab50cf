<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.analyses">
    <analysis id="test-probe" name="Probe" class="org.stageweb.experiment.tests.Probe"/>
  </extension>
</plugin>
