<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="de-roos-2021" name="de Roos 2021"
        class="org.stageweb.deroos.DensityModel"/>
    <model id="de-roos-2021-biomass" name="de Roos 2021, biomass (reconstructed)" family="de-roos-2021"
        class="org.stageweb.deroos.BiomassModel"/>
  </extension>
  <extension point="org.stageweb.api.generators">
    <generator id="de-roos-2021" name="Size-based web of de Roos 2021"
        class="org.stageweb.deroos.SizeBasedGenerator"/>
  </extension>
  <extension point="org.stageweb.api.analyses">
    <analysis id="de-roos-2021" name="Metrics of de Roos 2021"
        class="org.stageweb.deroos.CommunityAnalysis"/>
    <analysis id="de-roos-2021-follow-ups" name="Follow-ups of de Roos 2021"
        class="org.stageweb.deroos.FollowUpAnalysis"/>
  </extension>
</plugin>
