<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-instantaneous-phase</artifactId>
  <packaging>nbm</packaging>
  <name>Instantaneous Phase</name>
  <description>Shows weak and strong events alike, for following continuity, onlaps and faults. Needs no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.instantaneousphase</module.codeName>
    <module.category>Instantaneous</module.category>
  </properties>
</project>
