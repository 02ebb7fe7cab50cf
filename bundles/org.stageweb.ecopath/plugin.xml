<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.dynamics">
    <model id="ecosim" name="Ecosim" class="org.stageweb.ecopath.ecosim.EcosimModel"/>
  </extension>
  <extension point="org.stageweb.api.events">
    <event id="effort" name="Fishing effort" class="org.stageweb.ecopath.ecosim.Effort"/>
    <event id="forcing" name="Ecosim forcing" class="org.stageweb.ecopath.ecosim.ForcingEvent"/>
  </extension>
  <extension point="org.stageweb.api.formats">
    <format id="rpath" name="Rpath CSV files" class="org.stageweb.ecopath.formats.RpathFormat"/>
    <format id="ewe" name="Ecopath with Ecosim database" class="org.stageweb.ecopath.formats.EweFormat"/>
    <format id="ewe-csv" name="Ecopath with Ecosim CSV exports" class="org.stageweb.ecopath.formats.EweExportFormat"/>
    <format id="ecobase" name="EcoBase XML" class="org.stageweb.ecopath.formats.EcoBaseFormat"/>
  </extension>
  <extension point="org.stageweb.api.studies">
    <study id="balance" name="Ecopath's mass balance" class="org.stageweb.ecopath.studies.BalanceStudy"/>
    <study id="indices" name="Network indices" class="org.stageweb.ecopath.studies.IndicesStudy"/>
  </extension>
  <extension point="org.stageweb.api.analyses">
    <analysis id="flow-indices" name="Network indices of the flows" class="org.stageweb.ecopath.indices.FlowIndices"/>
  </extension>
  <extension point="org.stageweb.api.preparations">
    <preparation id="balance" name="Ecopath's mass balance" class="org.stageweb.ecopath.balance.Rebalancing"/>
  </extension>
</plugin>
