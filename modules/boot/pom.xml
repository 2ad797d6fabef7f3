<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-boot</artifactId>
  <name>Spectrace Boot</name>
  <description>The main class: starts a batch command or the desktop, and manages the modules of both.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.spectrace.boot.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <!-- Unlike the JVM's options, these do not warn of a package that a system lacks. -->
            <manifestEntries>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <Add-Opens>java.base/java.lang java.base/java.lang.ref java.base/java.net java.base/java.nio java.base/java.security java.base/java.util java.desktop/java.awt java.desktop/java.awt.event java.desktop/javax.swing java.desktop/javax.swing.plaf.basic java.desktop/javax.swing.plaf.synth java.desktop/javax.swing.text java.desktop/sun.awt java.desktop/sun.awt.X11 java.desktop/sun.swing java.desktop/com.apple.eawt java.desktop/com.apple.laf java.desktop/sun.awt.shell java.prefs/java.util.prefs</Add-Opens>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
