package org.reclang.interpreter.sequences;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.reclang.engine.formulas.Provisos;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.operators.Operator;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.Gaps;
import org.reclang.engine.sequences.LinearRule;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Ruled;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Tails;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.declarations.GivenTerms;
import org.reclang.interpreter.declarations.LinearForm;
import org.reclang.interpreter.declarations.RecurrenceFinder;
import org.reclang.interpreter.evaluation.Conditions;
import org.reclang.interpreter.evaluation.Indexed;
import org.reclang.interpreter.evaluation.Scope;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.systems.Unknown;
import org.reclang.interpreter.values.Conversions;
import org.reclang.interpreter.values.Value;

/**
 * Works out what kind of sequence a declaration gives. Its relation is first evaluated with n as a
 * symbol; only where that shows nothing linear is each term left to the evaluator.
 */
final class SequenceDeclaration {
  private final Declaration declaration;
  private final Form.Recurrence form;
  private final String name;
  private final boolean recursive;
  private final GivenTerms given;
  private final OptionalLong bound;
  private final StepwiseSequence sequence;
  private final Indexed indexed;
  private final Conditions conditions;

  /** The indices, as the relation is written, at which it has no value or gives no term. */
  private final NavigableSet<Long> holes = new TreeSet<>();

  private final NavigableSet<Long> singular = new TreeSet<>();

  /** The left side less the right, where that could be had as a formula. */
  private Optional<Scalar> relation = Optional.empty();

  /** The shift of the term that the relation gives. */
  private int top;

  private boolean stepwise = true;

  /** Whether all indices are known at which the text of a linear relation has no value. */
  private boolean decided = true;

  private final Probe probe;

  private final Setting setting;

  SequenceDeclaration(Setting setting, boolean recursive) {
    this.setting = setting;
    this.declaration = setting.declaration();
    this.form = setting.form();
    this.name = form.name().name();
    this.recursive = recursive;
    Scope scope = declaration.notingScope();
    given = new GivenTerms(form.givens(), scope);
    given.supply(setting.supplied(), form.name().span());
    bound =
        form.bound() == null
            ? OptionalLong.empty()
            : OptionalLong.of(Indexed.first(form.bound(), scope));
    long least = given.places().isEmpty() ? bound.orElse(0) : given.places().firstKey();
    sequence =
        new StepwiseSequence(
            name,
            setting.identity(),
            recursive ? least : Math.min(least, bound.orElse(least)),
            given.values(),
            declaration.parameters());
    indexed = new Indexed(declaration.scope(), form.index().name());
    conditions = new Conditions(scope.watcher());
    probe = new Probe(setting, sequence, given, recursive, conditions);
    declaration.define(name, new Value.Seq(sequence));
  }

  Declaration declaration() {
    return declaration;
  }

  void readValues() {
    given.read(declaration.notingScope());
    for (Map.Entry<Long, Value> term : given.values().entrySet()) {
      if (Conversions.entries(term.getValue()).stream()
          .anyMatch(
              entry ->
                  entry instanceof Value.Num number
                      && number
                          .scalar()
                          .contains(
                              atom -> atom instanceof Term inner && inner.index().isConstant()))) {
        throw new Failure(
                Code.CYCLIC_DEFINITION, "A given term can only use terms that are given before it.")
            .at(Objects.requireNonNull(given.places().get(term.getKey())));
      }
    }
  }

  void analyse(boolean alone, List<SequenceDeclaration> group) {
    probe.run();
    relation = probe.relation();
    top = probe.top();
    Optional<LinearForm> linear = relation.flatMap(formula -> LinearForm.of(formula, sequence));
    Expr left = form.left();
    if (linear.isPresent() && linear.get().operator().isZero()) {
      throw new Failure(
          left == null ? Code.CYCLIC_DEFINITION : Code.INVALID_ARGUMENT,
          "This relation says nothing about " + name + ": its terms are absent or cancel.");
    }
    if (linear.isPresent()
        && (recursive || left != null)
        && given.areNumbers()
        && !setting.isVague()) {
      Operator operator = linear.get().operator();
      LinearRule plain = LinearRule.of(operator, linear.get().rest().negate(), List.of());
      Provisos hidden =
          conditions
              .provisos()
              .without(
                  atom -> group.stream().anyMatch(each -> LinearForm.isTermOf(atom, each.sequence)))
              .hiddenFrom(
                  List.of(relation.orElseThrow()), linear.get().rest().denominator().value());
      Optional<NavigableSet<Long>> gaps =
          Gaps.all(
              hidden.hiddenFrom(List.of(), plain.operator().leading().shift(top)),
              bound.orElse(sequence.start() + operator.order() - top));
      gaps.ifPresent(holes::addAll);
      hidden.divisors().forEach(divisor -> holes.addAll(LinearRule.roots(divisor)));
      LinearRule rule = plain.withPoles(holes.stream().map(hole -> hole + top).toList());
      LinearDeclaration declared =
          new LinearDeclaration(
              declaration,
              setting.identity(),
              form.name(),
              rule,
              given.scalars(),
              index -> Objects.requireNonNull(given.places().get(index)));
      if (alone && gaps.isPresent()) {
        stepwise = false;
        declared.ofRelation(form, bound, top);
        return;
      }
      Scalar difference = relation.orElseThrow();
      decided = gaps.isPresent();
      if (left != null || top != 0 || !operator.leading().isOne()) {
        singular.addAll(rule.singularIndices().tailSet(firstRuled()));
        declared.warnOfSingular(
            singular.stream().filter(index -> !given.values().containsKey(index)).toList(), true);
        followSolved(difference, operator.leading(), hidden);
        return;
      }
    }
    if (probe.rearranged().isPresent()) {
      HighestTerm highest = probe.rearranged().get();
      Scalar solved = Scalar.of(highest.term()).subtract(highest.value());
      relation = Optional.of(solved);
      followSolved(solved.multiply(highest.coefficient()), highest.coefficient(), probe.provisos());
      return;
    }
    top = probe.writtenTop();
    if (declaration.statement().form().recurrences().size() == 1)
      declaration.follows(
          new Declaration.Rule(given.values(), Math.max(sequence.start(), firstRuled()), top));
    sequence.follow(
        index -> indexed.at(form.right(), index.subtract(BigInteger.valueOf(top))),
        firstRuled(),
        recursive);
  }

  /**
   * Solving for the highest term may cancel its coefficient, which must not vanish all the same.
   */
  private void followSolved(Scalar difference, Scalar leading, Provisos hidden) {
    Scalar solved =
        Term.unevaluated(sequence, Symbol.N.value().add(top)).subtract(difference.divide(leading));
    sequence.follow(
        index -> {
          Scalar n = Scalar.of(index).add(-top);
          hidden.at(n);
          if (leading.substitute(Symbol.N, n).isZero())
            throw MathException.singularIndex(
                "The coefficient of "
                    + sequence.describe(index)
                    + " is 0, so the relation does not give that term. Give it a value.");
          return Value.of(solved.substitute(Symbol.N, n));
        },
        firstRuled(),
        true);
  }

  private long firstRuled() {
    return bound.isPresent() ? bound.getAsLong() + top : sequence.start();
  }

  Probe probe() {
    return probe;
  }

  Sequence sequence() {
    return sequence;
  }

  String identity() {
    return setting.identity();
  }

  GivenTerms given() {
    return given;
  }

  OptionalLong bound() {
    return bound;
  }

  int top() {
    return top;
  }

  /** The left side less the right, if that is a formula and the given terms are numbers. */
  Optional<Scalar> relation() {
    return relation.filter(found -> given.areNumbers() && decided && probe.rearranged().isEmpty());
  }

  Set<Long> holes() {
    return holes;
  }

  /** An index from which its relation gives every term, and divides by no zero. */
  long settled() {
    long last =
        given.values().isEmpty()
            ? firstRuled()
            : Math.max(firstRuled(), given.values().lastKey() + 1);
    return Stream.of(
            conditions.provisos().divisors().stream()
                .map(divisor -> Tails.pastRoots(divisor, last - top) + top),
            holes.stream().map(hole -> hole + top + 1),
            singular.stream().map(index -> index + 1))
        .flatMap(Function.identity())
        .reduce(last, Math::max);
  }

  /**
   * Opens the sequence for use.
   *
   * @param asSystem whether the coupled relations have to be solved together
   */
  void finish(
      List<SequenceDeclaration> group, Optional<CoupledSequences> coupled, boolean asSystem) {
    if (!stepwise) return;
    sequence.open();
    List<Long> lacking = recursive && !setting.isVague() ? check().lacking(group) : List.of();
    if (asSystem) {
      Unknown solved = coupled.orElseThrow().solved(this);
      List<String> open =
          solved.system().lacking().stream().filter(term -> term.startsWith(name + "(")).toList();
      if (!open.isEmpty()) throw GivenTerms.missing(declaration, name, open);
      declaration.define(name, new Value.Seq(solved));
      return;
    }
    if (!lacking.isEmpty())
      throw GivenTerms.missing(declaration, name, GivenTerms.terms(name, lacking));
    if (recursive) {
      showRule();
      sequence.obey(
          () -> coupled.flatMap(system -> system.recurrence(this)).or(this::foundByRooms));
      coupled.ifPresent(system -> sequence.runBackwards(index -> system.before(this, index)));
    } else {
      long last = settled();
      sequence.obey(
          () ->
              relation()
                  .flatMap(
                      found ->
                          Gaps.end(conditions.provisos().hiddenFrom(found), last).stream()
                              .mapToObj(
                                  from ->
                                      new Recurrence(
                                          Operator.ONE,
                                          Term.unevaluated(sequence, Symbol.N.value())
                                              .subtract(found),
                                          conditions.provisos().in(Symbol.N).stream()
                                              .mapToLong(needed -> Tails.regularFrom(needed, from))
                                              .reduce(from, Math::max)))
                              .findFirst()));
      check().reportDenied();
    }
    List<Long> gaps =
        LongStream.range(sequence.start(), firstRuled())
            .filter(index -> !given.values().containsKey(index))
            .limit(1000)
            .boxed()
            .toList();
    if (!gaps.isEmpty() && !given.values().isEmpty())
      throw GivenTerms.missing(declaration, name, GivenTerms.terms(name, gaps));
  }

  private void showRule() {
    Scalar term = Term.unevaluated(sequence, Symbol.N.value());
    relation
        .filter(found -> given.areNumbers())
        .map(found -> term.subtract(found.shift(-top)))
        .filter(step -> !step.atoms().containsAll(term.atoms()))
        .ifPresent(
            step ->
                sequence.show(
                    new Ruled.Rule(
                        step,
                        Math.max(sequence.start(), firstRuled()),
                        given.scalars(),
                        probe.ruleProvisos().at(Symbol.N.value().add(-top)))));
  }

  private Optional<Recurrence> foundByRooms() {
    return sequence
        .writtenRule()
        .flatMap(
            rule ->
                declaration.rooms().offering(RecurrenceFinder.class).stream()
                    .flatMap(finder -> finder.recurrence(sequence, rule).stream())
                    .findFirst());
  }

  /** Its given terms beside its rule. */
  GivenTermsCheck check() {
    return new GivenTermsCheck(
        declaration, form, sequence, given, recursive, bound, relation, top, firstRuled());
  }
}
