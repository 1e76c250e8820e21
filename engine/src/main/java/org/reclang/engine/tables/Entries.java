package org.reclang.engine.tables;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.reclang.engine.Internal;
import org.reclang.engine.formulas.Piecewise;
import org.reclang.engine.limits.Lazy;
import org.reclang.engine.numbers.LongModulus;
import org.reclang.engine.scalars.Scalar;

/**
 * The entries in the top line of a plan. One sweep gives them all, exactly or modulo a number.
 *
 * @hidden
 */
@Internal
public final class Entries {
  private final Plan plan;
  private final Written written;
  private final Lazy<LongFunction<Scalar>> exact = new Lazy<>();
  private final Map<BigInteger, LongFunction<BigInteger>> residues = new HashMap<>();

  /** The definition as it was written, for the pieces that are no polynomials. */
  public interface Written {
    /** The entry at a place, given those that it may call. */
    Scalar entry(List<BigInteger> place, Map<List<BigInteger>, Scalar> called);
  }

  public Entries(Plan plan, Written written) {
    this.plan = plan;
    this.written = written;
  }

  /** The entry with this last index. */
  public Scalar exact(long index) {
    return exact
        .get(
            () ->
                LimbSweep.of(plan)
                    .map(Entries::inLimbs)
                    .orElseGet(() -> inScalars(UnaryOperator.identity())))
        .apply(index);
  }

  private static LongFunction<Scalar> inLimbs(LimbSweep sweep) {
    LongFunction<long[]> limbs =
        Tiling.of(sweep)
            .map(Tiling::run)
            .orElseGet(
                () -> {
                  Sweep.Stored<long[][]> line = sweep.run();
                  return index -> line.items()[(int) (index - line.first())];
                });
    return index -> Scalar.of(sweep.integer(limbs.apply(index)));
  }

  private LongFunction<Scalar> inScalars(UnaryOperator<Scalar> reduce) {
    Sweep.Stored<Scalar[]> line = new ScalarSweep(plan, written, reduce).run();
    return index -> line.items()[(int) (index - line.first())];
  }

  /**
   * Its residue, if the plan has residues; an error where a denominator on the way has no inverse.
   */
  public BigInteger residue(long index, BigInteger modulus) {
    return residues.computeIfAbsent(modulus, this::modulo).apply(index);
  }

  private LongFunction<BigInteger> modulo(BigInteger modulus) {
    if (modulus.bitLength() > 1 && modulus.bitLength() <= LongModulus.MAX_BITS) {
      Sweep.Stored<long[]> line = new WordSweep(plan, modulus).run();
      return index -> BigInteger.valueOf(line.items()[(int) (index - line.first())]);
    }
    LongFunction<Scalar> line =
        inScalars(value -> Scalar.of(Piecewise.residue(value.rational(), modulus)));
    return index -> line.apply(index).integer();
  }
}
