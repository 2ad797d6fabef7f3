<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Not a NetBeans module: a plain jar that loads an installation's modules when it runs. -->
  <parent>
    <groupId>org.spectrace</groupId>
    <artifactId>spectrace</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>spectrace-spark</artifactId>
  <name>Spectrace on Spark</name>
  <description>Runs an analysis on an Apache Spark cluster, through spark-submit.</description>

  <dependencies>
    <!-- Only to be built first: the test runs the assembled application. -->
    <dependency>
      <groupId>org.spectrace</groupId>
      <artifactId>spectrace-suite</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.0.5</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>spectrace-spark</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.spectrace.batch.spark.Driver</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <spectrace.home>${spectrace.root}/nbproject/suite/target/spectrace</spectrace.home>
            <spectrace.spark>${project.build.directory}/${project.build.finalName}.jar</spectrace.spark>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
