<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-command</artifactId>
  <packaging>nbm</packaging>
  <name>Spectrace Command</name>
  <description>The spectrace command, which runs analyses from scripts with no display.</description>

  <properties>
    <module.codeName>org.spectrace.batch.command</module.codeName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-figure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-picocli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-gson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For managing modules. The launcher's jar is on the class path of every module. -->
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-boot</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
