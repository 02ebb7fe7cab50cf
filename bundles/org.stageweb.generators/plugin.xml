<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.generators">
    <generator id="niche" name="Niche model"
        class="org.stageweb.generators.NicheGenerator"/>
    <generator id="cascade" name="Cascade model"
        class="org.stageweb.generators.CascadeGenerator"/>
  </extension>
</plugin>
