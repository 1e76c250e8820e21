package org.reclang.interpreter.values;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Application;
import org.reclang.engine.formulas.Cases;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Arbitrary;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.notation.Formula;
import org.reclang.interpreter.notation.Notated;
import org.reclang.interpreter.notation.Spelling;

/**
 * A formula in which a term of an unknown sequence, such as c(1), has been given a value. The term
 * may lie unseen in a symbolic one, as in z(n) where the rule of z has c(n). So the value waits
 * until the indices are numbers. The arguments are the values of the formula's symbols, and of that
 * term.
 */
public record HiddenTerm(Scalar formula, Symbol term) implements Operation, Notated {
  /** Puts in a value for any symbol, also where it is hidden. */
  public static Scalar substitute(Scalar formula, Symbol symbol, Scalar value) {
    if (!hides(formula, symbol)) return formula.substitute(symbol, value);
    return formula.map(
        (atom, exponent) -> {
          Scalar whole = Scalar.of(atom, exponent);
          if (!hides(whole, symbol)) return whole.substitute(symbol, value);
          if (Arbitrary.isEntry(atom)
              && atom.arguments().stream()
                  .noneMatch(index -> index.dependsOn(symbol) || hides(index, symbol))) {
            List<Scalar> indices = indicesOf(atom, symbol).orElseThrow();
            Condition there =
                Condition.join(
                    true,
                    IntStream.range(0, indices.size())
                        .mapToObj(
                            i ->
                                new Condition.Compare(
                                        atom.arguments().get(i),
                                        Condition.Sense.EQUAL,
                                        indices.get(i))
                                    .decide())
                        .iterator());
            return Cases.of(there, () -> value, () -> Scalar.of(atom)).pow(exponent.numerator());
          }
          boolean power = exponent.isInteger();
          HiddenTerm waiting = new HiddenTerm(power ? Scalar.of(atom) : whole, symbol);
          Scalar set =
              Application.unevaluated(
                  waiting,
                  waiting.symbols().stream()
                      .map(each -> each.equals(symbol) ? value : each.value())
                      .toList());
          return power ? set.pow(exponent.numerator()) : set;
        });
  }

  /** The same for what must hold of a formula. */
  public static Provisos substitute(Provisos provisos, Symbol symbol, Scalar value) {
    if (!Arbitrary.isFixedTerm(symbol)) return provisos.substitute(Map.of(symbol, value));
    UnaryOperator<Set<Scalar>> put =
        formulas ->
            formulas.stream()
                .map(formula -> substitute(formula, symbol, value))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    return new Provisos(
            put.apply(provisos.divisors()),
            put.apply(provisos.needed()),
            put.apply(provisos.whole()))
        .substitute(Map.of());
  }

  /** The formula, which must show all its dependence on the symbol. */
  public static Scalar shown(Scalar formula, Symbol symbol) {
    if (hides(formula, symbol))
      throw new Failure(
          Code.INVALID_ARGUMENT,
          "How this depends on " + symbol.name() + " is known only where its indices are numbers.");
    return formula;
  }

  /** Whether a formula may depend on a symbol in a way that it does not show. */
  public static boolean hides(Scalar formula, Symbol symbol) {
    return Arbitrary.isFixedTerm(symbol) && formula.contains(atom -> hides(atom, symbol));
  }

  private static boolean hides(Atom atom, Symbol symbol) {
    if (Arbitrary.isEntry(atom)) return indicesOf(atom, symbol).isPresent();
    if (!(atom instanceof Term term))
      return atom instanceof Application call && !(call.operation() instanceof Enum);
    return !(term.sequence() instanceof LinearSequence linear)
        || Stream.of(
                linear.rule().operator().terms().values(),
                List.of(linear.rule().right()),
                linear.fixed().values(),
                term.settings().values())
            .flatMap(Collection::stream)
            .anyMatch(part -> hides(part, symbol));
  }

  private static Optional<List<Scalar>> indicesOf(Atom entry, Symbol symbol) {
    return Arbitrary.indicesOf(
        symbol,
        entry instanceof Term term
            ? term.sequence().name()
            : ((Application) entry).operation().title());
  }

  private List<Symbol> symbols() {
    Set<Symbol> symbols = new TreeSet<>(formula.symbols());
    symbols.add(term);
    return List.copyOf(symbols);
  }

  @Override
  public String title() {
    return "subs";
  }

  @Override
  public String identity() {
    return "subs" + List.of(formula, term);
  }

  /** Numbers go in first. If nothing is hidden after that, the other values can follow. */
  @Override
  public Scalar apply(List<Scalar> arguments) {
    Map<Symbol, Scalar> settings = Notated.settings(symbols(), arguments);
    Map<Symbol, Scalar> numbers = new HashMap<>(settings);
    numbers.values().removeIf(value -> !value.isConstant());
    Scalar plain = formula.substitute(numbers);
    return hides(plain, term)
        ? Application.unevaluated(this, arguments)
        : plain.substitute(settings);
  }

  @Override
  public Formula spell(Spelling spelling, List<Scalar> arguments) {
    Map<Symbol, Scalar> settings = Notated.settings(symbols(), arguments);
    Map<Symbol, Scalar> indices = new HashMap<>(settings);
    indices.keySet().removeIf(symbol -> !symbol.isInteger());
    settings.keySet().removeAll(indices.keySet());
    return spelling.substituted(spelling.of(formula.substitute(indices)), settings);
  }
}
