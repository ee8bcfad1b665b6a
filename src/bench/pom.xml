<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.labelpack</groupId>
    <artifactId>labelpack-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>labelpack-bench</artifactId>
  <description>The benchmarks and their exact peer. src/bench/run starts them.</description>

  <properties>
    <root>${project.basedir}/../..</root>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-geoserver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-declarations</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.labelpack</groupId>
      <artifactId>labelpack-geoserver</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <!-- The fixtures call JUnit. The declarations would hide a real renderer. -->
              <excludeArtifactIds>labelpack-declarations</excludeArtifactIds>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
