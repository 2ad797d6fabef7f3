<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE transformations PUBLIC "-//NetBeans//DTD Module Automatic Dependencies 1.0//EN"
  "http://www.netbeans.org/dtds/module-auto-deps-1_0.dtd">
<transformations version="1.0">
  <transformationgroup>
    <description>The package org.spectrace.desktop.api.figure is in the module org.spectrace.figure.</description>
    <transformation>
      <!-- The platform asks for a version. This one is above every release, so the rule always holds. -->
      <trigger-dependency type="older">
        <module-dependency codenamebase="org.spectrace.desktop.api" spec="9999"/>
      </trigger-dependency>
      <implies>
        <result>
          <module-dependency codenamebase="org.spectrace.figure"/>
        </result>
      </implies>
    </transformation>
  </transformationgroup>
</transformations>
