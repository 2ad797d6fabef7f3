<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-bodies</artifactId>
  <packaging>nbm</packaging>
  <name>Bodies</name>
  <description>Outlines a body on a map, measures its area and rock volume, and writes GeoJSON. It brings the body command.</description>

  <properties>
    <module.codeName>org.spectrace.bodies</module.codeName>
    <module.category>Data</module.category>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-gson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-jts</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.spectrace.bodies</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
