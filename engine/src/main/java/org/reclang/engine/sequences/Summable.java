package org.reclang.engine.sequences;

import java.util.Optional;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Fold;
import org.reclang.engine.formulas.Operation;
import org.reclang.engine.telescoping.SumRelation;

/**
 * An operation that knows relations for the sums of its values, as a table does by its rule.
 *
 * @hidden
 */
@Internal
public interface Summable extends Operation {
  /** For a sum in n whose summand holds an application of it; empty if none is found. */
  Optional<SumRelation> relationOf(Fold sum);
}
