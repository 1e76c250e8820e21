package org.reclang.dsl.syntax;

import java.text.Normalizer;

/** The characters of names and numerals, and the one form that each is known by. */
public final class Spelling {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
  private static final String ON_THE_LINE = "0123456789+-n";
  private static final String DASHES = "−–‐‑‒－";

  private Spelling() {}

  /** A name or numeral with superscripts lowered, plain minus signs and accents composed. */
  public static String plain(String written) {
    if (isAscii(written)) return written;
    StringBuilder plain = new StringBuilder(written.length());
    written.chars().forEach(c -> plain.append(isMinus(c) ? '-' : lowered((char) c)));
    if (written.chars().allMatch(Subscripts::isLow)) {
      for (int i = 0; i < plain.length(); i++)
        plain.setCharAt(i, Subscripts.raised(plain.charAt(i)));
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) return false;
    }
    return true;
  }

  static char lowered(char c) {
    return isSuperscript(c) ? ON_THE_LINE.charAt(SUPERSCRIPTS.indexOf(c)) : c;
  }

  static boolean isSuperscript(int c) {
    return c >= 0x80 && SUPERSCRIPTS.indexOf(c) >= 0;
  }

  static boolean isMinus(int c) {
    return c == '-' || DASHES.indexOf(c) >= 0;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean startsName(int c) {
    return c == '_' || (Character.isLetter(c) && !isSuperscript(c));
  }

  /** Many scripts write their vowels and accents as combining marks. */
  static boolean continuesName(int c) {
    int type = Character.getType(c);
    return startsName(c)
        || Character.isDigit(c)
        || (c >= '₀' && c <= '₉')
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Also the invisible characters that pasting brings, and the end-of-file mark of DOS. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT
        || endsLine(c)
        || c == 0x1A;
  }
}
