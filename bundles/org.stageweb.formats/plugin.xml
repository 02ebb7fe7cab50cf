<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.stageweb.api.formats">
    <format id="web-folder" name="Web folder" class="org.stageweb.formats.folder.WebFolderFormat"/>
    <format id="cheddar" name="cheddar community" class="org.stageweb.formats.folder.CheddarFormat"/>
    <format id="tables" name="Node and link tables" class="org.stageweb.formats.folder.TablesFormat"/>
    <format id="matrix" name="Labelled matrix" class="org.stageweb.formats.matrix.MatrixFormat"/>
    <format id="edge-list" name="Edge list or GATEWAy table" class="org.stageweb.formats.edges.EdgeListFormat"/>
    <format id="xlsx" name="Excel workbook" class="org.stageweb.formats.excel.ExcelFormat"/>
    <format id="graphml" name="GraphML" class="org.stageweb.formats.graph.GraphMlFormat"/>
    <format id="gml" name="GML" class="org.stageweb.formats.graph.GmlFormat"/>
    <format id="pajek" name="Pajek" class="org.stageweb.formats.graph.PajekFormat"/>
    <format id="scor" name="SCOR" class="org.stageweb.formats.graph.ScorFormat"/>
  </extension>
</plugin>
