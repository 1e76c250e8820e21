package org.reclang.interpreter.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;

/** Sends a program as its difference from the one before. */
final class Versions {
  private Versions() {}

  static Message.Load difference(Program before, Program after, boolean beside) {
    // Sound text has one reading, but whether text is broken depends on the rest of its file.
    Map<String, Integer> sound = new HashMap<>();
    for (int i = 0; i < before.statements().size(); i++) {
      Statement statement = before.statements().get(i);
      if (!(statement.form() instanceof Form.Broken)) sound.put(statement.text(), i);
    }
    List<Message.Entry> entries = new ArrayList<>();
    for (Statement statement : after.statements()) {
      Integer index = statement.form() instanceof Form.Broken ? null : sound.get(statement.text());
      entries.add(
          index == null
              ? new Message.Fresh(statement)
              : new Message.Kept(index, statement.offset(), statement.comment()));
    }
    return new Message.Load(entries, beside);
  }

  static Program apply(Program before, Message.Load load) {
    List<Statement> statements = new ArrayList<>();
    for (Message.Entry entry : load.entries()) {
      if (entry instanceof Message.Kept kept) {
        Statement old = before.statements().get(kept.index());
        statements.add(
            new Statement(kept.offset(), old.text(), old.keyword(), kept.comment(), old.form()));
      } else {
        statements.add(((Message.Fresh) entry).statement());
      }
    }
    return new Program(statements);
  }
}
