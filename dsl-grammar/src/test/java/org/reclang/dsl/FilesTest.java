package org.reclang.dsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.program.Expr;

class FilesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void decodes(String charset, boolean mark) throws IOException {
    String text = "param é show é² × 2 – 1";
    Document document = read(((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
    assertThat(document.text()).isEqualTo(text);
    assertThat(codes(document)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anyLineEndEndsAComment(String end) {
    Document document = Texts.READER.read("// a" + end + end + " show 1");
    assertThat(document.lines().position(document.program().statements().get(0).offset()))
        .isEqualTo(new Lines.Position(2, 1));
    assertThat(document.lines().line(0)).isEqualTo("// a");
  }

  @Test
  void binaryDataIsOneError() throws IOException {
    byte[] noise = new byte[100_000];
    new Random(1).nextBytes(noise);
    assertThat(codes(read(noise))).containsExactly(Code.SYNTAX);
  }

  @Test
  void aFileMayHoldSixteenMegabytes() throws IOException {
    String full = "#" + "x".repeat((16 << 20) - 1);
    assertThat(codes(read(full.getBytes(StandardCharsets.UTF_8)))).isEmpty();
    assertThat(codes(read((full + "x").getBytes(StandardCharsets.UTF_8))))
        .containsExactly(Code.LIMIT_EXCEEDED);
  }

  @Test
  void bracketsMayBeAThousandDeep() {
    assertThat(
            codes(
                Texts.READER.read("show " + "1 + 2 * -abs(".repeat(1000) + "n" + ")".repeat(1000))))
        .isEmpty();
    assertThat(codes(Texts.READER.read("show " + "(".repeat(1001) + "n" + ")".repeat(1001))))
        .containsExactly(Code.LIMIT_EXCEEDED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1^|", "-|", "not |", "| !", "| mod 2", "|(1)"})
  void longChainsAreReadOrRefused(String around) {
    int bar = around.indexOf('|');
    for (int length : new int[] {4000, 100_000}) {
      String text =
          "show "
              + around.substring(0, bar).repeat(length)
              + "1"
              + around.substring(bar + 1).repeat(length);
      assertThat(codes(Texts.READER.read(text)))
          .isEqualTo(length == 4000 ? List.of() : List.of(Code.LIMIT_EXCEEDED));
    }
  }

  @Test
  void longSumsAndListsAreFlat() {
    assertThat(Texts.shown("param x show x" + " + x".repeat(99_999)).children()).hasSize(100_000);
    assertThat(Expr.itemsOf(Texts.shown("show [1" + ", 1".repeat(99_999) + "]")).orElseThrow())
        .hasSize(100_000);
  }

  @Test
  void thousandsOfStatementsLink() {
    String text =
        IntStream.range(0, 5000)
            .mapToObj(i -> "let a" + i + " = a" + (i + 1))
            .collect(joining("\n"));
    assertThat(codes(Texts.READER.read(text))).containsExactly(Code.UNKNOWN_NAME);
  }

  private static Document read(byte[] bytes) throws IOException {
    return Texts.READER.read(bytes, List.of());
  }

  private static List<Code> codes(Document document) {
    return Texts.findings(document).stream().map(found -> found.finding().code()).toList();
  }
}
