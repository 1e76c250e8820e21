package org.reclang.interpreter.values;

import java.math.BigInteger;
import org.reclang.engine.scalars.Scalar;

/** A sequence whose terms the evaluator gives, so that they may be deferred numbers or lists. */
public interface Valued {
  Value value(BigInteger index);

  /** Its term at an index that holds symbols. */
  Value formula(Scalar index);

  /** Whether some term is being computed, which a search for the recurrence might need. */
  boolean isBusy();
}
