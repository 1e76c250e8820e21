package org.reclang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Windows's prompt drops a ^ that is not in quotes, so its launcher asks for an echo. */
class EchoTest {
  @Test
  void theOptionOfWindowssLauncherRepeatsWhatArrived() throws IOException {
    String launcher = Files.readString(Path.of("../dist/src/main/bin/rec.cmd"));
    String property =
        Pattern.compile("-D(\\S*echo)=true")
            .matcher(launcher)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    System.setProperty(property, "true");
    try {
      assertThat(Rec.run("", "eval", "-", "210").err()).contains("evaluating 210");
    } finally {
      System.clearProperty(property);
    }
    assertThat(Rec.run("", "eval", "-", "210").err()).isEmpty();
  }
}
