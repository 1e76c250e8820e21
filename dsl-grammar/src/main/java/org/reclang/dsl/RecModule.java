package org.reclang.dsl;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jspecify.annotations.Nullable;
import org.reclang.dsl.scoping.FileSymbols;
import org.reclang.dsl.scoping.LexicalScopes;
import org.reclang.dsl.syntax.Spelling;
import org.reclang.dsl.xtext.AbstractRecRuntimeModule;

/** The services of the language. Xtext finds the {@code bind} methods by their names. */
public class RecModule extends AbstractRecRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return OutlineParser.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return RecResource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return LexicalScopes.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return PlainNames.class;
  }

  public Class<? extends IDefaultResourceDescriptionStrategy> bindDescriptionStrategy() {
    return FileSymbols.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return FindingsValidator.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider> bindLinkingMessages() {
    return SilentLinking.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return SourceText.class;
  }

  /** A model is only ever read, so its text is the one that it was read from. */
  static final class SourceText implements ISerializer {
    @Override
    public String serialize(EObject part) {
      return NodeModelUtils.getNode(part).getText();
    }

    @Override
    public String serialize(EObject part, SaveOptions options) {
      return serialize(part);
    }

    @Override
    public void serialize(EObject part, Writer out, SaveOptions options) throws IOException {
      out.write(serialize(part));
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject part, SaveOptions options) {
      return new ReplaceRegion(NodeModelUtils.getNode(part).getTotalTextRegion(), serialize(part));
    }
  }

  /** Makes the spellings of one name equal, at its declaration and at its uses. */
  public static final class PlainNames implements IValueConverterService {
    @Override
    public Object toValue(String written, String rule, INode node) {
      return rule.equals("NAME") || rule.endsWith(".NAME") ? Spelling.plain(written) : written;
    }

    @Override
    public String toString(Object value, String rule) {
      return value.toString();
    }
  }

  /** Lowering reports unknown names, so the linker does not. */
  static final class SilentLinking extends LinkingDiagnosticMessageProvider {
    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(
        ILinkingDiagnosticContext context) {
      return null;
    }
  }
}
