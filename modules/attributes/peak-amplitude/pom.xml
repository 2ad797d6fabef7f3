<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-peak-amplitude</artifactId>
  <packaging>nbm</packaging>
  <name>Peak Amplitude</name>
  <description>The largest amplitude in the spectrum at each time.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.peakamplitude</module.codeName>
    <module.category>Attributes</module.category>
  </properties>
</project>
