<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-envelope</artifactId>
  <packaging>nbm</packaging>
  <name>Envelope</name>
  <description>Reflection strength, whatever the wavelet's phase, for bright spots and changes of contrast. Needs no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.envelope</module.codeName>
    <module.category>Instantaneous</module.category>
  </properties>
</project>
