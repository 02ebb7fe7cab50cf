<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="fujiwara-2016" name="Fujiwara 2016"
        class="org.stageweb.fujiwara.EnergyBudgetModel"/>
  </extension>
  <extension point="org.stageweb.api.generators">
    <generator id="fujiwara-2016" name="Size-window web of Fujiwara 2016"
        class="org.stageweb.fujiwara.SizeWindowGenerator"/>
  </extension>
  <extension point="org.stageweb.api.events">
    <event id="invasion" name="Assembly by invasion (Fujiwara 2016)"
        class="org.stageweb.fujiwara.InvasionEvent"/>
  </extension>
  <extension point="org.stageweb.api.analyses">
    <analysis id="fujiwara-2016" name="Metrics of Fujiwara 2016"
        class="org.stageweb.fujiwara.AssemblyAnalysis"/>
  </extension>
</plugin>
