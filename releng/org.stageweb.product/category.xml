<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.stageweb.feature">
    <category name="stageweb"/>
  </feature>
  <category-def name="stageweb" label="StageWeb"/>
</site>
