package org.reclang.interpreter.worker;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.editing.Leads;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.findings.Fix;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Description;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Presentation;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.routines.Routine;

/**
 * An interpreter in a child JVM, which is replaced when it dies or does not stop in time.
 *
 * <p>One thread at a time makes requests. To cancel one, interrupt that thread: the call throws
 * {@link CancellationException} once the work has stopped, and the worker stays fit for use. Any
 * thread may {@link #close()}.
 */
public final class Worker implements AutoCloseable {
  /** The system property that names a class-data archive for the child to start from. */
  public static final String ARCHIVE_PROPERTY = "rec.worker.archive";

  /**
   * The system property that names a folder in which each child lists the classes for that archive.
   */
  public static final String RECORD_ARCHIVE_PROPERTY = "rec.worker.record";

  /** A worker that is one of at most so many has the memory of one that is alone. */
  public static final int SMALL_COMPANY = 2;

  private static final Duration GRACE = Duration.ofMillis(1500);
  private static final Duration STOPPING = Duration.ofMillis(500);
  private static final Duration LOADING = Duration.ofMinutes(5);
  private static final Duration LONGEST = Duration.ofDays(365);
  private static final Program EMPTY = new Program(List.of());

  private final Class<?> main;
  private final Tuning tuning;
  private final long heapBytes;
  private volatile ChildProcess child;
  private volatile boolean closed;
  private Program program = EMPTY;
  private final BitSet abandoned = new BitSet();
  private Program childsProgram = EMPTY;
  private final BitSet childsAbandoned = new BitSet();
  private int restarts;
  private boolean remembers;

  Worker(Class<?> main, Tuning tuning, int company) {
    this.tuning = tuning;
    this.main = main;
    heapBytes = heapAmong(company, Runtime.getRuntime().maxMemory());
    child = new ChildProcess(main, tuning, heapBytes);
  }

  /** Returns at once, while the child starts; so call it ahead of need. */
  public static Worker start() {
    return startAmong(1);
  }

  /** Starts one of so many workers, which may all run at once. */
  public static Worker startAmong(int company) {
    return new Worker(WorkerMain.class, Tuning.FAST, company);
  }

  /** The same, for short work now and then: it is slower on large numbers, and far smaller. */
  public static Worker startLightAmong(int company) {
    return new Worker(WorkerMain.class, Tuning.LIGHT, company);
  }

  /** Starts one that keeps its values for every program, and not only the last, while they fit. */
  public static Worker startRemembering() {
    Worker worker = start();
    worker.remembers = true;
    return worker;
  }

  /** Has the child give back the memory that it can, and tells how many bytes its heap has then. */
  public long rest() {
    return ask(new Message.Rest(), LOADING, LONGEST) instanceof Message.Rested rested
        ? rested.heapBytes()
        : 0;
  }

  /** Passes on what came of an assertion in another worker, so that this one need not prove it. */
  public void settle(int statement, Outcome outcome) {
    if (!outcome.explanation().isEmpty())
      ask(new Message.Settle(statement, outcome.status(), outcome.explanation()), LOADING, LONGEST);
  }

  /**
   * Java gives this process a quarter of the memory of its machine or container, unless told
   * otherwise. No worker gets more, and all together get at most twice that.
   */
  private static long heapAmong(int company, long own) {
    return own / Math.max(SMALL_COMPANY, company) * SMALL_COMPANY;
  }

  /** Makes this the program that requests refer to. Only its changed statements are sent. */
  @SuppressWarnings("ReferenceEquality") // Comparing contents would walk both trees.
  public void load(Program next) {
    if (next != program) abandoned.clear();
    program = next;
  }

  /** Sends the loaded program now and not with the next request, and tells whether it arrived. */
  public boolean synchronize() {
    return catchUp() instanceof Message.Done;
  }

  /** Records that a declaration of the loaded program is past the limits, so its users skip. */
  public void abandon(int statement) {
    abandoned.set(statement);
  }

  /** Evaluates a statement. Passing a limit, or the death of the child, is a finding. */
  public Outcome evaluate(int statement, Layout layout, Duration limit) {
    return attempt(statement, layout, limit, LONGEST.multipliedBy(2)).orElseThrow();
  }

  /** Like {@link #evaluate}, but gives up without blame when its patience is over. */
  public Optional<Outcome> attempt(
      int statement, Layout layout, Duration limit, Duration patience) {
    Message answer = ask(new Message.Evaluate(statement, layout, millis(limit)), limit, patience);
    if (answer instanceof Message.Stopped) return Optional.empty();
    Statement source = program.statements().get(statement);
    Outcome outcome =
        answer instanceof Message.Failed failed
            ? new Outcome(
                Status.ERROR,
                "",
                List.of(new Finding(failed.code(), source.span(), failed.sentence())))
            : ((Message.Evaluated) answer).outcome();
    if (!source.form().declared().isEmpty()
        && (answer instanceof Message.Failed || isPastLimits(outcome))) {
      abandon(statement);
    }
    return Optional.of(outcome);
  }

  /** Whether the statement has no value because it passed a limit. */
  public static boolean isPastLimits(Outcome outcome) {
    return outcome.status() == Status.ERROR
        && outcome.findings().stream().anyMatch(finding -> finding.code() == Code.LIMIT_EXCEEDED);
  }

  /** The hover at an offset within a statement, if there is one within the limit. */
  public Optional<Description> describe(int statement, int offset, Duration limit) {
    return describe(statement, offset, limit, false);
  }

  /** The same; in haste, the slow facts of a name are left out until a patient call finds them. */
  public Optional<Description> describe(int statement, int offset, Duration limit, boolean hasty) {
    return find(
        new Message.Describe(statement, offset, millis(limit), hasty), limit, Description.class);
  }

  /** The statement set out for a reader, if that is done within the limit. */
  public Optional<Presentation> present(int statement, Duration limit) {
    return find(new Message.Present(statement, millis(limit)), limit, Presentation.class);
  }

  /** What can be asked about a declaration, if that is found within the limit. */
  public Optional<Leads.Found> leads(int statement, Duration limit) {
    return find(new Message.Survey(statement, millis(limit)), limit, Leads.Found.class);
  }

  /** The value at an offset within a statement, if there is one within the limit. */
  public Optional<Presentation.Entry> copy(int statement, int offset, Duration limit) {
    return find(
        new Message.Copy(statement, offset, millis(limit)), limit, Presentation.Entry.class);
  }

  /** The ways to compute what a statement declares, if they are found within the limit. */
  public Optional<Routine.Declared> routines(int statement, Duration limit) {
    return find(new Message.Translate(statement, millis(limit)), limit, Routine.Declared.class);
  }

  private <T> Optional<T> find(Message request, Duration limit, Class<T> type) {
    return question(request, limit) instanceof Message.Found found
        ? Optional.ofNullable(type.cast(found.value()))
        : Optional.empty();
  }

  /** The code actions at an offset within a statement that were found within the limit. */
  public List<Fix> actions(int statement, int offset, Duration limit) {
    Message answer = question(new Message.Actions(statement, offset, millis(limit)), limit);
    return answer instanceof Message.Offered offered ? offered.fixes() : List.of();
  }

  /** Passing a limit only leaves a question unanswered, but a fault in Rec must not go unseen. */
  private Message question(Message request, Duration limit) {
    Message answer = ask(request, limit, LONGEST);
    if (answer instanceof Message.Failed failed && failed.code() == Code.INTERNAL_ERROR)
      throw new IllegalStateException(failed.sentence());
    return answer;
  }

  /** Ends the child. A running request, and any later one, is cancelled. */
  @Override
  public synchronized void close() {
    closed = true;
    child.close();
  }

  /** How often the child was replaced, which loses the values of declarations. */
  public int restarts() {
    return restarts;
  }

  private static long millis(Duration limit) {
    return (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toMillis();
  }

  private Message ask(Message request, Duration limit, Duration patience) {
    try {
      Message answer = catchUp();
      if (answer instanceof Message.Done) answer = exchange(request, limit, patience);
      if (closed) throw new CancellationException();
      return answer;
    } finally {
      replaceIfEnded();
    }
  }

  private Message exchange(Message request, Duration limit, Duration patience) {
    if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    Duration longest = Duration.ofMillis(millis(limit)).plus(GRACE);
    boolean impatient = patience.compareTo(limit) < 0 && patience.compareTo(LONGEST) < 0;
    child.send(request);
    try {
      Message answer = child.receive((impatient ? patience : longest).toNanos());
      if (answer != null) return answer;
    } catch (InterruptedException cancelled) {
      stop();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    if (impatient) {
      stop();
      return new Message.Stopped();
    }
    child.kill();
    String seconds = BigDecimal.valueOf(millis(limit), 3).stripTrailingZeros().toPlainString();
    return new Message.Failed(
        Code.LIMIT_EXCEEDED,
        "This ran past the time limit of "
            + seconds
            + " s and was stopped. Ask for less, or raise the limit.");
  }

  private void stop() {
    child.send(new Message.Stop());
    Message answer;
    do {
      answer = awaitWhole(STOPPING);
    } while (answer != null && !(answer instanceof Message.Stopped) && !child.hasEnded());
    if (!(answer instanceof Message.Stopped)) child.kill();
  }

  /** Gives the child the program and what was abandoned. Its start is charged to no statement. */
  @SuppressWarnings("ReferenceEquality")
  private Message catchUp() {
    replaceIfEnded();
    if (closed) throw new CancellationException();
    Message answer = new Message.Done();
    if (childsProgram != program) {
      answer = tell(Versions.difference(childsProgram, program, remembers));
      childsProgram = program;
      childsAbandoned.clear();
    }
    BitSet untold = (BitSet) abandoned.clone();
    untold.andNot(childsAbandoned);
    for (int i = untold.nextSetBit(0);
        i >= 0 && answer instanceof Message.Done;
        i = untold.nextSetBit(i + 1)) {
      answer = tell(new Message.Abandon(i));
      childsAbandoned.set(i);
    }
    return answer;
  }

  private Message tell(Message news) {
    child.send(news);
    Message answer = awaitWhole(LOADING);
    if (answer instanceof Message.Done) return answer;
    child.kill();
    return answer != null
        ? answer
        : new Message.Failed(Code.LIMIT_EXCEEDED, "The file is too large to evaluate.");
  }

  /** Waits through interrupts, which would otherwise leave an answer for the next request. */
  private @Nullable Message awaitWhole(Duration longest) {
    long deadline = System.nanoTime() + longest.toNanos();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return child.receive(deadline - System.nanoTime());
        } catch (InterruptedException later) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) Thread.currentThread().interrupt();
    }
  }

  private synchronized void replaceIfEnded() {
    if (closed || !child.hasEnded()) return;
    child.kill();
    child = new ChildProcess(main, tuning, heapBytes);
    childsProgram = EMPTY;
    childsAbandoned.clear();
    restarts++;
  }
}
