<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.studies">
    <study id="fit" name="Fit to observed series" class="org.stageweb.fitting.FitStudy"/>
  </extension>
</plugin>
