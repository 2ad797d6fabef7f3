<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-phase-gradient</artifactId>
  <packaging>nbm</packaging>
  <name>Phase Gradient</name>
  <description>The change of phase with frequency, which tells how far below each sample the energy lies. Needs a transform with phase, such as the Short-Time Fourier Transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.phasegradient</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
