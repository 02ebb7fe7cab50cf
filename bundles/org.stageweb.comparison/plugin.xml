<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.studies">
    <study id="compare" name="Do life stages matter?" class="org.stageweb.comparison.Comparison"/>
  </extension>
</plugin>
