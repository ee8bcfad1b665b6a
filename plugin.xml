<?xml version="1.0" encoding="UTF-8"?>
<!-- The GeoServer plugin: the thin jar, example styles and an install note. GeoServer has all else. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>geoserver-plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/plugin</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
