<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="atn-temperature" name="Bioenergetic web with temperature" class="org.stageweb.nutrients.TemperatureModel"/>
    <model id="atn-nutrients" name="Bioenergetic web with nutrients" class="org.stageweb.nutrients.NutrientModel"/>
  </extension>
</plugin>
