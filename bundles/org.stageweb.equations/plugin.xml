<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.languages">
    <language id="equations" name="Typed equations" class="org.stageweb.equations.EquationsLanguage"/>
  </extension>
</plugin>
