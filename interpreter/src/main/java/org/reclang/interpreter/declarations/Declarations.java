package org.reclang.interpreter.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Dependencies;
import org.reclang.interpreter.program.Names;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;

/** The statements of one version of a file, each made ready when it is first needed. */
public final class Declarations {
  private final Program program;
  private final Rooms rooms;
  private final Dependencies dependencies;
  private final List<Declaration> all = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** Takes over whatever has the same key among the known ones, and adds its own to those. */
  public Declarations(Program program, Rooms rooms, Map<String, Declaration> known) {
    this.rooms = rooms;
    this.program = program;
    this.dependencies = new Dependencies(program);

    for (int i = 0; i < program.statements().size(); i++) {
      Statement statement = program.statements().get(i);
      all.add(
          known.computeIfAbsent(
              dependencies.key(i), key -> new Declaration(statement, key, rooms)));
      statement.form().declared().forEach(binder -> names.add(binder.name()));
    }
  }

  public Map<String, Declaration> byKey() {
    Map<String, Declaration> byKey = new HashMap<>();
    all.forEach(declaration -> byKey.put(declaration.key(), declaration));
    return byKey;
  }

  public Rooms rooms() {
    return rooms;
  }

  public Program program() {
    return program;
  }

  /** Every name that the file declares. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  public OptionalInt declarationOf(String name) {
    return dependencies.declarationOf(name);
  }

  /** The statement after it and all that it needs have been evaluated as declarations. */
  public Declaration ready(int statement) {
    NavigableSet<Integer> pending = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(dependencies.groupOf(statement)));
    while (!open.isEmpty()) {
      int group = open.pop();
      List<Integer> members = dependencies.groups().get(group);
      if (members.stream().allMatch(member -> all.get(member).state() != Declaration.State.PENDING)
          || !pending.add(group)) continue;
      members.forEach(
          member ->
              dependencies
                  .direct(member)
                  .forEach(needed -> open.push(dependencies.groupOf(needed))));
    }
    pending.forEach(group -> declare(dependencies.groups().get(group)));
    return all.get(statement);
  }

  private void declare(List<Integer> members) {
    List<Declaration> group = members.stream().map(all::get).toList();
    for (Declaration member : group) {
      for (String name : Names.usedBy(member.statement().form()))
        dependencies
            .declarationOf(name)
            .ifPresent(needed -> member.needs().put(name, all.get(needed)));
    }
    boolean finished = false;
    try {
      new Group(group).declare(rooms.offering(Declarer.class));
      finished = true;
    } finally {
      if (!finished) group.forEach(Declaration::reset);
    }
  }

  /** Marks a declaration that could not be finished, so that its users are skipped. */
  public void abandon(int statement, List<Finding> why) {
    if (all.get(statement).state() != Declaration.State.PENDING) return;
    why.forEach(all.get(statement)::report);
    all.get(statement).settle(Declaration.State.FAILED);
    dependencies
        .groups()
        .get(dependencies.groupOf(statement))
        .forEach(member -> all.get(member).settle(Declaration.State.SKIPPED));
  }

  /** Keeps what a statement has come to elsewhere, without making it ready. */
  public void keep(int statement, Object result) {
    all.get(statement).keep(result);
  }
}
