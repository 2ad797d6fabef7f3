<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-phase</artifactId>
  <packaging>nbm</packaging>
  <name>Spectral Phase</name>
  <description>Phase at chosen frequencies, whose breaks mark faults and the edges of beds. Needs a transform with phase, such as the Short-Time Fourier Transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.phase</module.codeName>
    <module.category>Spectrum</module.category>
  </properties>
</project>
