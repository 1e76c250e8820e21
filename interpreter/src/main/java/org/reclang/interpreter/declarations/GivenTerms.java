package org.reclang.interpreter.declarations;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reclang.engine.formulas.Condition;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.program.TermNotation;
import org.reclang.interpreter.values.Comparisons;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** The terms that a declaration gives outright, and where each stands in its text. */
public final class GivenTerms {
  private final NavigableMap<Long, Value> values = new TreeMap<>();
  private final NavigableMap<Long, Span> places = new TreeMap<>();
  private final IdentityHashMap<Form.Place, Value> indices = new IdentityHashMap<>();
  private final List<Form.Given> givens;

  /** Reads the indices; the values come later, since they may name the sequence itself. */
  public GivenTerms(List<Form.Given> givens, Scope scope) {
    this.givens = givens;
    for (Form.Given given : givens) {
      for (Form.Place place : given.places()) {
        Value index = Evaluator.operand(place.index(), scope);
        indices.put(place, index);
        for (Value each : Conversions.entries(index))
          places.put(Failure.at(place.index().span(), () -> Indexed.index(each)), given.span());
      }
    }
  }

  /** Adds terms that do not stand in the text. */
  public void supply(NavigableMap<Long, Scalar> terms, Span place) {
    terms.forEach(
        (index, term) -> {
          values.put(index, Value.of(term));
          places.put(index, place);
        });
  }

  /** Evaluates the values in the order of the text, so that each may use those before it. */
  public void read(Scope scope) {
    for (Form.Given given : givens) {
      Value value = Evaluator.operand(given.value(), scope);
      if (value.symbols().contains(Symbol.N))
        throw new Failure(Code.TYPE_MISMATCH, "A given term cannot depend on n.")
            .at(given.value().span());
      for (Form.Place place : given.places()) {
        Value index = Objects.requireNonNull(indices.get(place));
        List<Value> at = Conversions.entries(index);
        List<Value> terms =
            index instanceof Value.Items && value instanceof Value.Items list
                ? list.items()
                : Collections.nCopies(at.size(), value);
        if (terms.size() != at.size()) {
          throw new Failure(
                  terms.size() < at.size() ? Code.MISSING_VALUE : Code.TYPE_MISMATCH,
                  "This names " + at.size() + " terms but gives " + terms.size() + " values.")
              .at(given.span());
        }
        for (int i = 0; i < at.size(); i++)
          put(place.sequence().name(), Indexed.index(at.get(i)), terms.get(i), given.span());
      }
    }
  }

  private void put(String name, long index, Value value, Span place) {
    Value earlier = values.putIfAbsent(index, value);
    if (earlier != null && !Comparisons.compare(earlier, Condition.Sense.EQUAL, value).isTrue()) {
      throw new Failure(
              Code.CONTRADICTORY_VALUE,
              name
                  + "("
                  + index
                  + ") is given twice, as "
                  + ValueText.brief(earlier)
                  + " and as "
                  + ValueText.brief(value)
                  + ". Remove one.")
          .at(place);
    }
  }

  public NavigableMap<Long, Value> values() {
    return values;
  }

  public NavigableMap<Long, Span> places() {
    return places;
  }

  public boolean areNumbers() {
    return values.values().stream().allMatch(Conversions::isNumber);
  }

  public NavigableMap<Long, Scalar> scalars() {
    NavigableMap<Long, Scalar> scalars = new TreeMap<>();
    values.forEach((index, value) -> scalars.put(index, Conversions.scalar(value)));
    return scalars;
  }

  public static List<String> terms(String name, List<Long> indices) {
    return indices.stream().map(index -> name + "(" + index + ")").toList();
  }

  public static Failure missing(Declaration declaration, String name, List<String> terms) {
    return new Failure(
            Code.MISSING_VALUE,
            name
                + " needs "
                + (terms.size() == 1 ? "a value for " : "values for ")
                + Listing.of(terms)
                + ".")
        .withFixes(List.of(giving(declaration.statement(), terms)));
  }

  /** The quick fix that adds these terms, with a mark that cannot be taken for a value. */
  public static Fix giving(Statement statement, List<String> lacking) {
    List<String> terms = lacking.stream().map(TermNotation.of(statement)::respelt).toList();
    return new Fix(
        "Add " + Listing.of(terms),
        Fix.Edit.insert(
            statement.text().length(),
            terms.stream().map(term -> ", " + term + " = ?").collect(Collectors.joining())));
  }
}
