<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN"
  "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform has for an IDE. A hidden folder hides every module's entries in it. -->
<filesystem>
  <folder name="Menu">
    <file name="Edit_hidden"/>
    <file name="GoTo_hidden"/>
    <folder name="File">
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="View">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
    </folder>
    <folder name="Tools">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="org-netbeans-modules-options-OptionsWindowAction-separatorBefore.instance_hidden"/>
      <file name="org-netbeans-modules-options-OptionsWindowAction.shadow_hidden"/>
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="ConfigureWindow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="Separator1.instance_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="UndoRedo_hidden"/>
  </folder>
  <folder name="Shortcuts">
    <file name="AS-Y.shadow_hidden"/>
    <file name="D-I.shadow_hidden"/>
    <file name="SO-S.shadow_hidden"/>
  </folder>
</filesystem>
