package org.reclang.dsl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.antlr.runtime.Token;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.AllRulesCache;
import org.eclipse.xtext.service.GrammarProvider;
import org.reclang.dsl.xtext.model.ModelPackage;
import org.reclang.dsl.xtext.parser.antlr.RecAntlrTokenFileProvider;
import org.reclang.dsl.xtext.services.RecGrammarAccess;

/**
 * Puts Xtext's parser together by hand. Guice, and the index, serializer and other services of
 * {@link RecSetup}, would more than double the time that it takes to start.
 */
final class ParserSetup {
  private static final String BINARY = "/org/reclang/dsl/xtext/Rec.xtextbin";

  private ParserSetup() {}

  static OutlineParser parser() {
    Map<Integer, String> tokens = tokenNames();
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
    parser.setTokenDefProvider(() -> tokens);
    parser.setElementFactory(elements);
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
    return parser;
  }

  /** The generated file has a line {@code name=type} for each token, and no escapes. */
  private static Map<Integer, String> tokenNames() {
    try (InputStream in = new RecAntlrTokenFileProvider().getAntlrTokenFile()) {
      BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
      Map<Integer, String> names = new HashMap<>();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        int cut = line.lastIndexOf('=');
        if (line.startsWith("'") || line.startsWith("RULE_"))
          names.put(Integer.valueOf(line.substring(cut + 1)), line.substring(0, cut));
      }
      return names;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static synchronized RecGrammarAccess grammar() {
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
    Grammar grammar = load();
    new AllRulesCache(grammar).attachToEmfObject(grammar);
    return new RecGrammarAccess(
        new GrammarProvider(grammar.getName(), null) {
          @Override
          public Grammar getGrammar(Object asker) {
            return grammar;
          }
        });
  }

  /** Xtext would open the file by a URL, and resolve references that a parser never follows. */
  private static Grammar load() {
    Resource resource =
        new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + BINARY));
    new ResourceSetImpl().getResources().add(resource);
    try (InputStream in = ParserSetup.class.getResourceAsStream(BINARY)) {
      resource.load(in, null);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return (Grammar) resource.getContents().get(0);
  }
}
