<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.events">
    <event id="harvest" name="Harvest" class="org.stageweb.events.Harvest"/>
    <event id="removal" name="Removal" class="org.stageweb.events.Removal"/>
    <event id="introduction" name="Introduction" class="org.stageweb.events.Introduction"/>
    <event id="pulse" name="Pulse disturbance" class="org.stageweb.events.Pulse"/>
    <event id="parameter-step" name="Step in a parameter" class="org.stageweb.events.ParameterStep"/>
    <event id="parameter-ramp" name="Ramp of a parameter" class="org.stageweb.events.ParameterRamp"/>
    <event id="parameter-cycle" name="Cycle of a parameter" class="org.stageweb.events.ParameterCycle"/>
    <event id="parameter-table" name="Parameter from a table" class="org.stageweb.events.ParameterTable"/>
    <event id="parameter-noise" name="Yearly noise in productivity" class="org.stageweb.events.ParameterNoise"/>
    <event id="recruitment-noise" name="Yearly noise in recruitment" class="org.stageweb.events.RecruitmentNoise"/>
  </extension>
</plugin>
