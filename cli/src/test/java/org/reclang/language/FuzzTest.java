package org.reclang.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reclang.dsl.Document;
import org.reclang.dsl.RecReader;
import org.reclang.dsl.editing.Surroundings;
import org.reclang.dsl.formatting.Formatter;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;
import org.reclang.interpreter.findings.Finding;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Names;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;
import org.reclang.interpreter.results.Outcome;
import org.reclang.interpreter.results.Status;
import org.reclang.interpreter.worker.Worker;

/**
 * Any text ends in results or diagnostics, and never in an internal error or a value that belies
 * itself. {@code -Dfuzz.minutes=20} runs each test for so long, and {@code -Dfuzz.seed} moves to
 * other cases.
 */
class FuzzTest {
  private static final Duration LIMIT = Duration.ofMillis(400);
  private static final RecReader READER = new RecReader();

  private final Map<String, String> faults = new TreeMap<>();

  private void fuzz(int cases, Function<RandomPrograms, String> source, Consumer<String> check)
      throws IOException {
    List<String> seeds = new ArrayList<>();
    try (Stream<Path> samples = Files.walk(ProgramsTest.ROOT.resolve("samples"));
        Stream<Path> tests = Files.walk(Path.of("src/test/resources"))) {
      for (Path file :
          Stream.concat(samples, tests)
              .filter(path -> path.toString().endsWith(".rec"))
              .sorted()
              .toList()) seeds.add(Files.readString(file));
    }
    long end = System.nanoTime() + Duration.ofMinutes(Long.getLong("fuzz.minutes", 0)).toNanos();
    long first = Long.getLong("fuzz.seed", 0);
    long seed = first;
    for (; seed < first + cases || System.nanoTime() < end; seed++) {
      String text = source.apply(new RandomPrograms(new Random(seed * 0x9E3779B97F4A7C15L), seeds));
      try {
        check.accept(text);
      } catch (RuntimeException | AssertionError fault) {
        fault(Failure.internal(fault).getMessage(), "seed " + seed);
      }
    }
    if (seed > first + cases) System.out.println(seed - first + " programs");
    assertThat(faults).isEmpty();
  }

  /** A long run reports each kind of fault as it is first met. */
  private void fault(String kind, String example) {
    if (faults.putIfAbsent(kind, example) == null) System.out.println(kind + "\n    " + example);
  }

  @Test
  void reading() throws IOException {
    fuzz(
        200,
        programs -> programs.mutant(false),
        text -> {
          RecReader.Annotated read = READER.annotate(text);
          Document document = read.document();
          for (int i = 0; i < document.ownStatements(); i++) {
            int origin = document.program().statements().get(i).offset();
            for (Finding finding : document.findings(i))
              assertThat(origin + finding.span().end())
                  .isBetween(origin + finding.span().start(), text.length());
          }
          assertThat(READER.read(text).program().equals(document.program()))
              .as("the command reads what an editor reads")
              .isTrue();
          for (int offset = 0; offset <= text.length(); offset += 37) {
            Surroundings here = new Surroundings(text, read.outline(), offset);
            assertThat(Stream.of(here.variables(), here.keywords(), here.calls()))
                .doesNotContainNull();
          }
          String formatted = Formatter.format(text, READER::outline);
          assertThat(Formatter.format(formatted, READER::outline).equals(formatted))
              .as("formatting is stable")
              .isTrue();
        });
  }

  @Test
  void evaluating() throws IOException {
    try (Worker worker = Worker.start()) {
      Iterator<Integer> turns = IntStream.iterate(0, turn -> turn + 1).iterator();
      fuzz(
          24,
          programs -> turns.next() % 8 == 7 ? programs.mutant(true) : programs.generated(),
          text -> evaluate(text, worker));
    }
  }

  private void evaluate(String text, Worker worker) {
    Program program = READER.read(text).program();
    worker.load(program);
    List<String> laws = new ArrayList<>();
    for (int i = 0; i < program.statements().size(); i++) {
      Statement statement = program.statements().get(i);
      Outcome outcome = worker.evaluate(i, Layout.SHORTENED, LIMIT);
      outcome.findings().stream()
          .filter(finding -> finding.code() == Code.INTERNAL_ERROR)
          .forEach(finding -> fault(finding.message(), context(program, statement)));
      if (outcome.status() == Status.ERROR || RandomPrograms.PRELUDE.contains(statement.text()))
        continue;
      if (statement.form() instanceof Form.Show show && outcome.status() == Status.OK)
        laws.addAll(laws(statement.source(show.value().span()), outcome.text()));
      try {
        int place = Math.floorMod(statement.text().hashCode(), statement.text().length() + 1);
        worker.describe(i, place, LIMIT);
        worker.actions(i, place, LIMIT);
        worker.copy(i, place, LIMIT);
        worker.present(i, LIMIT);
        worker.routines(i, LIMIT);
      } catch (IllegalStateException internal) {
        fault(internal.getMessage(), context(program, statement));
      }
    }
    Program checks = READER.read(text + "\n" + String.join("\n", laws)).program();
    worker.load(checks);
    for (int i = program.statements().size(); i < checks.statements().size(); i++) {
      Outcome outcome = worker.evaluate(i, Layout.BRIEF, LIMIT);
      if (outcome.status() == Status.FAILED
          || outcome.findings().stream().anyMatch(finding -> finding.code() == Code.INTERNAL_ERROR))
        fault(context(checks, checks.statements().get(i)), outcome.findings().get(0).message());
    }
  }

  /**
   * Claims that may be undecided or meaningless, but never false: a value reads back, and a formula
   * gives the terms.
   */
  private static List<String> laws(String shown, String printed) {
    if (printed.matches("(?s).*([…≈\n]| = |guess|undecided).*")) return List.of();
    Matcher formula = Pattern.compile("(?:closed_form|general_term)\\((u\\d)\\)").matcher(shown);
    if (!formula.matches()) return List.of("assert (" + shown + ") == (" + printed + ")");
    return IntStream.of(0, 1, 2, 5)
        .mapToObj(
            k ->
                "assert subs(" + printed + ", n, " + k + ") == " + formula.group(1) + "(" + k + ")")
        .toList();
  }

  private static String context(Program program, Statement statement) {
    Set<String> used = Names.usedBy(statement.form());
    return Stream.concat(
            program.statements().stream()
                .filter(
                    other ->
                        !RandomPrograms.PRELUDE.contains(other.text())
                            && other.form().declared().stream()
                                .anyMatch(binder -> used.contains(binder.name()))),
            Stream.of(statement))
        .map(Statement::text)
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
