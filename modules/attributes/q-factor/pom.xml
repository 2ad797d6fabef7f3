<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-q-factor</artifactId>
  <packaging>nbm</packaging>
  <name>Q Factor</name>
  <description>Estimates the quality factor Q, and how well it fits, down the trace or between two horizons. Low Q can point to gas. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.qfactor</module.codeName>
    <module.category>Gas</module.category>
  </properties>
</project>
