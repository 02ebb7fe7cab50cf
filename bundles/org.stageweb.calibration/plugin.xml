<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.studies">
    <study id="calibrate" name="Calibrate to measured biomasses"
        class="org.stageweb.calibration.CalibrationStudy"/>
  </extension>
  <extension point="org.stageweb.api.preparations">
    <preparation id="calibrate" name="Calibrate to measured biomasses"
        class="org.stageweb.calibration.CalibrationStep"/>
  </extension>
</plugin>
