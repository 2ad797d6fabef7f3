<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN"
  "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="Well">
      <attr name="displayName" stringvalue="We&amp;ll"/>
      <attr name="position" intvalue="570"/>
    </folder>
  </folder>
</filesystem>
