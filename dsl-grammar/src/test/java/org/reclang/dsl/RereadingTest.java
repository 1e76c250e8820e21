package org.reclang.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reclang.dsl.RecReader.Annotated;

/** Reading an edit by itself must give what reading the whole text gives. */
class RereadingTest {
  private static final RecReader READER = new RecReader();
  private static final String PADDING = "\nshow 1".repeat(12);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let a = 1; show a + 2                       | let a = 100; show a + 2
          let a = 1; show 2; let b = a; show b        | let a = 1; show 222; let b = a; show b
          let a = 1; let b = a; show b                | let a = 1; show a; show 3; let b = a; show b
          show 5; show b; let b = 1                   | show b; let b = 1
          /* old */ let a = 1; show a                 | /* newer */ let a = 1; show a
          let f = 2; show 1/f(3)!                     | let f(k) = 2k; show 1/f(3)!
          param a, b; show b + 1; show b              | param a, b; show a + 1; show b
          let a = 1; let b = 2; show a; show b        | let b = 2; let a = 1; show a; show b
          sequence u(n) = u(n-1), u(0) = 1; show u_3  | sequence u(k) = 2u(k-1), u(0) = 1; show u_3
          """)
  void anEditThatKeepsTheNamesIsReadByItself(String before, String after) {
    Annotated earlier = READER.annotate(before + PADDING);
    assertSame(READER.reread(after + PADDING, earlier).orElseThrow(), after + PADDING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let floor = 1; show 2                  | let floor = 1; show ⌊5/2⌋
          let e = 1; show 2                      | let e = 1; show 2e+1
          let a = 1; show 2                      | let a = 1; let a = 2
          let a = 1; show 2; show a              | let b = 1; show 2; show a
          show 2; show floor(3)                  | let floor = 2; show floor(3)
          show 2; show ⌊3⌋                       | let floor = 2; show ⌊3⌋
          let floor = 2; show ⌊3⌋                | show 2; show ⌊3⌋
          let a = 1; show 2                      | let a = 1; show 2 +
          let a = 1; show 2                      | let a = 1; + 2
          show 2; show 3; show 4                 | show 2 /*; show 3 */; show 4
          show c; show 2                         | show c; show 3
          """)
  void anEditThatReachesFurtherIsNoticed(String before, String after) {
    assertSame(
        READER.annotate(after + PADDING, READER.annotate(before + PADDING)), after + PADDING);
  }

  @Test
  void randomEditsOfTheSamplesAreReadAsWholeTextsAre() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(System.getProperty("texts", "../samples")))) {
      files = all.filter(file -> file.toString().endsWith(".rec")).sorted().toList();
    }
    Random random = new Random(21);
    int shortened = 0;
    for (Path file : files) {
      String text = Files.readString(file) + PADDING;
      Annotated earlier = READER.annotate(text);
      for (int i = 0; i < Integer.getInteger("edits", 40); i++) {
        String edited = edit(text, random);
        Optional<Annotated> read = READER.reread(edited, earlier);
        if (read.isEmpty()) continue;
        assertSame(read.get(), edited);
        shortened++;
        text = edited;
        earlier = read.get();
      }
    }
    assertThat(shortened).isGreaterThan(100);
  }

  /** Replaces a few characters, or a line, by others of the same text. */
  private static String edit(String text, Random random) {
    if (random.nextBoolean()) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      String other = lines.get(random.nextInt(lines.size()));
      if (random.nextBoolean()) lines.remove(other);
      lines.add(random.nextInt(lines.size()), other);
      return String.join("\n", lines);
    }
    int at = random.nextInt(text.length() - 3);
    int from = random.nextInt(text.length() - 3);
    return text.substring(0, at)
        + text.substring(from, from + random.nextInt(4))
        + text.substring(at + random.nextInt(4));
  }

  private static void assertSame(Annotated read, String text) {
    Annotated whole = READER.annotate(text);
    assertThat(read.document().program()).as(text).isEqualTo(whole.document().program());
    assertThat(read.names().all()).as(text).isEqualTo(whole.names().all());
    assertThat(read.outline().pieces()).as(text).isEqualTo(whole.outline().pieces());
    for (int i = 0; i < whole.document().ownStatements(); i++)
      assertThat(read.document().findings(i)).as(text).isEqualTo(whole.document().findings(i));
  }
}
