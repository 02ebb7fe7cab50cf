<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="dynamics" name="Models" schema="schema/dynamics.exsd"/>
  <extension-point id="structures" name="Stage structures" schema="schema/structures.exsd"/>
  <extension-point id="generators" name="Web generators" schema="schema/generators.exsd"/>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="events" name="Events" schema="schema/events.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
  <extension-point id="studies" name="Studies" schema="schema/studies.exsd"/>
  <extension-point id="preparations" name="Preparations" schema="schema/preparations.exsd"/>
  <extension-point id="languages" name="Model languages" schema="schema/languages.exsd"/>
</plugin>
