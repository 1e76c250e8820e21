<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.reclang.eclipse.rec" name="Rec" base-type="org.eclipse.core.runtime.text"
        file-extensions="rec" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.reclang.eclipse.rec" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.reclang.eclipse.rec" icon="icons/rec.svg"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.Attachment"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.Occurrences"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.reclang.eclipse.internal.editor.Outline">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.Brackets"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.reclang.eclipse.hover" contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.hover.RecTextHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.reclang.eclipse.rec" class="org.reclang.eclipse.internal.editor.ActionProposals"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.reclang.eclipse.declarations" name="Rec Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.reclang.eclipse.internal.editor.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.reclang.eclipse.results" label="Rec results" class="org.reclang.eclipse.internal.editor.InlineResults">
      <enabledWhen>
        <with variable="editorInput">
          <test property="org.reclang.eclipse.isRec"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.reclang.eclipse.inputs" namespace="org.reclang.eclipse" properties="isRec"
        type="org.eclipse.ui.IEditorInput" class="org.reclang.eclipse.internal.editor.RecInputs"/>
  </extension>

  <extension id="org.reclang.eclipse.problem" name="Rec Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
    <attribute name="code"/>
    <attribute name="manual"/>
    <attribute name="revision"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.reclang.eclipse.problem" class="org.reclang.eclipse.internal.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.reclang.eclipse.views" name="Rec"/>
    <view id="org.reclang.eclipse.preview" name="Rec Preview" category="org.reclang.eclipse.views"
        icon="icons/rec.svg" class="org.reclang.eclipse.internal.preview.PreviewView"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.reclang.eclipse.editing" name="Editing Rec" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.reclang.eclipse.commands" name="Rec"/>
    <command id="org.reclang.eclipse.toggleComment" categoryId="org.reclang.eclipse.commands" name="Toggle Comment"/>
    <command id="org.reclang.eclipse.format" categoryId="org.reclang.eclipse.commands" name="Format"/>
    <command id="org.reclang.eclipse.rename" categoryId="org.reclang.eclipse.commands" name="Rename"/>
    <command id="org.reclang.eclipse.references" categoryId="org.reclang.eclipse.commands" name="List References"/>
    <command id="org.reclang.eclipse.signature" categoryId="org.reclang.eclipse.commands" name="Show Signature"/>
    <command id="org.reclang.eclipse.copyValue" categoryId="org.reclang.eclipse.commands" name="Copy Value"/>
    <command id="org.reclang.eclipse.copyLatex" categoryId="org.reclang.eclipse.commands" name="Copy Value as LaTeX"/>
    <command id="org.reclang.eclipse.stop" categoryId="org.reclang.eclipse.commands" name="Stop Evaluating"/>
    <command id="org.reclang.eclipse.openPreview" categoryId="org.reclang.eclipse.commands" name="Open Preview"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.reclang.eclipse.toggleComment" sequence="M1+/"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.toggleComment" sequence="M1+7"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.rename" sequence="M2+M3+R"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.references" sequence="M1+M2+G"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.signature" sequence="M1+M2+SPACE"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.openPreview" sequence="M2+M3+P"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.reclang.eclipse.format" sequence="M1+M2+F"
        contextId="org.reclang.eclipse.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.reclang.eclipse.toggleComment">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.format">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.rename">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.references">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.reclang.eclipse.copyValue">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.copyLatex">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.stop">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.reclang.eclipse.openPreview">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.reclang.eclipse.colours" label="Rec"/>
    <colorDefinition id="org.reclang.eclipse.colour.keyword" categoryId="org.reclang.eclipse.colours" label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.reclang.eclipse.colour.comment" categoryId="org.reclang.eclipse.colours" label="Comments" value="52,112,80"/>
    <colorDefinition id="org.reclang.eclipse.colour.number" categoryId="org.reclang.eclipse.colours" label="Numbers" value="20,80,190"/>
    <colorDefinition id="org.reclang.eclipse.colour.function" categoryId="org.reclang.eclipse.colours" label="Sequences and functions" value="121,82,20"/>
    <colorDefinition id="org.reclang.eclipse.colour.parameter" categoryId="org.reclang.eclipse.colours" label="Parameters" value="110,50,170"/>
    <colorDefinition id="org.reclang.eclipse.colour.type" categoryId="org.reclang.eclipse.colours" label="Systems, series and equations" value="0,110,120"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.reclang.eclipse.internal.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.reclang.eclipse.preferences" name="Rec" class="org.reclang.eclipse.internal.dialogs.EvaluationPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.reclang.eclipse.wizards" name="Rec"/>
    <wizard id="org.reclang.eclipse.newFile" name="Rec File" category="org.reclang.eclipse.wizards"
        icon="icons/rec.svg" class="org.reclang.eclipse.internal.dialogs.NewFileWizard">
      <description>Create a Rec file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.reclang.eclipse.preview" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.reclang.eclipse.newFile"/>
    </perspectiveExtension>
  </extension>
</plugin>
