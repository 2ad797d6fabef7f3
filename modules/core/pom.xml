<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-core</artifactId>
  <packaging>nbm</packaging>
  <name>Spectrace Core</name>
  <description>The engine that runs every analysis. Spectrace needs it.</description>

  <properties>
    <module.codeName>org.spectrace.core</module.codeName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-jtransforms</artifactId>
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
            <publicPackage>org.spectrace.core.model</publicPackage>
            <publicPackage>org.spectrace.core.parameter</publicPackage>
            <publicPackage>org.spectrace.core.step</publicPackage>
            <publicPackage>org.spectrace.core.signal</publicPackage>
            <publicPackage>org.spectrace.core.engine</publicPackage>
            <publicPackage>org.spectrace.core.horizon</publicPackage>
            <publicPackage>org.spectrace.core.io</publicPackage>
            <publicPackage>org.spectrace.core.table</publicPackage>
            <publicPackage>org.spectrace.core.synth</publicPackage>
            <publicPackage>org.spectrace.core.plant</publicPackage>
            <publicPackage>org.spectrace.core.wavelet</publicPackage>
            <publicPackage>org.spectrace.core.verb</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Java 17 always warns of an incubator module, and cannot be told not to. -->
          <failOnWarning>false</failOnWarning>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
