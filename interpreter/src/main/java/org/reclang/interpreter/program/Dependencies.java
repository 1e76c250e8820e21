package org.reclang.interpreter.program;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.reclang.engine.limits.Lazy;

/** Which statements each statement of a program needs. Instances are immutable. */
public final class Dependencies {
  private final Program program;
  private final Map<String, Integer> declarations = new HashMap<>();
  private final List<List<Integer>> direct = new ArrayList<>();
  private final List<List<Integer>> groups;
  private final int[] groupOf;
  private final Lazy<String[]> keys = new Lazy<>();

  public Dependencies(Program program) {
    this.program = program;
    List<Statement> statements = program.statements();
    for (int i = 0; i < statements.size(); i++) {
      for (Binder binder : statements.get(i).form().declared())
        declarations.putIfAbsent(binder.name(), i);
    }
    for (Statement statement : statements) {
      direct.add(
          Names.usedBy(statement.form()).stream()
              .map(declarations::get)
              .filter(Objects::nonNull)
              .distinct()
              .toList());
    }
    groups = components(direct);
    groupOf = new int[statements.size()];

    for (int g = 0; g < groups.size(); g++) {
      for (int member : groups.get(g)) groupOf[member] = g;
    }
  }

  /** The strong components, each sorted, and each after those that it points to. */
  private static List<List<Integer>> components(List<List<Integer>> edges) {
    // Most files declare each name before its use.
    List<List<Integer>> singly = new ArrayList<>();
    for (List<Integer> needed : edges) {
      if (!needed.isEmpty() && Collections.max(needed) > singly.size()) break;
      singly.add(List.of(singly.size()));
    }
    if (singly.size() == edges.size()) return Collections.unmodifiableList(singly);
    Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    IntStream.range(0, edges.size()).forEach(graph::addVertex);
    for (int user = 0; user < edges.size(); user++) {
      for (int needed : edges.get(user)) graph.addEdge(user, needed);
    }
    // Gabow's algorithm completes a component only after all that it reaches.
    return new GabowStrongConnectivityInspector<>(graph)
        .stronglyConnectedSets().stream()
            .map(members -> members.stream().sorted().toList())
            .toList();
  }

  /** The statement that declares a name. */
  public OptionalInt declarationOf(String name) {
    Integer index = declarations.get(name);
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** The statements that declare the names which this one uses. */
  public List<Integer> direct(int statement) {
    return direct.get(statement);
  }

  /** All statements, in groups that need each other; a group comes after those that it needs. */
  public List<List<Integer>> groups() {
    return groups;
  }

  /** The place in {@link #groups()} of a statement's group. */
  public int groupOf(int statement) {
    return groupOf[statement];
  }

  /** A digest of the statement and all that it needs. Equal keys give equal outcomes. */
  public synchronized String key(int statement) {
    return keys.get(this::allKeys)[statement];
  }

  private String[] allKeys() {
    String[] all = new String[groupOf.length];
    groups.forEach(group -> assignKeys(group, all));
    return all;
  }

  private void assignKeys(List<Integer> group, String[] keys) {
    StringBuilder shared = new StringBuilder();
    for (int member : group) {
      shared.append(source(member));
      for (int needed : direct.get(member))
        shared.append(groupOf[needed] == groupOf[member] ? "" : keys[needed]).append(',');
    }
    String common = digest(shared.toString());
    for (int i = 0; i < group.size(); i++) keys[group.get(i)] = common + i;
  }

  private String source(int index) {
    Statement statement = program.statements().get(index);
    return (statement.form() instanceof Form.Broken ? "!" : "")
        + statement.text().length()
        + ":"
        + statement.text();
  }

  private static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("Every Java platform has SHA-256", missing);
    }
  }
}
