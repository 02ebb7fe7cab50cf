<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="diet-shift" name="Diet shift" class="org.example.metamorphosis.DietShiftModel"/>
  </extension>
  <extension point="org.stageweb.api.structures">
    <structure id="metamorphosis" name="Metamorphosis" class="org.example.metamorphosis.Metamorphosis"/>
  </extension>
  <extension point="org.stageweb.api.analyses">
    <analysis id="bottleneck" name="Life-cycle bottleneck" class="org.example.metamorphosis.Bottleneck"/>
  </extension>
</plugin>
