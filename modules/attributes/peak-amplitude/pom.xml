<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-peak-amplitude</artifactId>
  <packaging>nbm</packaging>
  <name>Peak Amplitude</name>
  <description>The largest amplitude of the spectrum, at whatever frequency it lies. It shows beds of different thickness in one picture, and goes with Peak Frequency. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.peakamplitude</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
