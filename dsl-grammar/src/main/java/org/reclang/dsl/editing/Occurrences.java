package org.reclang.dsl.editing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.reclang.dsl.scoping.FileScope;
import org.reclang.dsl.scoping.Nodes;
import org.reclang.dsl.syntax.Kind;
import org.reclang.dsl.syntax.Outline;
import org.reclang.dsl.xtext.model.Declaration;
import org.reclang.dsl.xtext.model.NameUse;
import org.reclang.dsl.xtext.model.RecFile;
import org.reclang.dsl.xtext.model.RecStatement;
import org.reclang.dsl.xtext.model.Symbol;
import org.reclang.interpreter.catalog.Catalog;

/** Every known name in a text, with what it refers to. Instances are immutable. */
public final class Occurrences {
  public static final Occurrences NONE = new Occurrences(List.of());

  /**
   * A name between two offsets of the file.
   *
   * @param declaration the offset of its declaration, or -1 for a built-in name
   */
  public record Occurrence(int start, int end, String name, Role role, int declaration) {
    public boolean declares() {
      return start == declaration;
    }

    public boolean isBuiltIn() {
      return declaration < 0;
    }

    /** The same name further on, with its declaration at a new offset. */
    public Occurrence moved(int by, int newDeclaration) {
      return new Occurrence(start + by, end + by, name, role, newDeclaration);
    }
  }

  private static final Comparator<Occurrence> BY_START = Comparator.comparingInt(Occurrence::start);

  private final List<Occurrence> all;

  /** Takes them in the order of the text. */
  public Occurrences(List<Occurrence> all) {
    this.all = List.copyOf(all);
  }

  /**
   * Follows the cross-references of a model. A statement with a syntax error has none, and its
   * names are taken to be those of the file.
   */
  public static Occurrences of(RecFile model, String text, Outline outline) {
    Map<Symbol, Occurrence> meanings = new HashMap<>();
    List<RecStatement> statements = model.getStatements();
    for (int i = 0; i < statements.size(); i++) {
      if (!(statements.get(i) instanceof Declaration declaration)) continue;
      int place = 0;
      for (Symbol symbol : declaration.getSymbols())
        meanings.put(
            symbol, declaration(symbol, Role.declaredBy(outline.pieces().get(i), place++)));
    }
    Function<Symbol, Occurrence> meaning =
        symbol ->
            meanings.computeIfAbsent(
                symbol,
                other ->
                    other.eContainer() != null
                        ? declaration(other, Role.BOUND)
                        : new Occurrence(
                            0,
                            0,
                            other.getName(),
                            Role.of(Catalog.find(other.getName()).orElseThrow()),
                            -1));

    NavigableMap<Integer, Occurrence> found = new TreeMap<>();
    for (Iterator<EObject> parts = model.eAllContents(); parts.hasNext(); ) {
      EObject part = parts.next();
      Symbol symbol =
          part instanceof NameUse use ? use.getSymbol() : part instanceof Symbol own ? own : null;
      if (symbol == null || symbol.eIsProxy()) continue;
      INode node = Nodes.of(part);
      found.put(
          node.getOffset(), use(meaning.apply(symbol), node.getOffset(), node.getTotalEndOffset()));
    }
    FileScope scope = FileScope.of(model);
    outline.pieces().stream()
        .filter(piece -> piece.fault().isPresent())
        .flatMap(piece -> piece.tokens().stream())
        .filter(token -> token.kind() == Kind.NAME)
        .forEach(
            token ->
                scope
                    .find(token.plain(text))
                    .ifPresent(
                        symbol ->
                            found.putIfAbsent(
                                token.start(),
                                use(meaning.apply(symbol), token.start(), token.end()))));
    return new Occurrences(List.copyOf(found.values()));
  }

  private static Occurrence declaration(Symbol symbol, Role role) {
    INode node = Nodes.of(symbol);
    return new Occurrence(
        node.getOffset(), node.getTotalEndOffset(), symbol.getName(), role, node.getOffset());
  }

  private static Occurrence use(Occurrence meaning, int start, int end) {
    return new Occurrence(start, end, meaning.name(), meaning.role(), meaning.declaration());
  }

  /** In the order of the text. */
  public List<Occurrence> all() {
    return all;
  }

  /** Those that start from one offset up to another. */
  public List<Occurrence> between(int from, int to) {
    return all.subList(countBefore(from), countBefore(to));
  }

  /** The name that a cursor touches; of two, the one that starts there. */
  public Optional<Occurrence> at(int offset) {
    int place = countBefore(offset + 1) - 1;
    return place >= 0 && offset <= all.get(place).end()
        ? Optional.of(all.get(place))
        : Optional.empty();
  }

  private int countBefore(int offset) {
    int found =
        Collections.binarySearch(all, new Occurrence(offset, offset, "", Role.BOUND, -1), BY_START);
    return found >= 0 ? found : -1 - found;
  }

  /** The declaration and all uses of the same thing. */
  public List<Occurrence> like(Occurrence one) {
    return all.stream()
        .filter(
            other -> other.declaration() == one.declaration() && other.name().equals(one.name()))
        .toList();
  }

  /** The declarations of the file's own names. */
  public List<Occurrence> declarations() {
    return all.stream().filter(each -> each.declares() && each.role() != Role.BOUND).toList();
  }

  /** For each occurrence, the number of the one that declares it. Renaming must not change this. */
  public List<Integer> structure() {
    Map<Integer, Integer> numbers = new HashMap<>();
    all.forEach(each -> numbers.put(each.start(), numbers.size()));
    return all.stream().map(each -> numbers.getOrDefault(each.declaration(), -1)).toList();
  }
}
