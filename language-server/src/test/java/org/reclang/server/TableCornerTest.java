package org.reclang.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableCornerTest extends Served {
  @Test
  void aHoverShowsTheCornerOfATableWithDotsBeyondATriangle() {
    editor.open("sequence P(n, k) = P(n-1, k-1) + P(n-1, k), P(n, 0) = 1, P(n, n) = 1");
    assertThat(editor.wholeHover(0, 9).replaceAll("(?:[\\s\\h$`|]|&emsp;)+", " "))
        .contains("n by k", " 4 1 4 6 4 1 · · · ", " 7 1 7 21 35 35 21 7 1 ");
  }
}
