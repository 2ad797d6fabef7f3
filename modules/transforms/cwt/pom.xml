<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-cwt</artifactId>
  <packaging>nbm</packaging>
  <name>Continuous Wavelet Transform</name>
  <description>Spectral decomposition with Morlet wavelets, long at low frequencies and short at high ones. Choose it for broad-band data where no one window suits. It gives amplitude and phase.</description>

  <properties>
    <module.codeName>org.spectrace.transforms.cwt</module.codeName>
    <module.category>Transforms</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-jtransforms</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
