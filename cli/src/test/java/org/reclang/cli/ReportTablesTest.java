package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"markdown", "latex"})
  void theCellsOfATableAreTypeset(String target, @TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("tables.rec"),
            "series D(x, y) = 1/(1 - x - y)\nequation Q(y): y^5 - y - 1 = 0\nshow lambert(Q)");
    Rec run = Rec.run("", "compile", "--to", target, "--out", folder.toString(), source.toString());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readString(Path.of(run.out().strip())))
        .contains("$x^{2}$", "\\ge")
        .doesNotContain("x^2", ">=", "\\>", "\\^", "textasciicircum", "textgreater");
  }
}
