<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.formats">
    <format id="web-folder" name="Web folder" class="org.stageweb.formats.folder.WebFolderFormat"/>
  </extension>
</plugin>
