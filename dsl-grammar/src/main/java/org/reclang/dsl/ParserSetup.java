package org.reclang.dsl;

import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.reclang.dsl.xtext.model.ModelPackage;
import org.reclang.dsl.xtext.parser.antlr.RecAntlrTokenFileProvider;
import org.reclang.dsl.xtext.services.RecGrammarAccess;

/**
 * Puts Xtext's parser together by hand. Guice, and the index, serializer and other services of
 * {@link RecSetup}, would more than double the time that it takes to start.
 */
final class ParserSetup {
  private ParserSetup() {}

  static OutlineParser parser() {
    AntlrTokenDefProvider tokens = new AntlrTokenDefProvider();
    tokens.setAntlrTokenFileProvider(new RecAntlrTokenFileProvider());
    DefaultEcoreElementFactory elements =
        new DefaultEcoreElementFactory() {
          @Override
          protected Object getTokenAsStringIfPossible(Object value) {
            return value instanceof Token token ? token.getText() : value;
          }
        };
    elements.setConverterService(new RecModule.PlainNames());

    OutlineParser parser = new OutlineParser();
    parser.setGrammarAccess(grammar());
    parser.setTokenDefProvider(tokens);
    parser.setElementFactory(elements);
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
    return parser;
  }

  private static synchronized RecGrammarAccess grammar() {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return new RecGrammarAccess(
        new GrammarProvider("org.reclang.dsl.xtext.Rec", () -> new XtextResourceSet()));
  }
}
