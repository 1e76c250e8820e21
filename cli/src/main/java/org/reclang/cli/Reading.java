package org.reclang.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reclang.dsl.Document;
import org.reclang.dsl.RecReader;
import org.reclang.dsl.syntax.Outline;

/**
 * The command's one reader. Starting it starts Xtext, which can go on while the arguments are
 * parsed.
 */
final class Reading {
  private static @Nullable RecReader reader;

  private Reading() {}

  static void prepare() {
    Thread starter = new Thread(Reading::reader, "rec-start");
    starter.setDaemon(true);
    starter.start();
  }

  static synchronized Document read(byte[] bytes, List<String> expressions) {
    return reader().read(bytes, expressions);
  }

  static synchronized Outline outline(String text) {
    return reader().outline(text);
  }

  private static synchronized RecReader reader() {
    if (reader == null) reader = new RecReader();
    return reader;
  }
}
