<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-geotiff</artifactId>
  <packaging>nbm</packaging>
  <name>GeoTIFF</name>
  <description>Exports horizons, maps and blends as GeoTIFF files for a GIS.</description>

  <properties>
    <module.category>Data</module.category>
    <module.codeName>org.spectrace.geotiff</module.codeName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
