package org.reclang.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(
    name = "prepare",
    description = "Record now the archive that halves Rec's start, as for a container image.")
final class PrepareCommand implements Callable<Integer> {
  private final Terminal terminal;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Optional<ClassArchive> archive = ClassArchive.open();
    if (archive.isPresent() && archive.get().record()) return Main.PASSED;
    terminal.warn(
        "rec: no archive was recorded. That needs the launcher bin/rec, a cache folder that can be"
            + " written (see REC_CACHE), and no other recording under way.");
    return Main.UNUSABLE;
  }
}
