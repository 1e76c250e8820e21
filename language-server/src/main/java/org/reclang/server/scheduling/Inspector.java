package org.reclang.server.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.worker.Worker;

/**
 * Answers questions about a place in a file, in a process that runs no statements. Hovers go before
 * actions, and a question that takes long makes way for one that has not yet had a turn. Spare time
 * goes to the facts that the next hovers will want.
 */
public final class Inspector implements AutoCloseable {
  private static final Duration TURN = Duration.ofMillis(200);

  /** A declaration that takes longer than this is not worth evaluating twice on a guess. */
  private static final Duration FOR_FORESIGHT = Duration.ofSeconds(1);

  private static final int MOST_FORESEEN = 5;

  private enum Urgency {
    AWAITED,
    WANTED,
    /** Nobody has asked yet. */
    SPARE
  }

  private final Queue<Question<?>> waiting =
      new PriorityQueue<>(
          Comparator.<Question<?>, Boolean>comparing(Question::isSpare)
              .thenComparingInt(question -> question.turns)
              .thenComparing(question -> question.urgency)
              .thenComparingLong(question -> question.number));
  private final List<Question<?>> spares = new ArrayList<>();
  private final Lane lane;
  private Duration limit;
  private long asked;

  /** Its process starts with the first question, so as not to delay a file's first results. */
  public Inspector(Duration limit) {
    this.limit = limit;
    lane = new Lane(this, this::next, true);
  }

  /** The hover at an offset in a statement. Cancelling the answer stops the work. */
  public CompletableFuture<Optional<Description>> describe(
      Agenda agenda, Version version, int statement, int offset) {
    return ask(
        agenda,
        version,
        Urgency.AWAITED,
        (worker, time) -> {
          agenda.outcome(version.key(statement)).ifPresent(done -> worker.settle(statement, done));
          Optional<Description> found = worker.describe(statement, offset, time, true);
          if (found.isPresent() && !found.get().settled())
            spare(agenda, version, (later, more) -> later.describe(statement, offset, more));
          return found;
        });
  }

  /** Finds the quick facts of the first few declarations that a save has changed. */
  public synchronized void foresee(Agenda agenda, Version version) {
    forget(agenda);
    // Even with none of those, the process can take in the new version before it is asked.
    spare(agenda, version, (worker, time) -> worker.synchronize());
    Duration brief = limit.compareTo(FOR_FORESIGHT) < 0 ? limit : FOR_FORESIGHT;
    IntStream.range(0, version.size())
        .filter(i -> version.form(i) instanceof Form.Named)
        .filter(i -> !version.program().statements().get(i).keyword().equals("let"))
        .filter(i -> agenda.outcome(version.key(i)).isEmpty())
        .limit(MOST_FORESEEN)
        .forEach(i -> spare(agenda, version, (worker, time) -> worker.describe(i, 0, brief, true)));
  }

  /** Gives up the work on a file that nobody has asked for. */
  public synchronized void forget(Agenda agenda) {
    spares.removeIf(question -> question.answer.isDone());
    for (Question<?> question : List.copyOf(spares)) {
      if (question.agenda == agenda) question.answer.cancel(false);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The worker keeps what it finds.
  private void spare(Agenda agenda, Version version, BiFunction<Worker, Duration, ?> work) {
    ask(agenda, version, Urgency.SPARE, work);
  }

  /** The code actions at an offset in a statement. Cancelling the answer stops the work. */
  public CompletableFuture<List<Fix>> actions(
      Agenda agenda, Version version, int statement, int offset) {
    return ask(
        agenda, version, Urgency.WANTED, (worker, time) -> worker.actions(statement, offset, time));
  }

  /** A statement set out for a reader. Cancelling the answer stops the work. */
  public CompletableFuture<Optional<Presentation>> present(
      Agenda agenda, Version version, int statement) {
    return ask(
        agenda,
        version,
        Urgency.WANTED,
        (worker, time) -> {
          agenda.outcome(version.key(statement)).ifPresent(done -> worker.settle(statement, done));
          return worker.present(statement, time);
        });
  }

  /** The value at an offset in a statement, in full. Cancelling the answer stops the work. */
  public CompletableFuture<Optional<Presentation.Entry>> copy(
      Agenda agenda, Version version, int statement, int offset) {
    return ask(
        agenda, version, Urgency.AWAITED, (worker, time) -> worker.copy(statement, offset, time));
  }

  /** Sets the time limit for a question. */
  public synchronized void limit(Duration next) {
    limit = next;
    lane.renew();
  }

  @Override
  public void close() {
    lane.close();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It would only repeat the answer.
  private synchronized <T> CompletableFuture<T> ask(
      Agenda agenda, Version version, Urgency urgency, BiFunction<Worker, Duration, T> work) {
    if (asked == 0) lane.start();
    Question<T> question = new Question<>(agenda, version, urgency, work);
    question.answer.whenComplete(
        (value, cancelled) -> {
          if (cancelled != null) withdraw(question);
        });
    waiting.add(question);
    if (question.isSpare()) spares.add(question);
    notifyAll();
    claimTurn(question);
    return question.answer;
  }

  private synchronized void withdraw(Question<?> question) {
    waiting.remove(question);
    lane.interruptIf(question::equals);
  }

  private synchronized void claimTurn(Question<?> question) {
    if (question.turns > 0 || question.answer.isDone() || question.isSpare()) return;
    lane.interruptIf(
        task ->
            task instanceof Question<?> running
                && (running.isSpare() || System.nanoTime() - running.started > TURN.toNanos()));
    CompletableFuture.delayedExecutor(TURN.toMillis() / 2, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> claimTurn(question));
  }

  private Optional<Question<?>> next() {
    Question<?> question = waiting.poll();
    if (question == null) return Optional.empty();
    question.turns++;
    question.started = System.nanoTime();
    return Optional.of(question);
  }

  private final class Question<T> implements Lane.Task {
    final CompletableFuture<T> answer = new CompletableFuture<>();
    final long number = asked++;
    final Urgency urgency;
    int turns;
    long started;
    private final Agenda agenda;
    private final Version version;
    private final BiFunction<Worker, Duration, T> work;
    private final Duration allowed = limit;

    Question(
        Agenda agenda, Version version, Urgency urgency, BiFunction<Worker, Duration, T> work) {
      this.agenda = agenda;
      this.version = version;
      this.urgency = urgency;
      this.work = work;
    }

    boolean isSpare() {
      return urgency == Urgency.SPARE;
    }

    @Override
    public void run(Worker worker) {
      worker.load(version.program());
      agenda.abandonedIn(version).forEach(worker::abandon);
      answer.complete(work.apply(worker, allowed));
    }

    @Override
    public void finish(@Nullable RuntimeException fault) {
      if (fault != null) answer.completeExceptionally(fault);
      else if (!answer.isDone()) waiting.add(this);
    }
  }
}
