package org.reclang.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.reclang.dsl.xtext.model.Call;
import org.reclang.dsl.xtext.model.Declaration;
import org.reclang.dsl.xtext.model.Expression;
import org.reclang.dsl.xtext.model.NameUse;
import org.reclang.dsl.xtext.model.RecFile;
import org.reclang.dsl.xtext.model.RecStatement;
import org.reclang.dsl.xtext.model.SequenceItem;
import org.reclang.dsl.xtext.model.SequenceStatement;
import org.reclang.dsl.xtext.model.Symbol;
import org.reclang.interpreter.catalog.Catalog;

/** Reads off a sequence statement without a head what it declares, and which letters it binds. */
public final class Heads {
  /** An item with the terms that may be its subject, and whether one is its whole left side. */
  private record Item(SequenceItem model, List<WrittenTerm> terms, boolean solved) {
    long count(String name) {
      return WrittenTerm.bareNames(model).filter(use -> Nodes.name(use).equals(name)).count();
    }
  }

  private record Candidate(NameUse use, boolean free, long count) {}

  private final SequenceStatement statement;
  private final Set<String> declared;

  private Heads(SequenceStatement statement, Set<String> declared) {
    this.statement = statement;
    this.declared = declared;
  }

  /** Adds those symbols and variables to a model that has just been parsed. */
  public static void derive(RecFile file) {
    Set<String> declared = new HashSet<>();
    List<SequenceStatement> headless = new ArrayList<>();
    for (RecStatement statement : file.getStatements()) {
      if (statement instanceof SequenceStatement sequence && sequence.getSymbols().isEmpty()) {
        headless.add(sequence);
        sequence
            .getItems()
            .forEach(item -> left(item).ifPresent(term -> declared.add(term.name())));
      } else if (statement instanceof Declaration declaration) {
        declaration.getSymbols().forEach(symbol -> declared.add(symbol.getName()));
      }
    }
    headless.forEach(sequence -> new Heads(sequence, declared).derive());
  }

  private void derive() {
    Map<String, List<Item>> bySubject = itemsBySubject();
    List<Relations.Subject> subjects = new ArrayList<>();
    bySubject.forEach(
        (name, items) ->
            (items.get(0).terms.get(0).indices().size() > 1
                    ? table(items)
                    : sequence(items, subjects.isEmpty()))
                .ifPresent(subjects::add));
    subjects.forEach(subject -> statement.getSymbols().add(subject.name()));
    if (subjects.isEmpty()) {
      bySubject.values().stream()
          .limit(1)
          .forEach(items -> statement.getSymbols().add(nameOf(items.get(0))));
    }
    declared.addAll(bySubject.keySet());
    statement.eAdapters().add(new Relations(subjects));
  }

  private static Optional<WrittenTerm> left(SequenceItem item) {
    return WrittenTerm.of(item.getChain().getMembers().get(0));
  }

  /** As in {@code na_n = a_{n-1}, a_0 = 1}, where na is then reported as unknown. */
  private boolean isProduct(WrittenTerm term) {
    if (term.target().eContainer() instanceof Call || term.letters().findAny().isEmpty())
      return false;
    String name = term.name();
    List<String> lefts =
        statement.getItems().stream()
            .flatMap(item -> left(item).stream())
            .map(WrittenTerm::name)
            .toList();
    return term.letters()
            .map(Nodes::name)
            .anyMatch(
                letter ->
                    name.startsWith(letter) && lefts.contains(name.substring(letter.length())))
        && Collections.frequency(lefts, name) == 1;
  }

  private Map<String, List<Item>> itemsBySubject() {
    Map<String, List<Item>> items = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (SequenceItem item : statement.getItems()) {
      Optional<WrittenTerm> left = left(item).filter(term -> !isProduct(term));
      List<WrittenTerm> terms = left.map(List::of).orElseGet(() -> subjectTerms(item, taken));
      if (!terms.isEmpty())
        items
            .computeIfAbsent(terms.get(0).name(), name -> new ArrayList<>())
            .add(new Item(item, terms, left.isPresent()));
    }
    return items;
  }

  /**
   * A relation that is not solved for a term is about the first sequence in it that has none yet,
   * and rather about one whose values are given.
   */
  private List<WrittenTerm> subjectTerms(SequenceItem item, Set<String> taken) {
    Set<String> valued = new HashSet<>();
    for (SequenceItem other : statement.getItems()) {
      left(other)
          .filter(term -> !isProduct(term))
          .ifPresent(
              term -> (term.letters().findAny().isEmpty() ? valued : taken).add(term.name()));
    }
    Set<String> bare = WrittenTerm.bareNames(item).map(Nodes::name).collect(Collectors.toSet());
    List<WrittenTerm> terms =
        WrittenTerm.within(item)
            .filter(term -> !bare.contains(term.name()))
            .filter(
                term ->
                    valued.contains(term.name())
                        || taken.contains(term.name())
                        || isFree(term.name()))
            .toList();
    Optional<String> subject =
        terms.stream()
            .map(WrittenTerm::name)
            .min(
                Comparator.<String, Boolean>comparing(taken::contains)
                    .thenComparing(name -> !valued.contains(name)));
    subject.ifPresent(taken::add);
    return terms.stream().filter(term -> subject.equals(Optional.of(term.name()))).toList();
  }

  /** A built-in name of one letter, such as i, is commoner as an index. */
  private boolean isFree(String name) {
    return !declared.contains(name) && (name.length() == 1 || Catalog.find(name).isEmpty());
  }

  private Optional<Relations.Subject> sequence(List<Item> items, boolean first) {
    List<Candidate> candidates = new ArrayList<>();
    for (Item item : items) {
      item.terms.stream()
          .flatMap(WrittenTerm::letters)
          .limit(20)
          .forEach(
              use ->
                  candidates.add(
                      new Candidate(use, isFree(Nodes.name(use)), item.count(Nodes.name(use)))));
    }
    Optional<Candidate> likeliest =
        candidates.stream()
            .max(Comparator.comparing(Candidate::free).thenComparing(Candidate::count));
    Item opening = items.get(0);
    boolean head =
        opening.solved
            && opening.model.equals(statement.getItems().get(0))
            && opening.terms.get(0).indices().get(0) instanceof NameUse
            && (candidates.get(0).count > 1
                || likeliest.filter(other -> other.free && other.count > 1).isEmpty());
    return (head ? Optional.of(candidates.get(0)) : likeliest)
        .filter(found -> first || found.free || known(Nodes.name(found.use)).isPresent())
        .map(
            found -> {
              String letter = Nodes.name(found.use);
              List<SequenceItem> relations =
                  items.stream()
                      .filter(
                          item ->
                              item.terms.stream()
                                  .flatMap(WrittenTerm::letters)
                                  .map(Nodes::name)
                                  .anyMatch(letter::equals))
                      .map(Item::model)
                      .toList();
              return new Relations.Subject(
                  nameOf(opening), List.of(variable(found.use)), relations);
            });
  }

  /**
   * The rule has a letter of its own in each index; rather one that recurs, then one with no for.
   */
  private Optional<Relations.Subject> table(List<Item> items) {
    String name = items.get(0).terms.get(0).name();
    Optional<Item> rule =
        items.stream()
            .filter(
                item -> lettersOf(item.terms.get(0)).size() == item.terms.get(0).indices().size())
            .max(
                Comparator.<Item, Boolean>comparing(
                        item ->
                            !item.solved
                                || mentions(item.model.getChain().getMembers().get(1), name))
                    .thenComparing(item -> item.model.getCondition() == null));
    return rule.map(
        found -> {
          List<Symbol> letters =
              lettersOf(found.terms.get(0)).stream().map(this::variable).toList();
          items.forEach(
              item ->
                  item.terms
                      .get(0)
                      .letters()
                      .filter(use -> isFree(Nodes.name(use)))
                      .forEach(this::variable));
          return new Relations.Subject(nameOf(items.get(0)), letters, List.of(found.model));
        });
  }

  private static boolean mentions(Expression side, String name) {
    return EcoreUtil2.eAllOfType(side, NameUse.class).stream()
        .map(Nodes::name)
        .anyMatch(name::equals);
  }

  private List<NameUse> lettersOf(WrittenTerm term) {
    Map<String, NameUse> letters = new LinkedHashMap<>();
    for (Expression index : term.indices()) {
      WrittenTerm.bareNames(index)
          .filter(use -> !letters.containsKey(Nodes.name(use)))
          .max(Comparator.comparing(use -> isFree(Nodes.name(use))))
          .ifPresent(use -> letters.put(Nodes.name(use), use));
    }
    return List.copyOf(letters.values());
  }

  private static Symbol nameOf(Item item) {
    return Nodes.introducedBy(item.terms.get(0).target());
  }

  private Optional<Symbol> known(String letter) {
    return statement.getVariables().stream()
        .filter(symbol -> symbol.getName().equals(letter))
        .findFirst();
  }

  private Symbol variable(NameUse use) {
    Symbol symbol = known(Nodes.name(use)).orElseGet(() -> Nodes.introducedBy(use));
    statement.getVariables().add(symbol);
    return symbol;
  }
}
