<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-analysis-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../nbproject/analysis-parent/pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-channel-thickness</artifactId>
  <packaging>nbm</packaging>
  <name>Channel Thickness</name>
  <description>Maps the thickness and contrast of a channel that hangs from a horizon, with their uncertainty. Needs a horizon, and no transform.</description>

  <properties>
    <module.codeName>org.spectrace.attributes.channelthickness</module.codeName>
    <module.category>Channels</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-ejml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-segy</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
