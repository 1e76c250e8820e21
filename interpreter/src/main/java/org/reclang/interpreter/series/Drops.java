package org.reclang.interpreter.series;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reclang.engine.limits.Budget;

/**
 * By how many degrees, at least, the entries that one table needs of another lie below its own. If
 * every cycle drops, each entry comes from earlier ones.
 */
final class Drops {
  private final Map<List<String>, Integer> least = new HashMap<>();

  /** An entry of a table, or one so many degrees below it. */
  record Site(String table, int drop) {
    Site lower(int degrees) {
      return new Site(table, drop + degrees);
    }
  }

  void add(Site user, String needed) {
    least.merge(List.of(user.table, needed), user.drop, Math::min);
  }

  /** By Floyd and Warshall's method. */
  boolean descend(Set<String> tables) {
    for (String middle : tables) {
      for (String from : tables) {
        Budget.check();
        for (String to : tables) {
          Integer first = least.get(List.of(from, middle));
          Integer second = least.get(List.of(middle, to));
          if (first != null && second != null) add(new Site(from, first + second), to);
        }
        if (least.getOrDefault(List.of(from, from), 1) <= 0) return false;
      }
    }
    return true;
  }
}
