<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Hubsmith">
      <property name="appName" value="Hubsmith"/>
      <property name="aboutText" value="Hubsmith models and optimises multi-energy systems.&#10;&#10;It is published under the Eclipse Public License 2.0."/>
      <property name="aboutImage" value="icons/hubsmith128.png"/>
      <property name="windowImages" value="icons/hubsmith32.png,icons/hubsmith128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.hubsmith.ui.perspective" name="Hubsmith" icon="icons/hubsmith.svg"
                 class="org.hubsmith.ui.ModellingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.hubsmith.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <actionSet id="org.eclipse.ui.NavigateActionSet"/>
      <newWizardShortcut id="org.hubsmith.ui.newProject"/>
      <newWizardShortcut id="org.hubsmith.ui.newModel"/>
      <newWizardShortcut id="org.hubsmith.ui.newExample"/>
      <newWizardShortcut id="org.hubsmith.ui.newMatpower"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <viewShortcut id="org.hubsmith.ui.results"/>
      <viewShortcut id="org.hubsmith.ui.diagram"/>
      <viewShortcut id="org.hubsmith.ui.mathematics"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="org.hubsmith.ui.problems"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
      <viewShortcut id="org.eclipse.pde.runtime.LogView"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.DebugLast"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.OpenDebugConfigurations"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugWithConfigurationAction"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugHistoryMenuAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.RunDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.hubsmith.ui.views" name="Hubsmith"/>
    <view id="org.hubsmith.ui.results" name="Results" icon="icons/results.svg" category="org.hubsmith.ui.views"
          class="org.hubsmith.ui.results.ResultsView"/>
    <view id="org.hubsmith.ui.diagram" name="Diagram" icon="icons/network.svg" category="org.hubsmith.ui.views"
          class="org.hubsmith.ui.diagram.DiagramView"/>
    <view id="org.hubsmith.ui.mathematics" name="Mathematics" icon="icons/value.svg" category="org.hubsmith.ui.views"
          class="org.hubsmith.ui.pages.MathematicsView"/>
    <view id="org.hubsmith.ui.manual" name="Manual" icon="icons/hubsmith.svg" category="org.hubsmith.ui.views"
          class="org.hubsmith.ui.pages.ManualView"/>
    <view id="org.hubsmith.ui.problems" name="Problems" category="org.hubsmith.ui.views"
          icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"
          class="org.hubsmith.ui.workspace.ProblemsView"/>
    <view id="org.hubsmith.ui.references" name="References" icon="icons/references.svg" category="org.hubsmith.ui.views"
          class="org.hubsmith.ui.editor.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.hubsmith.ui.Startup"/>
  </extension>

  <!-- Beginning -->
  <extension point="org.eclipse.ui.intro">
    <intro id="org.hubsmith.ui.welcome" label="Welcome" icon="icons/hubsmith.svg" class="org.hubsmith.ui.wizards.Welcome"/>
    <introProductBinding introId="org.hubsmith.ui.welcome" productId="org.hubsmith.ui.product"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.hubsmith.ui.wizards" name="Hubsmith"/>
    <wizard id="org.hubsmith.ui.newProject" name="Hubsmith Project" icon="icons/hubsmith.svg" category="org.hubsmith.ui.wizards" project="true"
            class="org.hubsmith.ui.wizards.ProjectWizard">
      <description>A project with a small model to start from.</description>
    </wizard>
    <wizard id="org.hubsmith.ui.newModel" name="Hubsmith Model" icon="icons/hubsmith.svg" category="org.hubsmith.ui.wizards"
            class="org.hubsmith.ui.wizards.NewModelWizard">
      <description>A .hub file.</description>
    </wizard>
    <wizard id="org.hubsmith.ui.newExample" name="Hubsmith Example" icon="icons/network.svg" category="org.hubsmith.ui.wizards" project="true"
            class="org.hubsmith.ui.wizards.ExampleWizard">
      <description>A copy of a model that comes with Hubsmith.</description>
    </wizard>
    <wizard id="org.hubsmith.ui.newMatpower" name="Model from a MATPOWER Case" icon="icons/import.svg" category="org.hubsmith.ui.wizards"
            class="org.hubsmith.ui.wizards.MatpowerWizard">
      <description>A power network from a .m file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.hubsmith.ui.wizards" name="Hubsmith"/>
    <wizard id="org.hubsmith.ui.importMatpower" name="MATPOWER Case" icon="icons/import.svg" category="org.hubsmith.ui.wizards"
            class="org.hubsmith.ui.wizards.MatpowerWizard">
      <description>A power network from a .m file.</description>
    </wizard>
  </extension>

  <!-- Projects. The ids of the nature and the builder are stored in users' .project files. -->
  <extension id="nature" name="Hubsmith" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.hubsmith.ui.workspace.HubsmithNature"/></runtime>
    <builder id="org.hubsmith.ui.builder"/>
  </extension>
  <extension id="builder" name="Hubsmith Java Generator" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.hubsmith.ui.workspace.SourceBuilder"/></builder>
  </extension>
  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="runProblem" name="Run Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="generationProblem" name="Generation Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.hubsmith.ui.problems" name="Problems">
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.pathField" visible="false"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.hubsmith.ui.problem" class="org.hubsmith.ui.editor.QuickFixes"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.hubsmith.ui.model" name="Hubsmith Model" base-type="org.eclipse.core.runtime.text"
                  file-extensions="hub" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.hubsmith.ui.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.hubsmith.ui.report" name="Results View" icon="icons/results.svg" filenames="report.html" default="true"
            launcher="org.hubsmith.ui.results.ReportOpener"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.hubsmith.ui.model" icon="icons/hubsmith.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.ModelColouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.Indenting"/>
    <autoEditStrategy contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.ClosingMarks"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.hubsmith.ui.hover" contentType="org.hubsmith.ui.model" class="org.hubsmith.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.hubsmith.ui.definitions" name="Hubsmith Declaration" targetId="org.eclipse.ui.DefaultTextEditor"
                       class="org.hubsmith.ui.editor.Definitions"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.hubsmith.ui.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.hubsmith.ui.colours" label="Hubsmith"/>
    <colorDefinition id="org.hubsmith.ui.colour.keyword" categoryId="org.hubsmith.ui.colours" label="Keyword" value="127,0,85"/>
    <colorDefinition id="org.hubsmith.ui.colour.carrier" categoryId="org.hubsmith.ui.colours" label="Carrier" value="166,82,0"/>
    <colorDefinition id="org.hubsmith.ui.colour.attribute" categoryId="org.hubsmith.ui.colours" label="Attribute" value="0,80,160"/>
    <colorDefinition id="org.hubsmith.ui.colour.declaration" categoryId="org.hubsmith.ui.colours" label="Declared name" value="20,20,20"/>
    <colorDefinition id="org.hubsmith.ui.colour.name" categoryId="org.hubsmith.ui.colours" label="Name in use" value="60,60,60"/>
    <colorDefinition id="org.hubsmith.ui.colour.function" categoryId="org.hubsmith.ui.colours" label="Function" value="110,80,10"/>
    <colorDefinition id="org.hubsmith.ui.colour.choice" categoryId="org.hubsmith.ui.colours" label="Choice" value="110,50,170"/>
    <colorDefinition id="org.hubsmith.ui.colour.number" categoryId="org.hubsmith.ui.colours" label="Number" value="0,115,85"/>
    <colorDefinition id="org.hubsmith.ui.colour.unit" categoryId="org.hubsmith.ui.colours" label="Unit" value="0,115,135"/>
    <colorDefinition id="org.hubsmith.ui.colour.text" categoryId="org.hubsmith.ui.colours" label="Text" value="170,35,35"/>
    <colorDefinition id="org.hubsmith.ui.colour.comment" categoryId="org.hubsmith.ui.colours" label="Comment" value="105,115,125"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Running -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.hubsmith.launch.study" name="Hubsmith Study" modes="run"
                             delegate="org.hubsmith.ui.launch.StudyLauncher"/>
    <launchConfigurationType id="org.hubsmith.launch.evaluation" name="Hubsmith Evaluation" modes="run"
                             delegate="org.hubsmith.ui.launch.StudyLauncher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.hubsmith.ui.launchImage" configTypeID="org.hubsmith.launch.study" icon="icons/hubsmith.svg"/>
    <launchConfigurationTypeImage id="org.hubsmith.ui.evaluationImage" configTypeID="org.hubsmith.launch.evaluation" icon="icons/results.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.hubsmith.ui.launchTabs" type="org.hubsmith.launch.study"
                                 description="Solve a study, and show its results." class="org.hubsmith.ui.launch.StudyTabs"/>
    <launchConfigurationTabGroup id="org.hubsmith.ui.evaluationTabs" type="org.hubsmith.launch.evaluation"
                                 description="Fix a study's plan, and try it in futures that it has not seen."
                                 class="org.hubsmith.ui.launch.EvaluationTabs"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.hubsmith.ui.runShortcut" label="Hubsmith Study" icon="icons/hubsmith.svg" modes="run"
              class="org.hubsmith.ui.launch.RunShortcut">
      <configurationType id="org.hubsmith.launch.study"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.hubsmith.ui.oneModelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.hubsmith.ui.evaluationShortcut" label="Hubsmith Evaluation..." icon="icons/results.svg" modes="run"
              class="org.hubsmith.ui.launch.EvaluationShortcut">
      <configurationType id="org.hubsmith.launch.evaluation"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.hubsmith.ui.oneModelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.hubsmith.ui.links" processType="org.hubsmith.ui.process" class="org.hubsmith.ui.launch.ConsoleLinks"/>
  </extension>
  <extension point="org.eclipse.debug.ui.consoleColorProviders">
    <consoleColorProvider id="org.hubsmith.ui.console" processType="org.hubsmith.ui.process" class="org.hubsmith.ui.launch.ReadOnlyConsole"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.hubsmith.ui.preferences" name="Hubsmith" class="org.hubsmith.ui.launch.SolverPreferences"/>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.hubsmith.ui.modelTester" namespace="org.hubsmith.ui" properties="editsModel"
                    type="java.lang.Object" class="org.hubsmith.ui.editor.ModelTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.hubsmith.ui.oneModelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="hub"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.hubsmith.ui.inModel">
      <with variable="activePart"><test property="org.hubsmith.ui.editsModel" forcePluginActivation="true"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.hubsmith.ui.commands" name="Hubsmith"/>
    <command id="org.hubsmith.ui.run" name="Run" description="Solve the model, and show its results" categoryId="org.hubsmith.ui.commands"
             defaultHandler="org.hubsmith.ui.launch.RunShortcut"/>
    <command id="org.hubsmith.ui.stop" name="Stop" description="Stop solving, and keep the best solution so far"
             categoryId="org.hubsmith.ui.commands" defaultHandler="org.hubsmith.ui.launch.StopCommand"/>
    <command id="org.hubsmith.ui.addNature" name="Convert to Hubsmith Project" categoryId="org.hubsmith.ui.commands"
             defaultHandler="org.hubsmith.ui.wizards.NatureCommand"/>
    <command id="org.hubsmith.ui.generateProject" name="Generate Java Project" categoryId="org.hubsmith.ui.commands"
             description="Make a study into a Java project of your own" defaultHandler="org.hubsmith.ui.code.GenerateProjectCommand"/>
    <command id="org.hubsmith.ui.equations" name="Go to Equations or Model" categoryId="org.hubsmith.ui.commands"
             defaultHandler="org.hubsmith.ui.code.EquationsCommand"/>
    <command id="org.hubsmith.ui.compare" name="Compare Results" categoryId="org.hubsmith.ui.commands"
             defaultHandler="org.hubsmith.ui.results.CompareCommand"/>
    <command id="org.hubsmith.ui.format" name="Format" categoryId="org.hubsmith.ui.commands"/>
    <command id="org.hubsmith.ui.toggleComment" name="Toggle Comment" categoryId="org.hubsmith.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" class="org.hubsmith.ui.editor.FixProblemCommand">
      <activeWhen><with variable="activePartId"><equals value="org.hubsmith.ui.problems"/></with></activeWhen>
    </handler>
    <handler commandId="org.hubsmith.ui.format" class="org.hubsmith.ui.editor.FormatCommand">
      <activeWhen><reference definitionId="org.hubsmith.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.hubsmith.ui.toggleComment" class="org.hubsmith.ui.editor.ToggleCommentCommand">
      <activeWhen><reference definitionId="org.hubsmith.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.rename" class="org.hubsmith.ui.editor.RenameCommand">
      <activeWhen><reference definitionId="org.hubsmith.ui.inModel"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.hubsmith.ui.editor.ReferencesCommand">
      <activeWhen><reference definitionId="org.hubsmith.ui.inModel"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.hubsmith.ui.withoutHelp" name="Without a Help System" parentId="org.eclipse.ui.contexts.window"/>
    <context id="org.hubsmith.ui.editing" name="Editing a Hubsmith Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.eclipse.ui.views.showView" contextId="org.hubsmith.ui.withoutHelp"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.hubsmith.ui.manual"/>
    </key>
    <key sequence="M3+F3" commandId="org.hubsmith.ui.equations" contextId="org.eclipse.ui.textEditorScope"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.hubsmith.ui.format" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.hubsmith.ui.toggleComment" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.hubsmith.ui.toggleComment" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F2" commandId="org.eclipse.ui.edit.rename" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.eclipse.ui.edit.rename" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F11" commandId="org.hubsmith.ui.run" contextId="org.hubsmith.ui.editing"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.hubsmith.ui.toolbar" label="Hubsmith">
        <command commandId="org.hubsmith.ui.run" icon="icons/run.svg" mode="FORCE_TEXT" tooltip="Solve the model, and show its results"/>
        <command commandId="org.hubsmith.ui.stop" icon="icons/stop.svg" mode="FORCE_TEXT"
                 tooltip="Stop solving, and keep the best solution so far"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.hubsmith.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.hubsmith.ui.equations" label="Go to Equations">
        <visibleWhen><reference definitionId="org.hubsmith.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename...">
        <visibleWhen><reference definitionId="org.hubsmith.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.hubsmith.ui.format">
        <visibleWhen><reference definitionId="org.hubsmith.ui.inModel"/></visibleWhen>
      </command>
      <command commandId="org.hubsmith.ui.toggleComment">
        <visibleWhen><reference definitionId="org.hubsmith.ui.inModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.eclipse.ui.views.showView" label="Hubsmith &amp;Manual" icon="icons/hubsmith.svg">
        <parameter id="org.eclipse.ui.views.showView.viewId" value="org.hubsmith.ui.manual"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:project?after=additions">
      <command commandId="org.hubsmith.ui.generateProject"/>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.hubsmith.ui.equations"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.hubsmith.ui.generateProject">
        <visibleWhen><reference definitionId="org.hubsmith.ui.oneModelSelected"/></visibleWhen>
      </command>
      <command commandId="org.hubsmith.ui.compare" icon="icons/results.svg">
        <visibleWhen><count value="(1-"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.hubsmith.ui.problems">
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" icon="icons/fix.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.hubsmith.ui.addNature" icon="icons/hubsmith.svg">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.hubsmith.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
