<?xml version="1.0" encoding="UTF-8"?>
<!-- Sirius comes in as the bundles that the host requires. Its own features would add editors that StageWeb has no use
     for, and would pin EMF to the release on its site. -->
<feature id="org.stageweb.sirius.feature" label="StageWeb's Sirius editors" version="0.1.0.qualifier">
  <plugin id="org.stageweb.sirius.design" version="0.0.0"/>
  <plugin id="org.stageweb.sirius.ui" version="0.0.0"/>
</feature>
