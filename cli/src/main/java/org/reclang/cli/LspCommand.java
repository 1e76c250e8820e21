package org.reclang.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.reclang.server.ServerLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private static final Duration FOR_FIRST_RESULTS = Duration.ofSeconds(5);

  /** Some clients add this by themselves. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() throws InterruptedException {
    Thread recorder =
        new Thread(
            () -> ClassArchive.open().filter(ClassArchive::isWanted).ifPresent(LspCommand::record));
    recorder.start();
    try {
      return ServerLauncher.run();
    } finally {
      recorder.interrupt();
      recorder.join();
    }
  }

  /** An editor will be opened again, so its server records at once, after the first results. */
  private static void record(ClassArchive archive) {
    try {
      Thread.sleep(FOR_FIRST_RESULTS.toMillis());
      archive.record();
    } catch (InterruptedException serverEnded) {
      // The next server will do it.
    }
  }
}
