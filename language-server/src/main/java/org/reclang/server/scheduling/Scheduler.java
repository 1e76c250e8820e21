package org.reclang.server.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.worker.Worker;

/**
 * Evaluates the statements of all open files. One lane runs the quick rounds and several run the
 * slow ones; one of those never takes a statement for the whole of the time limit.
 */
public final class Scheduler implements AutoCloseable {
  static final int SLOW_LANES = 3;

  private final List<Agenda> agendas = new ArrayList<>();
  private final List<Lane> lanes = new ArrayList<>();
  private Duration limit;
  private int inLastRound;

  /** Starts the quick lane's process. */
  public Scheduler(Duration limit) {
    this.limit = limit;
    lanes.add(new Lane(this, this::nextQuick, true));
    for (int i = 0; i < SLOW_LANES; i++) lanes.add(new Lane(this, this::nextSlow, false));
    lanes.forEach(Lane::start);
  }

  /** Moves a file on to a version, and stops the work on statements that it no longer has. */
  public synchronized void update(Agenda agenda, Version version, boolean saved) {
    agenda.adopt(version, saved);
    // The file that was touched last is the one being looked at.
    agendas.remove(agenda);
    agendas.add(0, agenda);
    interruptStale();
    notifyAll();
  }

  /** Gives up the statements of a file that await a result. */
  public synchronized void stop(Agenda agenda) {
    agenda.stop();
    interruptStale();
  }

  /** Stops all work on a file. */
  public synchronized void remove(Agenda agenda) {
    agendas.remove(agenda);
    interruptStale();
  }

  /** Sets the time limit, and tries again the statements that it may decide otherwise. */
  public synchronized void limit(Duration next) {
    limit = next;
    lanes.forEach(Lane::renew);
    agendas.forEach(Agenda::reconsider);
    notifyAll();
  }

  @Override
  public void close() {
    lanes.forEach(Lane::close);
  }

  private void interruptStale() {
    for (Lane lane : lanes) lane.interruptIf(task -> ((Attempt) task).isStale());
  }

  private Optional<Attempt> nextQuick() {
    return take(Round.GLANCE, Round.SHORT, true).or(() -> take(Round.SHORT, Round.SHORT, true));
  }

  private Optional<Attempt> nextSlow() {
    boolean room = inLastRound < SLOW_LANES - 1;
    return take(Round.LONG, Round.LAST, room)
        .or(() -> room ? take(Round.LAST, Round.LAST, true) : Optional.empty());
  }

  /** A statement due in a round; it is given the longer one at once if that delays no other. */
  private Optional<Attempt> take(Round due, Round longer, boolean room) {
    for (Agenda agenda : agendas) {
      if (!agenda.hasReady(due)) continue;
      int statement = agenda.take(due);
      boolean alone = room && agendas.stream().noneMatch(any -> any.hasReady(due));
      Round round = alone ? longer : due;
      if (round == Round.LAST) inLastRound++;
      return Optional.of(new Attempt(agenda, statement, round));
    }
    return Optional.empty();
  }

  private final class Attempt implements Lane.Task {
    private final Agenda agenda;
    private final Version version;
    private final int statement;
    private final Round round;
    private final Duration allowed = limit;
    private final List<Integer> abandoned;
    private final List<Integer> prerequisites;
    private @Nullable Outcome outcome;
    private boolean overran;

    Attempt(Agenda agenda, int statement, Round round) {
      this.agenda = agenda;
      this.statement = statement;
      this.round = round;
      version = agenda.version();
      abandoned = agenda.abandoned();
      prerequisites = round.isSlow() ? agenda.slowAncestors(statement) : List.of();
    }

    boolean isStale() {
      return !agendas.contains(agenda) || !agenda.needs(version.key(statement));
    }

    @Override
    public void run(Worker worker) {
      worker.load(version.program());
      abandoned.forEach(worker::abandon);
      // Another process may have evaluated these, and their time is not this statement's.
      for (int needed : prerequisites) worker.evaluate(needed, Layout.SHORTENED, allowed);
      outcome = worker.attempt(statement, Layout.BRIEF, allowed, round.patience()).orElse(null);
      overran = outcome == null;
    }

    @Override
    public void finish(@Nullable RuntimeException fault) {
      if (round == Round.LAST) inLastRound--;
      String key = version.key(statement);
      if (fault != null) agenda.complete(key, failure(fault), round);
      else if (outcome != null && allowed.equals(limit)) agenda.complete(key, outcome, round);
      else agenda.postpone(key, overran ? round.next() : round);
    }

    private Outcome failure(RuntimeException fault) {
      Span span = version.program().statements().get(statement).span();
      String message = "Rec could not evaluate this: " + fault.getMessage();
      return new Outcome(
          Status.ERROR, "", List.of(new Finding(Code.INTERNAL_ERROR, span, message)));
    }
  }
}
