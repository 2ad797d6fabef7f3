<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-energy-density</artifactId>
  <packaging>nbm</packaging>
  <name>Energy Density</name>
  <description>Energy at chosen frequencies, for finding bright spots and low-frequency shadows. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.energydensity</module.codeName>
    <module.category>Gas</module.category>
  </properties>
</project>
