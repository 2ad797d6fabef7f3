<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-modules</artifactId>
  <packaging>pom</packaging>
  <name>Spectrace Modules</name>
  <description>The build of every NetBeans module in the spectrace cluster.</description>

  <properties>
    <!-- The heading under Tools > Plugins, and whether the module is shown there. -->
    <module.category>Spectrace</module.category>
    <module.listed>true</module.listed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.version}</version>
    </dependency>
  </dependencies>

  <modules>
    <module>attributes/amplitude</module>
    <module>attributes/attenuation</module>
    <module>attributes/channel-fill</module>
    <module>attributes/energy-density</module>
    <module>attributes/envelope</module>
    <module>attributes/instantaneous-frequency</module>
    <module>attributes/instantaneous-phase</module>
    <module>attributes/peak-amplitude</module>
    <module>attributes/peak-frequency</module>
    <module>attributes/phase</module>
    <module>attributes/phase-gradient</module>
    <module>attributes/q-factor</module>
    <module>attributes/thin-bed-class</module>
    <module>batch/command</module>
    <module>core</module>
    <module>desktop/api</module>
    <module>desktop/workbench</module>
    <module>filters/atrous</module>
    <module>filters/pca</module>
    <module>formats/horizons</module>
    <module>formats/segy</module>
    <module>libs/ejml</module>
    <module>libs/gson</module>
    <module>libs/jfreechart</module>
    <module>libs/jtransforms</module>
    <module>libs/picocli</module>
    <module>models</module>
    <module>testkit</module>
    <module>transforms/cwt</module>
    <module>transforms/dstft</module>
    <module>transforms/stft</module>
    <module>transforms/wvd</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <!-- Each module sets this property to its root package. -->
          <codeNameBase>${module.codeName}</codeNameBase>
          <sourceManifestFile>${project.build.directory}/manifest.mf</sourceManifestFile>
          <cluster>spectrace</cluster>
          <author>Spectrace</author>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <!-- The shared manifest, unless the module has its own in src/main/nbm. -->
            <id>manifest</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>${spectrace.root}/nbproject</directory>
                  <includes>
                    <include>manifest.mf</include>
                  </includes>
                  <filtering>true</filtering>
                </resource>
                <resource>
                  <directory>src/main/nbm</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- With their dependencies, these hold the platform's annotation processors. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-windows</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-netbeans-modules-sendopts</artifactId>
              <version>${netbeans.version}</version>
            </path>
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-netbeans-modules-settings</artifactId>
              <version>${netbeans.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
