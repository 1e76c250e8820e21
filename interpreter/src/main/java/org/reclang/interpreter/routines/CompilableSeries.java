package org.reclang.interpreter.routines;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reclang.engine.sequences.Sequence;
import org.reclang.interpreter.declarations.Declaration;
import org.reclang.interpreter.notation.Spelling;

/** A series, whose function gives a coefficient for its exponents. */
public interface CompilableSeries {
  /** Its coefficients, if it has one variable. */
  Optional<Sequence> coefficients();

  /**
   * Tables that give the coefficients: one under the title, and those that this needs.
   *
   * @param taken the names that no index may have
   */
  Map<String, Routine> tables(
      String title, Declaration declaration, Spelling spelling, Set<String> taken);
}
