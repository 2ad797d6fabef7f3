<?xml version="1.0" encoding="UTF-8"?>
<archetype-descriptor name="spectrace-attribute"
  xmlns="https://maven.apache.org/plugins/maven-archetype-plugin/archetype-descriptor/1.1.0">
  <!-- The artifact low-share gives the step low-share, the class LowShare and the title Low Share. -->
  <requiredProperties>
    <requiredProperty key="className">
      <defaultValue>#foreach($word in ${artifactId.split("-")})${word.substring(0,1).toUpperCase()}${word.substring(1)}#end</defaultValue>
    </requiredProperty>
    <requiredProperty key="title">
      <defaultValue>#foreach($word in ${artifactId.split("-")})${word.substring(0,1).toUpperCase()}${word.substring(1)}#if($foreach.hasNext) #end#end</defaultValue>
    </requiredProperty>
  </requiredProperties>
  <fileSets>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/main/java</directory>
    </fileSet>
    <fileSet filtered="true" packaged="true" encoding="UTF-8">
      <directory>src/test/java</directory>
    </fileSet>
    <fileSet encoding="UTF-8">
      <directory>src/main/nbm</directory>
    </fileSet>
  </fileSets>
</archetype-descriptor>
