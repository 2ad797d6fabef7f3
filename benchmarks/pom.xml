<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>spectrace-benchmarks</artifactId>
  <name>Spectrace Benchmarks</name>
  <description>Times the assembled application's modules for benchmarks/run.</description>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
