package org.reclang.interpreter.worker;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.reclang.engine.numbers.Integers;
import org.reclang.interpreter.Interpreter;
import org.reclang.interpreter.program.Program;

/** The entry of the child process: an interpreter that answers requests. */
final class WorkerMain {
  private final Interpreter interpreter = new Interpreter();
  private Program program = new Program(List.of());
  private boolean busy;

  WorkerMain() {}

  public static void main(String[] arguments) {
    WarmUp.converse(new WorkerMain()::answer);
    RequestLoop.serve(new WorkerMain()::serve);
  }

  private Message serve(Message request) {
    if (!busy) warmUpUnlessOverSoon();
    busy = true;
    return answer(request);
  }

  Message answer(Message request) {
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
      Message.Load load = (Message.Load) request;
      program = Versions.apply(program, load);
      if (load.beside()) interpreter.loadBeside(program);
      else interpreter.load(program);
    }
    return new Message.Done();
  }

  private static Message found(Optional<? extends Record> value) {
    return new Message.Found(value.orElse(null));
  }

  private static void warmUpUnlessOverSoon() {
    Thread later =
        new Thread(
            () -> {
              LockSupport.parkNanos(Duration.ofMillis(150).toNanos());
              Integers.warmUp();
            });
    later.setDaemon(true);
    later.start();
  }
}
