<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN"
  "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- What annotations cannot say: the menus' places, and where the side windows dock. -->
<filesystem>
  <folder name="Menu">
    <!-- The branding hides the platform's own Edit folder, with its items for text. -->
    <folder name="Editing">
      <attr name="displayName" stringvalue="&amp;Edit"/>
      <attr name="position" intvalue="210"/>
    </folder>
    <folder name="Analysis">
      <attr name="displayName" stringvalue="&amp;Analysis"/>
      <attr name="position" intvalue="600"/>
    </folder>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="data.wsmode" url="data.wsmode"/>
      <file name="parameters.wsmode" url="parameters.wsmode"/>
      <file name="trace.wsmode" url="trace.wsmode"/>
      <file name="compare.wsmode" url="compare.wsmode"/>
      <file name="basemap.wsmode" url="basemap.wsmode"/>
      <file name="second.wsmode" url="second.wsmode"/>
    </folder>
  </folder>
</filesystem>
