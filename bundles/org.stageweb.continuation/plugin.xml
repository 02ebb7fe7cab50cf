<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.studies">
    <study id="continue" name="Tipping points" class="org.stageweb.continuation.Continuation"/>
  </extension>
</plugin>
