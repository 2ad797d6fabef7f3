<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-peak-frequency</artifactId>
  <packaging>nbm</packaging>
  <name>Peak Frequency</name>
  <description>Maps the relative thickness of a thin bed by its strongest frequency, which rises as the bed thins. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.peakfrequency</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
