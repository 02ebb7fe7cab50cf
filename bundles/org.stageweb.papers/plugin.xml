<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.studies">
    <study id="reproduce" name="Reproduce a paper" class="org.stageweb.papers.ReproduceStudy"/>
  </extension>
</plugin>
