<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-branding</artifactId>
  <name>Spectrace Branding</name>
  <description>The name, icons, splash and menus.</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>**/*.properties</include>
        </includes>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/*.properties</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- A module, for its layer, on the platform's class path, for its bundles and images. -->
            <manifestEntries>
              <OpenIDE-Module>org.spectrace.branding</OpenIDE-Module>
              <OpenIDE-Module-Name>${project.name}</OpenIDE-Module-Name>
              <OpenIDE-Module-Specification-Version>${project.version}</OpenIDE-Module-Specification-Version>
              <OpenIDE-Module-Public-Packages>-</OpenIDE-Module-Public-Packages>
              <OpenIDE-Module-Layer>org/spectrace/branding/layer.xml</OpenIDE-Module-Layer>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <configuration>
          <propertiesEncoding>UTF-8</propertiesEncoding>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
