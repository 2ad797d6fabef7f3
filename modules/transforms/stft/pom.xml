<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-stft</artifactId>
  <packaging>nbm</packaging>
  <name>Short-Time Fourier Transform</name>
  <description>The usual spectral decomposition: the spectrum of a window that slides down the trace. It is fast and serves every spectral attribute, so install it first.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.stft</module.codeName>
    <module.category>Transforms</module.category>
  </properties>
</project>
