package org.reclang.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * A process that does a little of everything, so that a {@link Recording} learns what is loaded.
 */
final class Rehearsal {
  private static final List<String> CONVERSATION =
      List.of(
          """
          {"id":1,"method":"initialize","params":{"capabilities":\
          {"workspace":{"inlayHint":{"refreshSupport":true}}}}}\
          """,
          """
          {"method":"initialized","params":{}}\
          """,
          """
          {"method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","version":1,\
          "languageId":"rec","text":"sequence u(n) = u(n-1) + u(n-2), u(0) = 2, u(1) = 1"}}}\
          """,
          """
          {"id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"a:b"},\
          "position":{"line":0,"character":9}}}\
          """,
          """
          {"id":3,"method":"textDocument/inlayHint","params":{"textDocument":{"uri":"a:b"},\
          "range":{"start":{"line":0,"character":0},"end":{"line":1,"character":0}}}}\
          """);

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    InputStream parent = System.in;
    new Thread(() -> haltAfter(parent)).start();
    Main.configure();
    ClassArchive.open().ifPresent(ClassArchive::isDueAfterRun);
    // Else the server below would start a recording of its own.
    System.clearProperty(ClassArchive.PROPERTY);
    HeadStart.take(new String[] {"check", "-"});
    Thread server = new Thread(() -> run(InputStream.nullInputStream(), "lsp"));
    try (PipedOutputStream editor = new PipedOutputStream()) {
      System.setIn(new PipedInputStream(editor, 1 << 16));
      for (String message : CONVERSATION) {
        String frame = "Content-Length: " + message.length() + "\r\n\r\n" + message;
        editor.write(frame.getBytes(StandardCharsets.UTF_8));
      }
      server.start();
      run(program(), "check", "-");
      run(InputStream.nullInputStream(), "check", "--format", "json", "-");
      run(InputStream.nullInputStream(), "solve", "a(n) = 2a(n-1) + n, a(0) = 1");
      run(InputStream.nullInputStream(), "import", "a(n) = 2a(n-1), a(0) = 1");
    }
    server.join();
    System.exit(0);
  }

  static InputStream program() {
    return Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.rec"));
  }

  private static void run(InputStream in, String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(new Terminal(in, nowhere, nowhere, false, false), arguments);
  }

  /** The input ends when the process that started this one does. */
  private static void haltAfter(InputStream parent) {
    try {
      parent.transferTo(OutputStream.nullOutputStream());
    } catch (IOException broken) {
      // That is an end too.
    }
    Runtime.getRuntime().halt(1);
  }
}
