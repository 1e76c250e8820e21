package org.reclang.cli;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reclang.interpreter.worker.Worker;

/**
 * Starts the parser and a worker while the arguments are still being read, since each of the three
 * takes about as long as the others.
 */
final class HeadStart {
  private static final Set<String> EVALUATING =
      Set.of("solve", "run", "check", "eval", "terms", "compile");

  private static @Nullable Worker ready;

  private HeadStart() {}

  /** Tells whether the arguments ask for an evaluation, and so whether anything was started. */
  static synchronized boolean take(String[] arguments) {
    if (arguments.length < 2 || !EVALUATING.contains(arguments[0])) return false;
    ready = Worker.start();
    Reading.prepare();
    return true;
  }

  /** One of so many workers that may all run at once. The caller closes it. */
  static synchronized Worker worker(int company) {
    if (company > Worker.SMALL_COMPANY) abandon();
    Worker worker = ready == null ? Worker.startAmong(company) : ready;
    ready = null;
    return worker;
  }

  /** Ends the worker if nobody has asked for it. */
  static synchronized void abandon() {
    if (ready != null) ready.close();
    ready = null;
  }
}
