<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-instantaneous-frequency</artifactId>
  <packaging>nbm</packaging>
  <name>Instantaneous Frequency</name>
  <description>The frequency of the trace at each sample, which spikes where events interfere, as at pinch-outs. Needs no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.instantaneousfrequency</module.codeName>
    <module.category>Instantaneous</module.category>
  </properties>
</project>
