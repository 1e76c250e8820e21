package org.reclang.dsl.scoping;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.reclang.dsl.xtext.model.Declaration;
import org.reclang.dsl.xtext.model.ModelFactory;
import org.reclang.dsl.xtext.model.RecFile;
import org.reclang.dsl.xtext.model.RecStatement;
import org.reclang.dsl.xtext.model.Symbol;
import org.reclang.interpreter.catalog.Catalog;

/** The names of one file: the first declaration of each, and the built-in names not hidden. */
public final class FileScope extends AdapterImpl {
  /** These are made when a file first uses a name that it does not declare. */
  private static final class BuiltIns {
    static final Map<String, Symbol> BY_NAME = builtIns();
  }

  /** The signs that stand for built-in names. */
  public static final Map<String, String> SIGNS = Map.of("π", "pi", "∞", "infinity", "Θ", "Theta");

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  private final Set<String> missed = ConcurrentHashMap.newKeySet();

  private FileScope(RecFile file) {
    for (RecStatement statement : file.getStatements()) {
      if (statement instanceof Declaration declaration) {
        declaration.getSymbols().forEach(symbol -> symbols.putIfAbsent(symbol.getName(), symbol));
      }
    }
  }

  /** Kept on the model, which each parse builds anew. */
  public static FileScope of(RecFile file) {
    synchronized (file) {
      if (EcoreUtil.getExistingAdapter(file, FileScope.class) instanceof FileScope known) {
        return known;
      }
      FileScope scope = new FileScope(file);
      file.eAdapters().add(scope);
      return scope;
    }
  }

  /** Makes these the names of another text too, in place of its own. */
  public void lendTo(RecFile guest) {
    guest.eAdapters().add(this);
  }

  public Optional<Symbol> find(String name) {
    Symbol own = symbols.get(name);
    if (own != null) return Optional.of(own);
    missed.add(name);
    return Catalog.find(SIGNS.getOrDefault(name, name))
        .map(builtin -> BuiltIns.BY_NAME.get(builtin.name()));
  }

  /** The names that were looked up and are not the file's own. */
  public Set<String> missed() {
    return Collections.unmodifiableSet(missed);
  }

  Collection<Symbol> all() {
    Map<String, Symbol> all = new LinkedHashMap<>(symbols);
    BuiltIns.BY_NAME.forEach(all::putIfAbsent);
    return all.values();
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == FileScope.class;
  }

  private static Map<String, Symbol> builtIns() {
    Resource home = new ResourceImpl(URI.createURI("rec:/built-in"));
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    for (String name : Catalog.names().stream().sorted().toList()) {
      Symbol symbol = ModelFactory.eINSTANCE.createSymbol();
      symbol.setName(name);
      home.getContents().add(symbol);
      symbols.put(name, symbol);
    }
    return Collections.unmodifiableMap(symbols);
  }
}
