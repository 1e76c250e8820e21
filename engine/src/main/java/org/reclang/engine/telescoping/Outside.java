package org.reclang.engine.telescoping;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reclang.engine.Internal;
import org.reclang.engine.scalars.Symbol;

/** Ends an analysis that has met a formula outside its class. @hidden */
@Internal
public final class Outside extends RuntimeException {
  private final transient @Nullable Symbol index;
  private final int classes;
  private final transient List<List<BigInteger>> suspects = new ArrayList<>();

  /** The reason is a clause in the user's terms. */
  public Outside(String reason) {
    this(reason, null, 0);
  }

  private Outside(String reason, @Nullable Symbol index, int classes) {
    super(reason, null, false, false);
    this.index = index;
    this.classes = classes;
  }

  /** The analysis may succeed on each residue class of an index. */
  static Outside unlessByClasses(Symbol index, BigInteger classes) {
    String reason = "it depends on too many residue classes of its indices";
    return classes.bitLength() > 6
        ? new Outside(reason)
        : new Outside(reason, index, classes.intValue());
  }

  /** The index to be split into classes, if that may help. */
  Optional<Symbol> index() {
    return Optional.ofNullable(index);
  }

  /** The number of those classes, or 0. */
  public int classes() {
    return classes;
  }

  /** Points at which a claim in several indices may well fail or have no value. */
  public List<List<BigInteger>> suspects() {
    return suspects;
  }

  /** Why, as a clause. */
  public String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
