<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-dstft</artifactId>
  <packaging>nbm</packaging>
  <name>Deconvolutive STFT</name>
  <description>Spectral decomposition that is sharper in time and frequency than the Short-Time Fourier Transform, and slower. Choose it to separate close events. It gives no phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.dstft</module.codeName>
    <module.category>Transforms</module.category>
  </properties>
</project>
