<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-reassigned</artifactId>
  <packaging>nbm</packaging>
  <name>Reassigned Spectrogram</name>
  <description>Spectral decomposition that moves energy to its centre of gravity, which makes reflections short and tones narrow. It gives no phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.reassigned</module.codeName>
    <module.category>Transforms</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-stft</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
