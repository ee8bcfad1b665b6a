<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.labelpack</groupId>
    <artifactId>labelpack-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>labelpack-geoserver</artifactId>
  <description>The label cache for GeoTools' renderer, and the rendering transformations.</description>

  <properties>
    <root>${project.basedir}/../..</root>
    <!-- A run against another GeoTools names the bundle here. The default matches nothing. -->
    <maven.test.dependency.excludes>none:none</maven.test.dependency.excludes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-core</artifactId>
      <version>${project.version}</version>
    </dependency>

    <!-- GeoServer has the renderer and Spring. -->
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-declarations</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-beans</artifactId>
      <version>5.3.39</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
      <version>5.3.39</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-formats</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The declarations would hide a real renderer that a test is given. -->
          <classpathDependencyExcludes>org.labelpack:labelpack-declarations,${maven.test.dependency.excludes}</classpathDependencyExcludes>
          <systemPropertyVariables>
            <!-- A request's time limit must not fail a test on a busy machine. -->
            <labelpack.maxSeconds>86400</labelpack.maxSeconds>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>share-test-fixtures</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
