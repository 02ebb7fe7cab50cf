<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="atn" name="Classic bioenergetic model" default="true"
        class="org.stageweb.atn.classic.ClassicModel"/>
    <model id="bland-2019" name="Bland et al. 2019"
        class="org.stageweb.atn.seasonal.BlandModel"/>
    <model id="nonaka-2021" name="Nonaka and Kuparinen 2021" family="bland-2019"
        class="org.stageweb.atn.seasonal.NonakaModel"/>
  </extension>
  <extension point="org.stageweb.api.analyses">
    <analysis id="bland-2019" name="Metrics of Bland et al. 2019"
        class="org.stageweb.atn.seasonal.BlandAnalysis"/>
    <analysis id="nonaka-2021" name="Metrics of Nonaka and Kuparinen 2021"
        class="org.stageweb.atn.seasonal.NonakaAnalysis"/>
  </extension>
</plugin>
