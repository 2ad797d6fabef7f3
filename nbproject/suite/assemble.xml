<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the application. The suite's POM runs this, and gives the properties and class path. -->
<project name="suite" default="assemble">
  <target name="assemble">
    <!-- Always from nothing: no module lingers, and a running Spectrace keeps the jars it has open. -->
    <delete file="${project.build.directory}/up-to-date"/>
    <delete dir="${spectrace.home}"/>

    <copy todir="${spectrace.home}">
      <fileset dir="src/main/app"/>
    </copy>
    <chmod file="${spectrace.home}/bin/spectrace" perm="755"/>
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

    <!-- The build of each module leaves its part of the cluster beside its jar. -->
    <pathconvert property="cluster.parts" pathsep="," dirsep="/">
      <path refid="maven.runtime.classpath"/>
      <regexpmapper handledirsep="true" from="^.*/(modules/.*/target)/spectrace-[^/]*\.jar$"
        to="../../\1/nbm/clusters/spectrace"/>
    </pathconvert>
    <copy todir="${spectrace.home}/spectrace">
      <multirootfileset basedirs="${cluster.parts}"/>
    </copy>
    <!-- The platform drops the caches in a user directory when this file's time changes. -->
    <touch file="${spectrace.home}/spectrace/.lastModified"/>

    <delete dir="${project.build.directory}/update-centre"/>
    <java classname="org.spectrace.packager.Packager" classpath="${org.spectrace:spectrace-packager:jar}"
      fork="true" failonerror="true">
      <arg value="${project.build.directory}/update-centre"/>
      <arg pathref="maven.runtime.classpath"/>
    </java>

    <!-- The spectrace script rebuilds when a source is newer than this. -->
    <touch file="${project.build.directory}/up-to-date" datetime="${build.started}"
      pattern="${maven.build.timestamp.format}"/>
  </target>
</project>
