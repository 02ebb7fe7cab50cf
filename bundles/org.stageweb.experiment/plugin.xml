<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.analyses">
    <analysis id="de-roos-2021-follow-ups" name="Follow-ups of de Roos 2021" class="org.stageweb.experiment.papers.FollowUps"/>
  </extension>
</plugin>
