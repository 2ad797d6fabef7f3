<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the application. The suite's POM runs this, and gives the properties and class path. -->
<project name="suite" default="assemble">
  <property name="sign.keystore" value=""/>
  <property name="sign.alias" value=""/>

  <macrodef name="pack">
    <attribute name="what"/>
    <sequential>
      <local name="exit"/>
      <local name="reason"/>
      <java classname="org.spectrace.packager.Packager" classpath="${org.spectrace:spectrace-packager:jar}"
        fork="true" resultproperty="exit" errorproperty="reason">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg value="${project.build.directory}/packager.properties"/>
        <arg value="keystore=${sign.keystore}"/>
        <arg value="alias=${sign.alias}"/>
        <arg value="@{what}"/>
      </java>
      <fail message="${line.separator}${line.separator}${reason}${line.separator}${line.separator}">
        <condition>
          <isfailure code="${exit}"/>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <target name="assemble" depends="whole,set"/>

  <target name="set" if="set">
    <pack what="set=${set}"/>
  </target>

  <target name="whole">
    <!-- Always from nothing: no module lingers, and a running Spectrace keeps the jars it has open. -->
    <delete file="${project.build.directory}/up-to-date"/>
    <delete dir="${spectrace.home}"/>

    <copy todir="${spectrace.home}">
      <fileset dir="src/main/app"/>
    </copy>
    <chmod dir="${spectrace.home}/bin" includes="*" perm="755"/>
    <copy file="${org.spectrace:spectrace-boot:jar}" tofile="${spectrace.home}/lib/spectrace-boot.jar"/>
    <copy file="${org.spectrace:spectrace-branding:jar}" tofile="${spectrace.home}/lib/spectrace-branding.jar"/>
    <copy todir="${spectrace.home}/samples">
      <fileset dir="../../test-data" includes="sample.sgy" erroronmissingdir="false"/>
    </copy>

    <copy todir="${spectrace.home}/platform/lib">
      <fileset dir="../platform/target/lib"/>
    </copy>
    <!-- Without this folder the platform silently ignores every cluster. -->
    <mkdir dir="${spectrace.home}/platform/config/Modules"/>

    <!-- The build of each module leaves its part of the cluster beside its jar. Boot has none. -->
    <pathconvert property="cluster.parts" pathsep="," dirsep="/">
      <path refid="maven.runtime.classpath"/>
      <regexpmapper handledirsep="true" from="^.*/(modules/.*/target)/spectrace-(?!boot-)[^/]*\.jar$"
        to="../../\1/nbm/clusters/spectrace"/>
    </pathconvert>
    <copy todir="${spectrace.home}/spectrace">
      <multirootfileset basedirs="${cluster.parts}"/>
    </copy>
    <!-- The platform drops the caches in a user directory when this file's time changes. -->
    <touch file="${spectrace.home}/spectrace/.lastModified"/>

    <!-- What the packager, and the tests that run it, must know of this build. -->
    <loadfile property="platform.jars" srcfile="../platform/target/jars.txt" encoding="UTF-8"/>
    <propertyfile file="${project.build.directory}/packager.properties">
      <entry key="version" value="${project.version}"/>
      <entry key="from" value="${user.dir}"/>
      <entry key="home" value="${spectrace.home}"/>
      <entry key="target" value="${project.build.directory}"/>
      <entry key="sets" value="${basedir}/../sets"/>
      <entry key="repository" value="${repository}"/>
      <entry key="packager" value="${org.spectrace:spectrace-packager:jar}"/>
      <entry key="jars" value="${toString:maven.runtime.classpath}${path.separator}${platform.jars}"/>
    </propertyfile>
    <condition property="zip" value="" else="yes">
      <isset property="quick"/>
    </condition>
    <pack what="zip=${zip}"/>

    <!-- The spectrace script rebuilds when a source is newer than this. -->
    <touch file="${project.build.directory}/up-to-date" datetime="${build.started}"
      pattern="${maven.build.timestamp.format}"/>
  </target>
</project>
