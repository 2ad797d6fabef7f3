<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-segy</artifactId>
  <packaging>nbm</packaging>
  <name>SEG-Y</name>
  <description>Reads and writes post-stack SEG-Y lines and cubes. Without it no seismic file opens.</description>

  <properties>
    <module.codeName>org.spectrace.formats.segy</module.codeName>
    <module.category>Data</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
