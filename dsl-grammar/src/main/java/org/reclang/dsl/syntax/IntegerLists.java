package org.reclang.dsl.syntax;

/** Finds long lists of plain integers, which are data and need no token or node for each item. */
final class IntegerLists {
  private static final int FEWEST_ITEMS = 50;

  private IntegerLists() {}

  /** The offset after such a list, given that of its opening bracket; or else -1. */
  static int end(String text, int open) {
    int at = open;
    for (int items = 1; ; items++) {
      at = pastSpaces(text, at + 1);
      if (charAt(text, at) == '-') at++;
      int first = at;
      while (charAt(text, at) >= '0' && charAt(text, at) <= '9') at++;
      if (at == first) return -1;
      at = pastSpaces(text, at);
      if (charAt(text, at) != ',')
        return charAt(text, at) == ']' && items >= FEWEST_ITEMS ? at + 1 : -1;
    }
  }

  private static int pastSpaces(String text, int from) {
    int at = from;
    for (char c = charAt(text, at); c == ' ' || c == '\n' || c == '\r' || c == '\t'; )
      c = charAt(text, ++at);
    return at;
  }

  private static char charAt(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }
}
