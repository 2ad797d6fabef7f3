<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-thin-bed-class</artifactId>
  <packaging>nbm</packaging>
  <name>Thin-Bed Class</name>
  <description>Sorts thin beds into classes of time thickness, between limits that you choose. Needs no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.thinbedclass</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
