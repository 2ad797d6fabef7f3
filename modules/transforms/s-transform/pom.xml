<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-s-transform</artifactId>
  <packaging>nbm</packaging>
  <name>S-Transform</name>
  <description>Spectral decomposition with a Gaussian window a fixed number of periods long, after Stockwell. Choose it for broad-band data, or to compare with other software's S-transform. It gives amplitude and phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.stransform</module.codeName>
    <module.category>Transforms</module.category>
  </properties>
</project>
