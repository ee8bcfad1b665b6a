<?xml version="1.0" encoding="UTF-8"?>
<!-- The GeoServer plugin: the library's jar, example styles and an install note. GeoServer has all else. -->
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
      <source>${root}/LICENSE</source>
    </file>
    <file>
      <source>${root}/docs/geoserver-default.png</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${root}/src/geoserver/plugin</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
