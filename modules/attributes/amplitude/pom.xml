<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-amplitude</artifactId>
  <packaging>nbm</packaging>
  <name>Spectral Amplitude</name>
  <description>Iso-frequency sections and maps, which show where beds tune at each frequency. The usual start of spectral decomposition. Needs a transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.amplitude</module.codeName>
    <module.category>Spectrum</module.category>
  </properties>
</project>
