<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.stageweb.feature" label="StageWeb" version="0.1.0.qualifier" provider-name="StageWeb">
  <description>A modelling workbench for food webs whose species have life stages.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.stageweb.analysis" version="0.0.0"/>
  <plugin id="org.stageweb.api" version="0.0.0"/>
  <plugin id="org.stageweb.atn" version="0.0.0"/>
  <plugin id="org.stageweb.authoring" version="0.0.0"/>
  <plugin id="org.stageweb.benchmark" version="0.0.0"/>
  <plugin id="org.stageweb.calibration" version="0.0.0"/>
  <plugin id="org.stageweb.cli" version="0.0.0"/>
  <plugin id="org.stageweb.comparison" version="0.0.0"/>
  <plugin id="org.stageweb.continuation" version="0.0.0"/>
  <plugin id="org.stageweb.deroos" version="0.0.0"/>
  <plugin id="org.stageweb.diagram" version="0.0.0"/>
  <plugin id="org.stageweb.ecopath" version="0.0.0"/>
  <plugin id="org.stageweb.ecopath.ui" version="0.0.0"/>
  <plugin id="org.stageweb.edit" version="0.0.0"/>
  <plugin id="org.stageweb.engine" version="0.0.0"/>
  <plugin id="org.stageweb.equations" version="0.0.0"/>
  <plugin id="org.stageweb.equations.ui" version="0.0.0"/>
  <plugin id="org.stageweb.events" version="0.0.0"/>
  <plugin id="org.stageweb.experiment" version="0.0.0"/>
  <plugin id="org.stageweb.fitting" version="0.0.0"/>
  <plugin id="org.stageweb.formats" version="0.0.0"/>
  <plugin id="org.stageweb.fujiwara" version="0.0.0"/>
  <plugin id="org.stageweb.generators" version="0.0.0"/>
  <plugin id="org.stageweb.launcher" version="0.0.0"/>
  <plugin id="org.stageweb.model" version="0.0.0"/>
  <plugin id="org.stageweb.nutrients" version="0.0.0"/>
  <plugin id="org.stageweb.papers" version="0.0.0"/>
  <plugin id="org.stageweb.report" version="0.0.0"/>
  <plugin id="org.stageweb.sensitivity" version="0.0.0"/>
  <plugin id="org.stageweb.solvers" version="0.0.0"/>
  <plugin id="org.stageweb.structures" version="0.0.0"/>
  <plugin id="org.stageweb.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.ui" version="0.0.0"/>
  <plugin id="org.eclipse.swtchart" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
