<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-atrous</artifactId>
  <packaging>nbm</packaging>
  <name>A Trous Wavelet Bands</name>
  <description>Splits traces into wavelet bands, of which the first sharpens thin beds. A filter: any attribute can follow it.</description>

  <properties>
    <module.codeName>org.spectrace.filters.atrous</module.codeName>
    <module.category>Thin beds</module.category>
  </properties>
</project>
