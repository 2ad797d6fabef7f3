<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-wells-tie</artifactId>
  <packaging>nbm</packaging>
  <name>Well Tie and Calibration</name>
  <description>Ties wells to seismic data, extracts the wavelet, and calibrates maps to wells. Adds the commands tie and calibrate.</description>

  <properties>
    <module.codeName>org.spectrace.wells.tie</module.codeName>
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
      <artifactId>spectrace-wells-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-figure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-ejml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-testkit</artifactId>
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

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <publicPackages>
            <publicPackage>org.spectrace.wells.tie</publicPackage>
            <publicPackage>org.spectrace.wells.tie.calibration</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
