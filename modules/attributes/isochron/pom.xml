<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-isochron</artifactId>
  <packaging>nbm</packaging>
  <name>Isochron</name>
  <description>Maps the time or depth between two horizons.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.isochron</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
