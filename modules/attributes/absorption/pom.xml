<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-absorption</artifactId>
  <packaging>nbm</packaging>
  <name>Absorption</name>
  <description>Maps the extra loss of high frequencies in a zone along a horizon, with its uncertainty. Needs a horizon, and no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.absorption</module.codeName>
    <module.category>Gas</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-jfreechart</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-models</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-segy</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
