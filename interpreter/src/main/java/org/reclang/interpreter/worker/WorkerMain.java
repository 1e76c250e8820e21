package org.reclang.interpreter.worker;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.reclang.engine.numbers.Integers;
import org.reclang.interpreter.Interpreter;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;

/** The entry of the child process: an interpreter that answers requests. */
final class WorkerMain {
  private final Interpreter interpreter = new Interpreter();
  private Program program = new Program(List.of());

  private boolean loaded;

  private WorkerMain() {}

  public static void main(String[] arguments) {
    // The parent is still starting its parser, so there is time to load what every program needs.

    Span span = new Span(0, 1);
    Expr sum =
        new Expr.Sum(
            List.of(
                new Expr.Summand(false, new Expr.Name("n", span)),
                new Expr.Summand(true, new Expr.Numeral(BigInteger.ONE, BigInteger.ZERO, span))),
            span);
    Interpreter rehearsal = new Interpreter();
    rehearsal.load(new Program(List.of(new Statement(0, "n", "show", "", new Form.Show(sum)))));
    rehearsal.evaluate(0, Layout.SHORTENED, Duration.ofSeconds(10));
    RequestLoop.serve(new WorkerMain()::answer);
  }

  private Message answer(Message request) {
    if (request instanceof Message.Evaluate r) {
      return new Message.Evaluated(
          interpreter.evaluate(r.statement(), r.layout(), Duration.ofMillis(r.millis())));
    }
    if (request instanceof Message.Describe r) {
      return found(
          interpreter.describe(
              r.statement(), r.offset(), Duration.ofMillis(r.millis()), r.hasty()));
    }
    if (request instanceof Message.Present r)
      return found(interpreter.present(r.statement(), Duration.ofMillis(r.millis())));
    if (request instanceof Message.Survey r)
      return found(interpreter.leads(r.statement(), Duration.ofMillis(r.millis())));
    if (request instanceof Message.Translate r)
      return found(interpreter.routines(r.statement(), Duration.ofMillis(r.millis())));
    if (request instanceof Message.Copy r)
      return found(interpreter.copy(r.statement(), r.offset(), Duration.ofMillis(r.millis())));
    if (request instanceof Message.Actions r) {
      return new Message.Offered(
          interpreter.actions(r.statement(), r.offset(), Duration.ofMillis(r.millis())));
    }
    if (request instanceof Message.Rest) {
      // The first collection only starts the clock by which soft references are dropped.
      System.gc();
      System.gc();
      return new Message.Rested(Runtime.getRuntime().totalMemory());
    }
    if (request instanceof Message.Settle r) {
      interpreter.settle(r.statement(), r.status(), r.explanation());
    } else if (request instanceof Message.Abandon r) {
      interpreter.abandon(r.statement());
    } else {
      program = Versions.apply(program, (Message.Load) request);
      interpreter.load(program);
      if (!loaded) warmUpUnlessOverSoon();
      loaded = true;
    }
    return new Message.Done();
  }

  private static Message found(Optional<? extends Record> value) {
    return new Message.Found(value.orElse(null));
  }

  private static void warmUpUnlessOverSoon() {
    CompletableFuture.delayedExecutor(150, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(Integers::warmUp);
  }
}
