package org.reclang.dsl.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.reclang.dsl.scoping.Visible;
import org.reclang.dsl.syntax.Kind;
import org.reclang.dsl.syntax.Nearest;
import org.reclang.dsl.xtext.model.Call;
import org.reclang.dsl.xtext.model.Factor;
import org.reclang.dsl.xtext.model.Group;
import org.reclang.dsl.xtext.model.NameUse;
import org.reclang.dsl.xtext.model.SequenceStatement;
import org.reclang.dsl.xtext.model.Sum;
import org.reclang.dsl.xtext.model.Summand;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.program.Span;

/** The check for {@code unknown-name} in one file: each name once a statement, with a guess. */
final class UnknownNames {
  /** A guess looks at every name of the file, so their number is capped to keep time linear. */
  private static final int MOST_GUESSES = 200;

  private static final int LONGEST_PRODUCT = 24;

  /** What other systems and books call things that exist here. */
  private static final Map<String, String> OTHER_NAMES =
      Map.ofEntries(
          Map.entry("lim", "limit"),
          Map.entry("oo", "infinity"),
          Map.entry("inf", "infinity"),
          Map.entry("infty", "infinity"),
          Map.entry("arctan", "atan"),
          Map.entry("Γ", "gamma"),
          Map.entry("ζ", "zeta"),
          Map.entry("prod", "product"),
          Map.entry("ceiling", "ceil"),
          Map.entry("len", "length"),
          Map.entry("choose", "binomial"),
          Map.entry("comb", "binomial"),
          Map.entry("nCr", "binomial"),
          Map.entry("Σ", "sum"),
          Map.entry("Π", "product"));

  private record Guess(String advice, List<String> replacements) {
    static Guess of(String replacement) {
      return new Guess("Did you mean " + replacement + "?", List.of(replacement));
    }
  }

  private int guesses;

  /**
   * Reports the unresolved uses of a statement.
   *
   * @param declaration what declares a parameter, given its name
   */
  void report(List<NameUse> uses, Site site, Function<String, Fix> declaration) {
    Map<String, List<NameUse>> byName = new LinkedHashMap<>();
    uses.forEach(
        use -> byName.computeIfAbsent(site.name(use).name(), name -> new ArrayList<>()).add(use));
    List<String> letters =
        byName.keySet().stream()
            .filter(
                name ->
                    name.codePointCount(0, name.length()) == 1
                        && byName.getOrDefault(name, List.of()).stream()
                            .noneMatch(UnknownNames::takesList))
            .toList();
    byName.forEach(
        (name, same) -> {
          if (site.isFull()) return;
          if (name.equals("choose") && same.get(0).eContainer() instanceof Factor) {
            site.report(choose(same.get(0), site));
            return;
          }
          List<Span> spans = same.stream().map(site::span).toList();
          NameUse first = same.get(0);
          Guess guess =
              (guesses++ < MOST_GUESSES ? guess(name, first, site) : Optional.<Guess>empty())
                  .orElseGet(
                      () ->
                          new Guess(
                              isCalled(first)
                                  ? "No function or sequence has this name. Declare it with let or"
                                      + " sequence."
                                  : "Declare it with param "
                                      + name
                                      + ", or give it a value with let.",
                              List.of()));
          List<Fix> fixes = new ArrayList<>();
          for (String text : guess.replacements()) {
            fixes.add(
                new Fix(
                    "Write " + text,
                    spans.stream().map(span -> new Fix.Edit(span, text)).toList()));
          }
          if (letters.size() > 1 && letters.contains(name))
            fixes.add(declaration.apply(String.join(", ", letters)));
          if (!isCalled(first) || (name.length() == 1 && !takesList(first)))
            fixes.add(declaration.apply(name));
          site.report(
              new Finding(
                      Code.UNKNOWN_NAME, spans.get(0), name + " is not declared. " + guess.advice())
                  .withFixes(List.copyOf(fixes)));
        });
  }

  private static Optional<Guess> guess(String name, NameUse use, Site site) {
    Visible visible = Visible.at(use);
    List<String> names = visible.all().stream().map(symbol -> symbol.getName()).toList();
    return outOfReach(name, use)
        .or(() -> notation(name, use, site))
        .or(() -> Optional.ofNullable(OTHER_NAMES.get(name)).filter(names::contains).map(Guess::of))
        .or(
            () ->
                name.equals("i") || name.length() > 1
                    ? names.stream().filter(name::equalsIgnoreCase).findFirst().map(Guess::of)
                    : Optional.empty())
        .or(() -> product(name, visible))
        .or(
            () ->
                Nearest.among(Stream.concat(names.stream(), keywords(name)).toList(), name)
                    .map(Guess::of));
  }

  private static Stream<String> keywords(String name) {
    return name.length() < 3
        ? Stream.empty()
        : Stream.concat(
            Kind.statementKeywords().stream(), Stream.of("true", "false", "mod", "and"));
  }

  private static Optional<Guess> outOfReach(String name, NameUse use) {
    SequenceStatement sequence = EcoreUtil2.getContainerOfType(use, SequenceStatement.class);
    return sequence != null
            && sequence.getVariables().stream()
                .map(symbol -> symbol.getName())
                .anyMatch(name::equals)
        ? Optional.of(
            new Guess(
                "It is the index only in the relation; given values and the start are fixed"
                    + " numbers.",
                List.of()))
        : Optional.empty();
  }

  private static Optional<Guess> notation(String name, NameUse use, Site site) {
    if (name.equals("C") && takesList(use) && ((Call) use.eContainer()).getArguments().size() == 2)
      return Optional.of(
          new Guess("A binomial coefficient is written binomial(n, k).", List.of("binomial")));
    if (name.equals("e")) {
      return Optional.of(
          new Guess(
              "The base of natural logarithms is exp(1); for a symbol, write param e.",
              List.of("exp(1)")));
    }
    if (name.toLowerCase(Locale.ROOT).equals("factorial")) {
      return Optional.of(new Guess("A factorial is written k!.", List.of()));
    }
    int start = site.span(use).start();
    boolean afterDigit =
        use.eContainer() instanceof Factor
            && Character.isDigit(site.source(new Span(start - 1, start)).charAt(0));
    if (afterDigit && name.matches("E[0-9]+")) {
      String exponent = name.toLowerCase(Locale.ROOT);
      return Optional.of(
          new Guess("An exponent has a lower-case e, as in 1" + exponent + ".", List.of(exponent)));
    }
    if (afterDigit && name.matches("[_0-9]+")) {
      return Optional.of(new Guess("A number has no separators.", List.of(name.replace("_", ""))));
    }
    return Optional.empty();
  }

  /** Names written with nothing between them, as in xy or nu(n-1), are one name. */
  private static Optional<Guess> product(String name, Visible visible) {
    if (name.length() > LONGEST_PRODUCT) return Optional.empty();
    String[] from = new String[name.length() + 1];
    from[name.length()] = "";
    for (int start = name.length() - 1; start >= 0; start--) {
      for (int end = name.length(); end > start && from[start] == null; end--) {
        String factor = name.substring(start, end);
        if (from[end] != null && visible.find(factor).isPresent()) {
          from[start] = from[end].isEmpty() ? factor : factor + " " + from[end];
        }
      }
    }
    return Optional.ofNullable(from[0])
        .map(
            spaced ->
                new Guess(
                    "For a product, put a space or * between the names: " + spaced + ".",
                    List.of(spaced)));
  }

  private static boolean isCalled(NameUse use) {
    return use.eContainer() instanceof Call call && use.equals(call.getTarget());
  }

  /** Whether it is called with several arguments, which no product is. */
  private static boolean takesList(NameUse use) {
    return isCalled(use) && ((Call) use.eContainer()).getArguments().size() > 1;
  }

  /** In {@code (n + 1 choose k)} the brackets hold both sides; without them a product does. */
  private static Finding choose(NameUse use, Site site) {
    EObject whole = use.eContainer().eContainer();
    EObject outer =
        whole.eContainer() instanceof Summand summand ? summand.eContainer() : whole.eContainer();
    if (outer instanceof Sum && outer.eContainer() instanceof Group) whole = outer;
    Span word = site.span(use);
    Span sides = site.span(whole);
    String top = site.source(new Span(sides.start(), word.start())).strip();
    String bottom = site.source(new Span(word.end(), sides.end())).strip();
    String text = "binomial(" + top + ", " + bottom + ")";
    return new Finding(
            Code.UNKNOWN_NAME,
            word,
            "choose is not declared. A binomial coefficient is written binomial(n, k).")
        .withFixes(
            bottom.isEmpty()
                ? List.of()
                : List.of(new Fix("Write " + text, new Fix.Edit(sides, text))));
  }
}
