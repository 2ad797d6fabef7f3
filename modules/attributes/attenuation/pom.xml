<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-attenuation</artifactId>
  <packaging>nbm</packaging>
  <name>Attenuation</name>
  <description>Shows where high frequencies are lost relative to low ones, as beneath a gas sand. It compares the spectra above and below each sample. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.attenuation</module.codeName>
    <module.category>Gas</module.category>
  </properties>
</project>
