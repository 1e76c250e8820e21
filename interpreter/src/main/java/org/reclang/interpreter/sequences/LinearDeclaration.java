package org.reclang.interpreter.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.reclang.engine.limits.Cores;
import org.reclang.engine.scalars.Atom;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Anchoring;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.LinearSequence;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.GivenTerms;
import org.reclang.interpreter.declarations.LinearForm;
import org.reclang.interpreter.evaluation.Conditions;
import org.reclang.interpreter.evaluation.Evaluator;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.findings.Listing;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;
import org.reclang.interpreter.values.ValueText;

/** Declares a sequence that has a linear rule, and says what is amiss with its given terms. */
record LinearDeclaration(
    Declaration declaration,
    String identity,
    Binder name,
    LinearRule rule,
    NavigableMap<Long, Scalar> given,
    LongFunction<Span> places) {

  private static final int SHARED_TEXT = 100_000;

  static void ofScale(Declaration declaration, Form.Scale form) {
    if (form.constants() instanceof Expr.IntegerList scale
        && form.first() instanceof Expr.IntegerList start) {
      List<Scalar> constants = new ArrayList<>();
      List<Scalar> first = new ArrayList<>();
      Cores.forEach(
          2,
          scale.text().length() > SHARED_TEXT,
          i -> read(i == 0 ? scale : start, i == 0 ? constants : first));
      // Such a declaration cannot be at fault, so it is spared the checks.
      if (constants.size() == first.size() && !constants.get(constants.size() - 1).isZero()) {
        String name = form.name().name();
        declaration.define(
            name, new Value.Seq(LinearSequence.ofScale(name, declaration.key(), constants, first)));
        return;
      }
    }
    ofAnyScale(declaration, form);
  }

  private static void read(Expr.IntegerList list, List<Scalar> items) {
    list.forEach((place, item) -> items.add(Scalar.of(item)));
  }

  private static void ofAnyScale(Declaration declaration, Form.Scale form) {
    Scope scope = declaration.notingScope();
    Conditions conditions = new Conditions(scope.watcher());
    Value scale = new Indexed(scope, form.index().name()).formula(form.constants(), conditions);
    List<Scalar> constants = Failure.at(form.constants().span(), () -> Conversions.scalars(scale));
    List<Scalar> first = Evaluator.as(form.first(), scope, Conversions::scalars);
    if (Atom.symbolsOf(first).contains(Symbol.N))
      throw new Failure(Code.TYPE_MISMATCH, "A given term cannot depend on n.")
          .at(form.first().span());
    if (first.size() < constants.size()) {
      int lacking = constants.size() - first.size();
      List<Fix> fixes =
          Expr.itemsOf(form.first()).isPresent()
              ? List.of(
                  new Fix(
                      "Add " + (lacking == 1 ? "a first term" : lacking + " first terms"),
                      Fix.Edit.insert(
                          form.first().span().end() - 1,
                          (first.isEmpty() ? "?" : ", ?") + ", ?".repeat(lacking - 1))))
              : List.of();
      throw new Failure(
              Code.MISSING_VALUE,
              "A scale of "
                  + constants.size()
                  + " constants needs as many first terms, and this list has "
                  + first.size()
                  + ".")
          .at(form.first().span())
          .withFixes(fixes);
    }
    NavigableMap<Long, Scalar> given = new TreeMap<>();
    first.forEach(term -> given.put((long) given.size(), term));
    LongFunction<Span> places =
        index ->
            Expr.itemsOf(form.first())
                .map(items -> items.get((int) index))
                .orElse(form.first())
                .span();
    LinearRule rule = LinearRule.of(constants);
    NavigableSet<Long> gaps =
        Gaps.all(
                conditions.provisos().hiddenFrom(constants, rule.operator().leading()),
                first.size())
            .orElseThrow(() -> LinearForm.undecidedGaps().at(form.constants().span()));
    LinearDeclaration linear =
        new LinearDeclaration(
            declaration, declaration.key(), form.name(), rule.withPoles(gaps), given, places);
    Anchoring.Anchored anchored = linear.anchor(OptionalLong.empty());
    // A scale that ends in zeros leaves that many more terms free.
    linear.warnOfIrregular(
        anchored.irregular().stream().filter(term -> term.index() >= constants.size()).toList(),
        List.of());
    linear.warnOfSingular(anchored.sequence().openSingularIndices(), false);
  }

  /**
   * Declares the sequence of a relation.
   *
   * @param top the highest shift in the relation as it was written
   */
  void ofRelation(Form.Recurrence form, OptionalLong bound, int top) {
    Anchoring.Anchored anchored = anchor(bound.stream().map(first -> first + top).findFirst());
    if (!anchored.irregular().isEmpty())
      warnOfIrregular(
          anchored.irregular(),
          List.of(
              stateStart(
                  form,
                  anchored.irregular().get(anchored.irregular().size() - 1).index() + 1 - top)));
    warnOfSingular(anchored.sequence().openSingularIndices(), true);
  }

  static Fix stateStart(Form.Recurrence form, long first) {
    String clause = "for " + form.index().name() + " >= " + first;
    return new Fix(
        "Add \"" + clause + "\"", Fix.Edit.insert(form.right().span().end(), " " + clause));
  }

  private Anchoring.Anchored anchor(OptionalLong holdsFrom) {
    Anchoring.Result result = Anchoring.of(name.name(), identity, rule, given, holdsFrom);
    if (result instanceof Anchoring.Missing missing)
      throw GivenTerms.missing(
          declaration, name.name(), GivenTerms.terms(name.name(), missing.indices()));
    if (result instanceof Anchoring.Disagreement term) {
      throw new Failure(
              Code.CONTRADICTORY_VALUE,
              describe(term)
                  + (holdsFrom.isPresent()
                      ? " Correct it, or let the relation start later."
                      : " Correct it, or remove it."))
          .at(places.apply(term.index()));
    }
    Anchoring.Anchored anchored = (Anchoring.Anchored) result;
    declaration.define(name.name(), new Value.Seq(anchored.sequence()));
    return anchored;
  }

  private String describe(Anchoring.Disagreement term) {
    String given =
        name.name()
            + "("
            + term.index()
            + ") is given as "
            + ValueText.brief(Value.of(Objects.requireNonNull(this.given.get(term.index()))));
    return given
        + term.expected()
            .map(
                expected -> ", but the relation gives " + ValueText.brief(Value.of(expected)) + ".")
            .orElse(", but its coefficient is 0 and the rest of the relation does not hold there.");
  }

  private void warnOfIrregular(List<Anchoring.Disagreement> terms, List<Fix> fixes) {
    if (terms.isEmpty()) return;
    Anchoring.Disagreement last = terms.get(terms.size() - 1);
    String advice =
        fixes.isEmpty()
            ? " The given term stands."
            : " The given term stands. If that is meant, say with \"for\" where the relation"
                + " starts.";
    declaration.report(
        new Finding(Code.IRREGULAR_START, places.apply(last.index()), describe(last) + advice)
            .withFixes(fixes));
  }

  void warnOfSingular(List<Long> indices, boolean takesValues) {
    List<String> open = GivenTerms.terms(name.name(), indices);
    if (open.isEmpty()) return;
    String message =
        "The coefficient of "
            + Listing.of(open)
            + " is 0, so the relation does not give "
            + (open.size() == 1 ? "that term. Give it a value." : "those terms. Give them values.");
    declaration.report(
        new Finding(Code.SINGULAR_INDEX, name.span(), message)
            .withFixes(
                takesValues
                    ? List.of(GivenTerms.giving(declaration.statement(), open))
                    : List.of()));
  }
}
