<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-wvd</artifactId>
  <packaging>nbm</packaging>
  <name>Wigner-Ville Distribution</name>
  <description>The sharpest picture of energy in time and frequency, with false cross terms between events that smoothing trades for blur. It gives no phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.wvd</module.codeName>
    <module.category>Transforms</module.category>
  </properties>
</project>
