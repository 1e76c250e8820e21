package org.reclang.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import org.reclang.server.ServerLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements PlainCommand {
  private static final Duration FOR_FIRST_RESULTS = Duration.ofSeconds(5);

  /** Some clients add this by themselves. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public boolean take(List<String> words) {
    return words.isEmpty();
  }

  @Override
  public Integer call() {
    Thread recorder =
        new Thread(
            () -> ClassArchive.open().filter(ClassArchive::isWanted).ifPresent(LspCommand::record));
    recorder.start();
    try {
      return ServerLauncher.run();
    } finally {
      recorder.interrupt();
      Uninterruptibles.joinUninterruptibly(recorder);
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
