package org.reclang.eclipse.internal.hover;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypesetterTest {
  @Test
  void markupBecomesSpans() {
    Page page = Typesetter.page("```rec\nF(3)\n```\n\na \\* b\n\n**Value:** `2`");
    assertThat(page.text()).isEqualTo("F(3)\na * b\nValue: 2");
    assertThat(page.spans())
        .containsExactly(
            new Page.Span(0, 4, Page.Style.CODE),
            new Page.Span(11, 17, Page.Style.BOLD),
            new Page.Span(18, 19, Page.Style.CODE));
  }

  @Test
  void aTablesColumnsLineUp() {
    assertThat(Typesetter.page("| n | &emsp;u |\n| ---: | ---: |\n| 10 | \\-1\\|2 |").text())
        .isEqualTo(" n     u\n10  -1|2");
  }

  @Test
  void onlyAnEmbeddedPictureIsShown() {
    Page page = Typesetter.page("a\n\n![plot](data:image/svg+xml;base64,PHN2Zy8+)![b](b.svg)");
    assertThat(page.pictures()).containsExactly(new Page.Picture(2, "<svg/>"));
  }
}
