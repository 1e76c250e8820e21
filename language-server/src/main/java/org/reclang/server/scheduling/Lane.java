package org.reclang.server.scheduling;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.worker.Worker;

/**
 * A thread with a worker process of its own. The owner's monitor guards the choice of work and its
 * interruption, so an interrupt never reaches the next piece of work.
 */
final class Lane {
  /** The scheduler's lanes and the inspector's, which share the memory. */
  private static final int ALL_LANES = Scheduler.SLOW_LANES + 2;

  private static final Duration IDLE = Duration.ofSeconds(15);

  /** A process that holds on to more than this while at rest is replaced. */
  private static final long RESTING_HEAP_BYTES = 80L << 20;

  /** A piece of work. */
  interface Task {
    /** Runs outside the monitor, until done or interrupted. */
    void run(Worker worker);

    /** Runs inside the monitor, however the work ended; with a fault, it must not be retried. */
    void finish(@Nullable RuntimeException fault);
  }

  private final Object monitor;
  private final Supplier<Optional<? extends Task>> source;
  private final boolean standing;
  private final Thread thread = new Thread(this::work, "rec-lane");
  private @Nullable Worker worker;
  private @Nullable Task task;
  private boolean closed;
  private boolean renew;
  private boolean used;
  private boolean worked;

  /**
   * A standing lane keeps a light process ready from its start on. Any other has a process only
   * while it is needed.
   */
  Lane(Object monitor, Supplier<Optional<? extends Task>> source, boolean standing) {
    this.monitor = monitor;
    this.source = source;
    this.standing = standing;
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** Interrupts the running task if it passes the test. */
  void interruptIf(Predicate<Task> test) {
    synchronized (monitor) {
      if (task != null && test.test(task)) thread.interrupt();
    }
  }

  /** Makes the next task start in a new process, which remembers no failure. */
  void renew() {
    synchronized (monitor) {
      renew = used;
      interruptIf(running -> true);
    }
  }

  void close() {
    synchronized (monitor) {
      closed = true;
      dismissWorker();
      monitor.notifyAll();
    }
  }

  private void work() {
    while (true) {
      if (standing) getReady();
      Task next = awaitTask();
      if (next == null) {
        if (isClosed()) return;
        rest();
        continue;
      }
      worked = true;
      RuntimeException fault = null;
      try {
        next.run(worker());
      } catch (CancellationException interrupted) {
        // The task finds itself unfinished.
      } catch (RuntimeException failure) {
        fault = failure;
      }
      synchronized (monitor) {
        task = null;
        Thread.interrupted();
        next.finish(fault);
        monitor.notifyAll();
      }
    }
  }

  private void getReady() {
    try {
      worker();
    } catch (RuntimeException failure) {
      // The first task meets the same failure, and has a statement to report it on.
    }
  }

  /** Null once the lane is closed, or has been idle for a while after work. */
  private @Nullable Task awaitTask() {
    synchronized (monitor) {
      long restAt = System.nanoTime() + IDLE.toNanos();
      while (!closed) {
        task = source.get().orElse(null);
        long left = Duration.ofNanos(restAt - System.nanoTime()).toMillis();
        if (task != null || (worked && left <= 0)) return task;
        try {
          monitor.wait(worked ? left : 0);
        } catch (InterruptedException ending) {
          close();
        }
      }
      return null;
    }
  }

  private boolean isClosed() {
    synchronized (monitor) {
      return closed;
    }
  }

  private void rest() {
    worked = false;
    try {
      if (standing && worker().rest() <= RESTING_HEAP_BYTES) return;
    } catch (CancellationException closing) {
      return;
    }
    synchronized (monitor) {
      dismissWorker();
    }
  }

  private Worker worker() {
    synchronized (monitor) {
      if (closed) throw new CancellationException();
      if (renew) dismissWorker();
      renew = false;
      used |= task != null;
      if (worker == null)
        worker = standing ? Worker.startLightAmong(ALL_LANES) : Worker.startAmong(ALL_LANES);
      return worker;
    }
  }

  private void dismissWorker() {
    if (worker != null) worker.close();
    worker = null;
    used = false;
  }
}
