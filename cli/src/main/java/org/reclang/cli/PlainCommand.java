package org.reclang.cli;

import java.util.List;
import java.util.concurrent.Callable;

/**
 * A command that is often called without options. It then needs no parser of arguments, whose start
 * would be a tenth of a short run.
 */
interface PlainCommand extends Callable<Integer> {
  /** Takes arguments of which none is an option, and tells whether they are enough. */
  boolean take(List<String> words);

  @Override
  Integer call();
}
