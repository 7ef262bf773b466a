<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.anaclast.ui.internal.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.anaclast.ui.application" name="Anaclast">
      <property name="appName" value="Anaclast"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages" value="icons/anaclast-16.png,icons/anaclast-32.png,icons/anaclast-48.png,icons/anaclast-64.png,icons/anaclast-128.png,icons/anaclast-256.png"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.anaclast.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.anaclast.ui.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.anaclast.ui.perspective" name="Design" fixed="true" class="org.anaclast.ui.internal.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.anaclast.ui.projects" name="Projects" icon="icons/open.svg" class="org.anaclast.ui.internal.projects.ProjectsView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.anaclast.ui.start" name="Start" icon="icons/start.svg" class="org.anaclast.ui.internal.start.StartPage"/>
    <editor id="org.anaclast.ui.design" name="Design" icon="icons/design.svg" class="org.anaclast.ui.internal.design.DesignEditor"/>
    <editor id="org.anaclast.ui.compare" name="Compare" icon="icons/compare.svg" class="org.anaclast.ui.internal.compare.CompareEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.anaclast.ui.new_design" name="New Design" description="Start a picture lens, an LED lens, a beam shaper or a custom set-up"/>
    <command id="org.anaclast.ui.add_arguments" name="New Design from an Argument File"/>
    <command id="org.anaclast.ui.new_project" name="New Project"/>
    <command id="org.anaclast.ui.open" name="Open Project"/>
    <command id="org.anaclast.ui.save" name="Save"/>
    <command id="org.anaclast.ui.save_as" name="Save As"/>
    <command id="org.anaclast.ui.export" name="Export" description="Write the part for CAD or a ray tracer"/>
    <command id="org.anaclast.ui.report" name="Save Report"/>
    <command id="org.anaclast.ui.close_project" name="Close Project"/>
    <command id="org.anaclast.ui.undo" name="Undo">
      <commandParameter id="button" name="On the tool bar" optional="true"/>
    </command>
    <command id="org.anaclast.ui.redo" name="Redo">
      <commandParameter id="button" name="On the tool bar" optional="true"/>
    </command>
    <command id="org.anaclast.ui.copy" name="Copy Design"/>
    <command id="org.anaclast.ui.copy_command_line" name="Copy as Command Line"/>
    <command id="org.anaclast.ui.paste" name="Paste Design"/>
    <command id="org.anaclast.ui.duplicate" name="Duplicate Design"/>
    <command id="org.anaclast.ui.rename" name="Rename Design"/>
    <command id="org.anaclast.ui.delete" name="Delete Design"/>
    <command id="org.anaclast.ui.open_design" name="Open Design"/>
    <command id="org.anaclast.ui.solve" name="Solve and Trace"/>
    <command id="org.anaclast.ui.solve_all" name="Solve All in the Project"/>
    <command id="org.anaclast.ui.cancel" name="Cancel All Runs"/>
    <command id="org.anaclast.ui.compare" name="Compare"/>
    <command id="org.anaclast.ui.sweep" name="Sweep" description="Try several values of one or two parameters"/>
    <command id="org.anaclast.ui.start_page" name="Start Page"/>
    <command id="org.anaclast.ui.next_tab" name="Next Tab"/>
    <command id="org.anaclast.ui.previous_tab" name="Previous Tab"/>
    <command id="org.anaclast.ui.reset_layout" name="Reset Layout"/>
    <command id="org.anaclast.ui.dark_theme" name="Dark Theme"/>
    <command id="org.anaclast.ui.manual" name="Manual" description="Help for what is in front"/>
    <command id="org.anaclast.ui.about" name="About Anaclast" description="Version, libraries and licences"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.anaclast.ui.new_design" class="org.anaclast.ui.internal.commands.FileHandlers$NewDesign"/>
    <handler commandId="org.anaclast.ui.add_arguments" class="org.anaclast.ui.internal.commands.FileHandlers$ReadArguments"/>
    <handler commandId="org.anaclast.ui.new_project" class="org.anaclast.ui.internal.commands.FileHandlers$NewProject"/>
    <handler commandId="org.anaclast.ui.open" class="org.anaclast.ui.internal.commands.FileHandlers$OpenProject"/>
    <handler commandId="org.anaclast.ui.save" class="org.anaclast.ui.internal.commands.FileHandlers$Save"/>
    <handler commandId="org.anaclast.ui.save_as" class="org.anaclast.ui.internal.commands.FileHandlers$SaveAs"/>
    <handler commandId="org.anaclast.ui.export" class="org.anaclast.ui.internal.commands.FileHandlers$ExportPart"/>
    <handler commandId="org.anaclast.ui.report" class="org.anaclast.ui.internal.commands.FileHandlers$SaveReport"/>
    <handler commandId="org.anaclast.ui.close_project" class="org.anaclast.ui.internal.commands.FileHandlers$CloseProject"/>
    <handler commandId="org.anaclast.ui.undo" class="org.anaclast.ui.internal.commands.EditHandlers$Undo"/>
    <handler commandId="org.anaclast.ui.redo" class="org.anaclast.ui.internal.commands.EditHandlers$Redo"/>
    <handler commandId="org.anaclast.ui.copy" class="org.anaclast.ui.internal.commands.EditHandlers$Copy"/>
    <handler commandId="org.anaclast.ui.copy_command_line" class="org.anaclast.ui.internal.commands.EditHandlers$CopyCommandLine"/>
    <handler commandId="org.anaclast.ui.paste" class="org.anaclast.ui.internal.commands.EditHandlers$Paste"/>
    <handler commandId="org.anaclast.ui.duplicate" class="org.anaclast.ui.internal.commands.EditHandlers$Duplicate"/>
    <handler commandId="org.anaclast.ui.rename" class="org.anaclast.ui.internal.commands.EditHandlers$Rename"/>
    <handler commandId="org.anaclast.ui.delete" class="org.anaclast.ui.internal.commands.EditHandlers$Delete"/>
    <handler commandId="org.anaclast.ui.open_design" class="org.anaclast.ui.internal.commands.DesignHandlers$OpenDesign"/>
    <handler commandId="org.anaclast.ui.solve" class="org.anaclast.ui.internal.commands.DesignHandlers$Solve"/>
    <handler commandId="org.anaclast.ui.solve_all" class="org.anaclast.ui.internal.commands.DesignHandlers$SolveAll"/>
    <handler commandId="org.anaclast.ui.cancel" class="org.anaclast.ui.internal.commands.DesignHandlers$Cancel"/>
    <handler commandId="org.anaclast.ui.compare" class="org.anaclast.ui.internal.commands.DesignHandlers$Compare"/>
    <handler commandId="org.anaclast.ui.sweep" class="org.anaclast.ui.internal.commands.DesignHandlers$SweepValues"/>
    <handler commandId="org.anaclast.ui.start_page" class="org.anaclast.ui.internal.commands.ViewHandlers$ShowStart"/>
    <handler commandId="org.anaclast.ui.next_tab" class="org.anaclast.ui.internal.commands.ViewHandlers$NextTab"/>
    <handler commandId="org.anaclast.ui.previous_tab" class="org.anaclast.ui.internal.commands.ViewHandlers$PreviousTab"/>
    <handler commandId="org.anaclast.ui.reset_layout" class="org.anaclast.ui.internal.commands.ViewHandlers$ResetLayout"/>
    <handler commandId="org.anaclast.ui.dark_theme" class="org.anaclast.ui.internal.commands.ViewHandlers$DarkTheme"/>
    <handler commandId="org.anaclast.ui.manual" class="org.anaclast.ui.internal.commands.ViewHandlers$ShowManual"/>
    <handler commandId="org.anaclast.ui.about" class="org.anaclast.ui.internal.commands.ViewHandlers$About"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.anaclast.ui.menu.file" label="File" mnemonic="F">
        <command commandId="org.anaclast.ui.new_design" label="New Design…" mnemonic="N"/>
        <command commandId="org.anaclast.ui.add_arguments" label="New Design from an Argument File…" mnemonic="g"/>
        <separator name="line1" visible="true"/>
        <command commandId="org.anaclast.ui.new_project" mnemonic="P"/>
        <command commandId="org.anaclast.ui.open" label="Open…" mnemonic="O"/>
        <menu id="org.anaclast.ui.menu.recent" label="Open Recent">
          <dynamic id="org.anaclast.ui.recent" class="org.anaclast.ui.internal.commands.RecentMenu"/>
        </menu>
        <separator name="line2" visible="true"/>
        <command commandId="org.anaclast.ui.save" mnemonic="S"/>
        <command commandId="org.anaclast.ui.save_as" label="Save As…" mnemonic="A"/>
        <separator name="line3" visible="true"/>
        <command commandId="org.anaclast.ui.export" label="Export…" mnemonic="E"/>
        <command commandId="org.anaclast.ui.report" label="Save Report…" mnemonic="R"/>
        <separator name="line4" visible="true"/>
        <command commandId="org.anaclast.ui.close_project" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="org.anaclast.ui.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.anaclast.ui.undo"/>
        <command commandId="org.anaclast.ui.redo"/>
        <separator name="line5" visible="true"/>
        <command commandId="org.anaclast.ui.copy" mnemonic="C"/>
        <command commandId="org.anaclast.ui.paste" mnemonic="P"/>
        <command commandId="org.anaclast.ui.duplicate" mnemonic="i"/>
        <command commandId="org.anaclast.ui.rename" label="Rename Design…" mnemonic="n"/>
        <command commandId="org.anaclast.ui.delete" mnemonic="D"/>
        <separator name="line6" visible="true"/>
        <command commandId="org.anaclast.ui.copy_command_line" mnemonic="L"/>
      </menu>
      <menu id="org.anaclast.ui.menu.design" label="Design" mnemonic="D">
        <command commandId="org.anaclast.ui.solve" mnemonic="S"/>
        <command commandId="org.anaclast.ui.solve_all" mnemonic="A"/>
        <command commandId="org.anaclast.ui.cancel" mnemonic="n"/>
        <separator name="line7" visible="true"/>
        <command commandId="org.anaclast.ui.compare" mnemonic="C"/>
        <command commandId="org.anaclast.ui.sweep" label="Sweep…" mnemonic="w"/>
      </menu>
      <menu id="org.anaclast.ui.menu.view" label="View" mnemonic="V">
        <command commandId="org.anaclast.ui.start_page" mnemonic="S"/>
        <command commandId="org.eclipse.ui.window.quickAccess" label="Quick Access…" mnemonic="Q"/>
        <separator name="line8" visible="true"/>
        <command commandId="org.anaclast.ui.next_tab" mnemonic="N"/>
        <command commandId="org.anaclast.ui.previous_tab" mnemonic="P"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Tab" mnemonic="T"/>
        <separator name="line9" visible="true"/>
        <command commandId="org.anaclast.ui.reset_layout" mnemonic="R"/>
        <command commandId="org.anaclast.ui.dark_theme" mnemonic="D" style="toggle"/>
      </menu>
      <menu id="org.anaclast.ui.menu.help" label="Help" mnemonic="H">
        <command commandId="org.anaclast.ui.manual" mnemonic="M"/>
        <command commandId="org.anaclast.ui.about" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.anaclast.ui.tools">
        <command commandId="org.anaclast.ui.new_design" label="New Design&#160;&#160;" icon="icons/picture.svg" mode="FORCE_TEXT"/>
        <command commandId="org.anaclast.ui.open" label="Open&#160;&#160;" icon="icons/open.svg" mode="FORCE_TEXT"/>
        <command commandId="org.anaclast.ui.save" label="Save&#160;&#160;" icon="icons/save.svg" mode="FORCE_TEXT"/>
        <separator name="line10" visible="true"/>
        <command commandId="org.anaclast.ui.undo" label="Undo&#160;&#160;" icon="icons/undo.svg" mode="FORCE_TEXT">
          <parameter name="button" value="true"/>
        </command>
        <command commandId="org.anaclast.ui.redo" label="Redo&#160;&#160;" icon="icons/redo.svg" mode="FORCE_TEXT">
          <parameter name="button" value="true"/>
        </command>
        <separator name="line11" visible="true"/>
        <command commandId="org.anaclast.ui.solve_all" label="Solve All&#160;&#160;" icon="icons/solve-all.svg" mode="FORCE_TEXT"/>
        <command commandId="org.anaclast.ui.cancel" label="Stop&#160;&#160;" icon="icons/cancel.svg" mode="FORCE_TEXT"/>
        <separator name="line12" visible="true"/>
        <command commandId="org.anaclast.ui.sweep" label="Sweep&#160;&#160;" icon="icons/sweep.svg" mode="FORCE_TEXT"/>
        <command commandId="org.anaclast.ui.compare" label="Compare&#160;&#160;" icon="icons/compare.svg" mode="FORCE_TEXT"/>
        <command commandId="org.anaclast.ui.export" label="Export&#160;&#160;" icon="icons/export.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.anaclast.ui.projects.design">
      <command commandId="org.anaclast.ui.open_design" label="Open"/>
      <command commandId="org.anaclast.ui.solve"/>
      <command commandId="org.anaclast.ui.cancel"/>
      <separator name="line13" visible="true"/>
      <command commandId="org.anaclast.ui.duplicate"/>
      <command commandId="org.anaclast.ui.rename" label="Rename Design…"/>
      <command commandId="org.anaclast.ui.copy"/>
      <command commandId="org.anaclast.ui.paste"/>
      <command commandId="org.anaclast.ui.delete"/>
      <command commandId="org.anaclast.ui.copy_command_line"/>
      <separator name="line14" visible="true"/>
      <command commandId="org.anaclast.ui.compare"/>
      <command commandId="org.anaclast.ui.sweep" label="Sweep…"/>
      <command commandId="org.anaclast.ui.export" label="Export…"/>
      <command commandId="org.anaclast.ui.report" label="Save Report…"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.anaclast.ui.projects.project">
      <command commandId="org.anaclast.ui.new_design" label="New Design…"/>
      <command commandId="org.anaclast.ui.paste"/>
      <separator name="line15" visible="true"/>
      <command commandId="org.anaclast.ui.solve_all"/>
      <command commandId="org.anaclast.ui.compare"/>
      <separator name="line16" visible="true"/>
      <command commandId="org.anaclast.ui.save"/>
      <command commandId="org.anaclast.ui.save_as" label="Save As…"/>
      <command commandId="org.anaclast.ui.close_project"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.anaclast.ui.tree" name="In the list of projects" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- A scheme without a parent, so that none of Eclipse's own keys is left over. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.anaclast.ui.keys" name="Anaclast"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.new_design" sequence="M1+N"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.new_project" sequence="M1+M2+N"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.open" sequence="M1+O"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.save" sequence="M1+S"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.save_as" sequence="M1+M2+S"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.export" sequence="M1+E"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.close_project" sequence="M1+M2+W"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.undo" sequence="M1+Z"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.redo" sequence="M1+M2+Z"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.redo" sequence="M1+Y"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.copy_command_line" sequence="M1+M2+C"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.duplicate" sequence="M1+D"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.rename" sequence="F2"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.solve" sequence="F5"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.solve_all" sequence="M1+F5"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.cancel" sequence="M2+F5"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.compare" sequence="M1+K"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.next_tab" sequence="M1+PAGE_DOWN"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.previous_tab" sequence="M1+PAGE_UP"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.eclipse.ui.file.close" sequence="M1+W"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.eclipse.ui.file.exit" sequence="M1+Q"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.eclipse.ui.window.quickAccess" sequence="M1+3"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.manual" sequence="F1" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.copy" sequence="M1+C" contextId="org.anaclast.ui.tree"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.paste" sequence="M1+V" contextId="org.anaclast.ui.tree"/>
    <key schemeId="org.anaclast.ui.keys" commandId="org.anaclast.ui.delete" sequence="DEL" contextId="org.anaclast.ui.tree"/>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.anaclast.ui.internal.help.ManualSearch"/>
  </extension>

  <!-- This activity is never enabled, which keeps the rest of the platform out of Quick Access. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.anaclast.ui.unused" name="Unused parts of Eclipse"/>
    <activityPatternBinding activityId="org.anaclast.ui.unused" pattern="org\.eclipse\.[^/]*/(?!org\.eclipse\.ui\.file\.close$).*"/>
  </extension>
</plugin>
