<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN"
  "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="Horizon">
      <attr name="displayName" stringvalue="Hori&amp;zon"/>
      <attr name="position" intvalue="550"/>
    </folder>
  </folder>
</filesystem>
