<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace-modules</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-figure</artifactId>
  <packaging>nbm</packaging>
  <name>Spectrace Figure</name>
  <description>Draws sections and maps, for the desktop and the command. Spectrace needs it.</description>

  <properties>
    <module.codeName>org.spectrace.figure</module.codeName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <!-- Release 1.0.0 had this package in the desktop API, and it keeps its name. -->
          <publicPackages>
            <publicPackage>org.spectrace.desktop.api.figure</publicPackage>
          </publicPackages>
          <nbmResources>
            <nbmResource>
              <directory>src/main/auto-deps</directory>
              <targetPath>config/ModuleAutoDeps</targetPath>
            </nbmResource>
          </nbmResources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
