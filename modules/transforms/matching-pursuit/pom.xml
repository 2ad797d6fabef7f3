<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-matching-pursuit</artifactId>
  <packaging>nbm</packaging>
  <name>Matching Pursuit</name>
  <description>Spectral decomposition into Morlet or Ricker atoms, each fitted to an event. Choose it to keep close reflections apart at low frequencies; it is slower than the linear transforms. It gives amplitude and phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.matchingpursuit</module.codeName>
    <module.category>Transforms</module.category>
  </properties>
</project>
