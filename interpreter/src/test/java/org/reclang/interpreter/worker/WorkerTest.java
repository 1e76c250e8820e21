package org.reclang.interpreter.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;

@Timeout(120)
class WorkerTest {
  private static final Span SPAN = new Span(0, 1);
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private final Worker worker = new Worker(ScriptedChild.class, Tuning.LIGHT, 1);

  @AfterEach
  void close() {
    worker.close();
  }

  @ParameterizedTest
  @CsvSource({"deaf, time limit of 1 s", "die, exit status 9", "greedy, out of memory"})
  void blamesOneDeclarationSkipsItsUsersAndCarriesOn(String misbehaviour, String cause) {
    Program program =
        program(show("user", "a"), let(misbehaviour, "a"), show("other", "b"), let("fine", "b"));
    List<Outcome> outcomes = new ArrayList<>();
    new Batch(worker, program, Layout.FULL, Duration.ofSeconds(1))
        .evaluate(List.of(0, 1, 2, 3), (index, outcome) -> outcomes.add(outcome));
    assertThat(outcomes)
        .extracting(Outcome::status)
        .containsExactly(Status.SKIPPED, Status.ERROR, Status.OK, Status.OK);
    Finding finding = outcomes.get(1).findings().get(0);
    assertThat(finding.code()).isEqualTo(Code.LIMIT_EXCEEDED);
    assertThat(finding.message()).contains(cause);
  }

  @Test
  void evaluatesOnlyWhatIsNeededAndAgainAfterARestart() {
    Program program =
        program(show("die", "a"), let("unused", "b"), show("history", "a"), let("first", "a"));
    Map<Integer, String> texts = new LinkedHashMap<>();
    new Batch(worker, program, Layout.FULL, AMPLE)
        .evaluate(List.of(2, 0), (index, outcome) -> texts.put(index, outcome.text()));
    assertThat(texts)
        .containsExactly(Map.entry(0, ""), Map.entry(2, "first history"), Map.entry(3, "first"));
  }

  @ParameterizedTest
  @CsvSource({"slow", "deaf"})
  void anInterruptCancelsAndLeavesTheWorkerFit(String misbehaviour) {
    worker.load(program(show(misbehaviour, "a"), show("noisy", "a")));
    assertThat(text(1)).isEqualTo("noisy");
    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
        .execute(Thread.currentThread()::interrupt);
    assertThatThrownBy(() -> text(0)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(worker.attempt(0, Layout.FULL, AMPLE, Duration.ofMillis(50))).isEmpty();
    assertThat(text(1)).isEqualTo("noisy");
  }

  @Test
  void carriesLongSumsDeepBracketsAndLargeResults() {
    Expr one = new Expr.Numeral(BigInteger.ONE, BigInteger.ZERO, SPAN);
    Expr expr = new Expr.Sum(Collections.nCopies(100_000, new Expr.Summand(false, one)), SPAN);
    for (int i = 0; i < 5000; i++) expr = new Expr.Group(expr, SPAN);
    Statement large = new Statement(0, "size", "show", "", new Form.Show(expr));
    worker.load(program(large, show("\ud83d é", "a")));
    assertThat(text(0).length()).isEqualTo(50 * 105_001);
    assertThat(text(1)).isEqualTo("\ud83d é");
  }

  @Test
  void sendsOnlyTheStatementsThatChanged() {
    Program before = program(let("one", "a"), show("two", "a"));
    Statement moved = new Statement(9, "one", "let", "new", let("one", "a").form());
    Program after = program(show("three", "a"), moved);
    Message.Load load = Versions.difference(before, after, false);
    assertThat(load.entries())
        .containsExactly(new Message.Fresh(show("three", "a")), new Message.Kept(0, 9, "new"));
    assertThat(Versions.apply(before, load)).isEqualTo(after);
  }

  @Test
  void closingEndsTheChild() {
    worker.load(program(show("pid", "a")));
    ProcessHandle child = ProcessHandle.of(Long.parseLong(text(0))).orElseThrow();
    worker.close();
    assertThat(child.onExit().join().isAlive()).isFalse();
    assertThatThrownBy(() -> text(0)).isInstanceOf(CancellationException.class);
  }

  private String text(int statement) {
    return worker.evaluate(statement, Layout.FULL, AMPLE).text();
  }

  private static Program program(Statement... statements) {
    return new Program(List.of(statements));
  }

  private static Statement show(String text, String used) {
    return new Statement(0, text, "show", "", new Form.Show(new Expr.Name(used, SPAN)));
  }

  private static Statement let(String text, String name) {
    return new Statement(
        0, text, "let", "", new Form.Let(new Binder(name, SPAN), new Expr.Truth(true, SPAN)));
  }
}
