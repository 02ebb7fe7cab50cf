<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.analyses">
    <analysis id="network" name="Network structure" class="org.stageweb.analysis.network.Network"/>
    <analysis id="persistence" name="Persistence" class="org.stageweb.analysis.course.Persistence"/>
    <analysis id="variability" name="Variability and regime" class="org.stageweb.analysis.course.Variability"/>
    <analysis id="extinctions" name="Causes of extinction" class="org.stageweb.analysis.losses.Extinctions"/>
    <analysis id="spectrum" name="Size spectrum" class="org.stageweb.analysis.course.Spectrum"/>
    <analysis id="flows" name="Flows and primary production" class="org.stageweb.analysis.course.Flows"/>
    <analysis id="yield" name="Harvest yield" class="org.stageweb.analysis.course.Yield"/>
    <analysis id="stability" name="Stability of the equilibrium" class="org.stageweb.analysis.stability.Stability"/>
    <analysis id="bifurcation" name="Bifurcation diagram" class="org.stageweb.analysis.sweep.Bifurcation"/>
    <analysis id="robustness" name="Robustness to species loss" class="org.stageweb.analysis.robustness.Robustness"/>
  </extension>
</plugin>
