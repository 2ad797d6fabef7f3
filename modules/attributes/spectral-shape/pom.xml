<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-spectral-shape</artifactId>
  <packaging>nbm</packaging>
  <name>Spectral Shape</name>
  <description>The mean and median frequency, bandwidth, slope, skewness and kurtosis of the spectrum. They change smoothly where peak frequency jumps. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.spectralshape</module.codeName>
    <module.category>Spectrum</module.category>
  </properties>
</project>
