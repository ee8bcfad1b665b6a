<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.labelpack</groupId>
    <artifactId>labelpack-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>labelpack-solver</artifactId>
  <description>Chooses among weighted rectangles, and bounds the best choice. It needs only the JDK.</description>

  <properties>
    <root>${project.basedir}/../..</root>
  </properties>
</project>
