package org.reclang.interpreter.declarations;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.reclang.engine.limits.MathException;
import org.reclang.engine.scalars.Symbol;
import org.reclang.interpreter.evaluation.Ambiguity;
import org.reclang.interpreter.evaluation.Definition;
import org.reclang.interpreter.evaluation.UserFunction;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Names;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.values.Value;

/** Evaluates declarations that need each other; most groups have a single member. */
public final class Group {
  private final List<Declaration> members;
  private final Set<String> names = new HashSet<>();
  private final boolean cyclic;

  Group(List<Declaration> members) {
    this.members = members;
    members.forEach(
        member -> member.statement().form().declared().forEach(binder -> names.add(binder.name())));
    cyclic = members.size() > 1 || members.get(0).needs().containsValue(members.get(0));
  }

  public List<Declaration> members() {
    return members;
  }

  /** Whether a member needs itself, directly or through others. */
  public boolean isCyclic() {
    return cyclic;
  }

  /**
   * Whether its members are series that are given by equations, and lets that lead back to those.
   */
  public boolean solvesForSeries() {
    List<Form> others =
        members.stream()
            .filter(member -> !isLet(member))
            .map(member -> member.statement().form())
            .toList();
    return !others.isEmpty()
        && others.stream()
            .allMatch(
                form ->
                    form instanceof Form.SeriesEquation
                        || (form instanceof Form.SeriesFormula && cyclic));
  }

  public static boolean isLet(Declaration member) {
    return member.statement().form() instanceof Form.Let
        || member.statement().form() instanceof Form.LetFunction;
  }

  /**
   * Evaluates its lets with the values that the other members have now, each after those that it
   * needs.
   */
  public void defineLets() {
    Set<Declaration> seen = new HashSet<>();
    members.forEach(member -> defineLet(member, seen));
  }

  private void defineLet(Declaration member, Set<Declaration> seen) {
    if (!isLet(member) || !members.contains(member) || !seen.add(member)) return;
    member.needs().values().forEach(needed -> defineLet(needed, seen));
    each(List.of(member), Function.identity(), this::introduce);
  }

  void declare(List<Declarer> declarers) {
    members.stream()
        .filter(member -> member.statement().form() instanceof Form.Broken)
        .forEach(member -> member.settle(Declaration.State.FAILED));
    boolean blocked =
        members.stream()
            .flatMap(member -> member.needs().values().stream())
            .anyMatch(
                needed ->
                    needed.state() == Declaration.State.FAILED
                        || needed.state() == Declaration.State.SKIPPED);
    if (!blocked) {
      inheritParameters();
      each(Form.class, (member, form) -> checkCycle(member));
      each(Form.class, (member, form) -> Ambiguity.check(member.scope(), names));
      if (!solvesForSeries()) each(Form.class, (member, form) -> introduce(member));
      declarers.stream().map(declarer -> declarer.declare(this)).toList().forEach(Runnable::run);
    }
    Declaration.State reached =
        blocked || hasFailed() ? Declaration.State.SKIPPED : Declaration.State.READY;
    members.forEach(member -> member.settle(reached));
  }

  public boolean hasFailed() {
    return members.stream().anyMatch(member -> member.state() == Declaration.State.FAILED);
  }

  /** One stage for all members of a form, unless an earlier stage has failed. */
  public <F extends Form> void each(Class<F> kind, BiConsumer<Declaration, F> stage) {
    each(
        members.stream().filter(member -> kind.isInstance(member.statement().form())).toList(),
        Function.identity(),
        member -> stage.accept(member, kind.cast(member.statement().form())));
  }

  /** The same for things that belong to members; a failure is that of the thing's member. */
  public <T> void each(List<T> things, Function<T, Declaration> owner, Consumer<T> stage) {
    if (!hasFailed())
      things.forEach(thing -> attempt(owner.apply(thing), () -> stage.accept(thing)));
  }

  private static void attempt(Declaration member, Runnable work) {
    Span place =
        member.statement().form().declared().stream()
            .map(Binder::span)
            .findFirst()
            .orElse(member.statement().span());
    try {
      work.run();
    } catch (Failure failure) {
      member.fail(failure.finding(place));
    } catch (MathException cause) {
      member.fail(Failure.of(cause).finding(place));
    }
  }

  private void inheritParameters() {
    Set<Symbol> inherited = new TreeSet<>();
    for (Declaration member : members) {
      member
          .needs()
          .forEach(
              (name, needed) -> {
                inherited.addAll(needed.parameters());
                needed.value(name).ifPresent(value -> inherited.addAll(value.symbols()));
              });
      if (member.statement().form() instanceof Form.LetFunction
          && Names.usedBy(member.statement().form()).contains("n")) inherited.add(Symbol.N);
    }
    members.forEach(member -> member.parameters().addAll(inherited));
  }

  /** A cycle can end only in the given terms of a sequence, or in a branch that is not taken. */
  private void checkCycle(Declaration member) {
    if (!cyclic || solvesForSeries()) return;
    Form form = member.statement().form();
    boolean endless =
        form instanceof Form.Let
            || (form instanceof Form.LetFunction
                && members.stream()
                    .allMatch(
                        other ->
                            other.statement().form() instanceof Form.LetFunction function
                                && !mayStop(function.body())));
    if (endless) throw circular(member);
  }

  /** Fails for a member that needs itself, if the group has a cycle. */
  public void requireAcyclic(Declaration member) {
    if (cyclic) throw circular(member);
  }

  private Failure circular(Declaration member) {
    Form form = member.statement().form();
    String name = form.declared().get(0).name();
    String through =
        member.needs().keySet().stream()
            .filter(other -> names.contains(other) && !other.equals(name))
            .sorted()
            .findFirst()
            .map(other -> ", through " + other)
            .orElse("");
    return new Failure(
        Code.CYCLIC_DEFINITION,
        name
            + " is defined by itself"
            + through
            + ". "
            + (form instanceof Form.LetFunction
                ? "Give it a case that stops, with if."
                : "For a recurrence, declare a sequence."));
  }

  private static boolean mayStop(Expr expr) {
    boolean lazy =
        expr instanceof Expr.Fold
            || expr instanceof Expr.And
            || expr instanceof Expr.Or
            || (expr instanceof Expr.Name name && name.name().equals("if"));
    return lazy || expr.children().stream().anyMatch(Group::mayStop);
  }

  /** The forms that belong to no room. */
  private void introduce(Declaration member) {
    Form form = member.statement().form();
    if (form instanceof Form.Params params) {
      params.names().stream()
          .filter(name -> params.sequences().stream().noneMatch(each -> each.name().equals(name)))
          .forEach(
              binder ->
                  member.define(binder.name(), Value.of(Symbol.parameter(binder.name()).value())));
    } else if (form instanceof Form.Let let) {
      member.define(let.name().name(), Definition.of(let.value(), member.notingScope()));
    } else if (form instanceof Form.LetFunction function) {
      member.define(
          function.name().name(),
          new UserFunction(
                  function,
                  member.scope(),
                  member.key(),
                  callsItself(member),
                  member.parameters().isEmpty())
              .value());
    }
  }

  /** A cycle through a sequence is that sequence's recursion, and not the function's. */
  private boolean callsItself(Declaration function) {
    return function.needs().containsValue(function)
        || members.stream()
                .filter(member -> member.statement().form() instanceof Form.LetFunction)
                .count()
            > 1;
  }
}
