package org.reclang.engine.growth;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reclang.engine.numbers.Ball;
import org.reclang.engine.numbers.ComplexBall;
import org.reclang.engine.numbers.Rational;
import org.reclang.engine.scalars.Elementary;
import org.reclang.engine.scalars.Powers;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Signs;
import org.reclang.engine.sequences.Recurrence;
import org.reclang.engine.sequences.Sequence;

/**
 * Finds which formal solutions a sequence is made of, and with what constants. They are fitted to
 * terms at two distances, and the digits on which both fits agree are kept. The result is a guess
 * unless {@link Dominance} proves the largest solution to be present, and even then the constant is
 * {@link Fitted}.
 */
final class Connection {
  private static final int BITS = 320;
  private static final int NEAREST = 256;
  private static final int FARTHEST = 16_384;
  private static final int LEAST_REACH = 6;
  private static final int LEAST_DIGITS = 4;
  private static final int MOST_DIGITS = 12;

  private final FormulaExpansion formulas;
  private final Sequence sequence;
  private final Recurrence recurrence;

  /** A solution, and its constant as the nearer and the farther terms give it. */
  private record Share(
      FormalSolution solution, Expansion expansion, ComplexBall near, ComplexBall far) {
    Order order() {
      return expansion.largest().getKey();
    }

    int digits(Ball part) {
      if (part.containsZero()) return 0;
      BigInteger bits = part.magnitude().subtract(near.subtract(far).abs().magnitude());
      return (int) Math.max(0, Math.min(MOST_DIGITS, bits.doubleValue() * Math.log10(2) - 1));
    }

    boolean isPresent() {
      return digits(far.abs()) >= LEAST_DIGITS;
    }

    /** Whether the constant shrinks as the terms get farther, as the error of a fit to 0 does. */
    boolean isAbsent() {
      return far.containsZero()
          || Enclosure.isBelow(far.abs().multiply(Enclosure.of(8)), near.abs());
    }
  }

  Connection(FormulaExpansion formulas, Sequence sequence, Recurrence recurrence) {
    this.formulas = formulas;
    this.sequence = sequence;
    this.recurrence = recurrence;
  }

  Expansion expansion() {
    if (recurrence.from() > FARTHEST) throw new NotFound("its recurrence starts too late");
    if (recurrence.order() == 0
        || sequence.terms(recurrence.from(), recurrence.order()).stream().allMatch(Scalar::isZero))
      return formulas.constant(Scalar.ZERO);
    BirkhoffTrjitzinsky formal = new BirkhoffTrjitzinsky(recurrence);
    List<List<BirkhoffTrjitzinsky.Base>> bases = formal.bases();
    Grounds.because("The formal solutions of its recurrence give the possible growths.");
    for (int place = 0; place < bases.size(); place++) {
      List<Share> shares =
          shares(
              bases.get(place).stream()
                  .flatMap(
                      base ->
                          formal.solutions(base, Math.max(LEAST_REACH, formulas.size())).stream())
                  .toList());
      if (shares.stream().noneMatch(Share::isPresent)) continue;
      Expansion rest =
          place + 1 < bases.size()
              ? beyond(bases.get(place).get(0), bases.get(place + 1).get(0))
              : formulas.constant(Scalar.ZERO);
      Share top = shares.get(0);
      boolean alone = shares.size() == 1 || shares.get(1).order().compareTo(top.order()) < 0;
      boolean enough =
          formulas.size() == Growth.SHORTEST
              || (shares.size() > 1
                  && !shares.get(1).order().divide(top.order()).exponent().isEmpty())
              || shares.stream().filter(Share::isPresent).count() == 1;
      Optional<Scalar> proved =
          place == 0 && alone && enough && top.isPresent()
              ? exactConstant(top)
                  .or(
                      () ->
                          Optional.of(constant(top, 0))
                              .filter(any -> new Dominance(sequence, recurrence).isProved(bases)))
              : Optional.empty();
      if (proved.isPresent()) {
        if (shares.size() > 1) rest = Expansion.atMost(shares.get(1).order(), formulas.size());
        return top.expansion.scale(proved.get()).add(rest);
      }
      Grounds.guess();
      for (int i = 0; i < shares.size(); i++) {
        Share share = shares.get(i);
        if (share.isPresent()) rest = rest.add(share.expansion.scale(constant(share, i)));
        else if (!share.isAbsent())
          rest = rest.add(Expansion.atMost(share.order(), formulas.size()));
      }
      return rest;
    }
    throw unsettled();
  }

  /** The fit must agree, since a formula might leave its principal branch on the way. */
  private Optional<Scalar> exactConstant(Share top) {
    Optional<Scalar> constant =
        formulas
            .search(() -> Abelian.constant(sequence, top.solution))
            .filter(
                exact ->
                    Enclosure.isBelow(
                        exact.enclose(BITS).subtract(top.far).abs().multiply(Enclosure.of(1000)),
                        top.far.abs()));
    constant.ifPresent(any -> Grounds.because("Its generating function gives the constant."));
    return constant;
  }

  private static NotFound unsettled() {
    return new NotFound("its terms settle on none of the formal solutions of its recurrence");
  }

  /** A bound on the solutions with the next base, which is far below those with this one. */
  private Expansion beyond(BirkhoffTrjitzinsky.Base base, BirkhoffTrjitzinsky.Base next) {
    Rational kappa = base.kappa().add(next.kappa()).multiply(Rational.HALF);
    Order order = Order.N_LOG_N.exp(Scalar.of(kappa));
    if (kappa.equals(base.kappa())) {
      Scalar between = Signs.abs(base.value()).add(Signs.abs(next.value())).scale(Rational.HALF);
      order = order.multiply(Order.N.exp(Elementary.log(between).subtract(Scalar.of(kappa))));
    }
    return Expansion.atMost(order, formulas.size());
  }

  private Scalar constant(Share share, int place) {
    return part(share, share.far.re(), place + " re")
        .add(part(share, share.far.im(), place + " im").multiply(Powers.I));
  }

  private Scalar part(Share share, Ball value, String which) {
    int digits = share.digits(value);
    if (digits < 1) return Scalar.ZERO;
    return new Fitted(
            "fitted " + which + sequence.identity(),
            value.midpoint().abs().round(digits).orElseThrow(Connection::unsettled))
        .value()
        .multiply(Scalar.of(value.sign().orElseThrow()));
  }

  /**
   * The shares, largest first, from terms so far out that the first that is not absent is clear.
   */
  private List<Share> shares(List<FormalSolution> solutions) {
    List<Expansion> expansions = solutions.stream().map(each -> each.expansion(formulas)).toList();
    long distance = NEAREST + 2 * Math.max(0, recurrence.from());
    for (; distance <= 2 * FARTHEST + NEAREST; distance *= 4) {
      List<Share> shares = new ArrayList<>();
      try {
        List<ComplexBall> near = fit(solutions, distance);
        List<ComplexBall> far = fit(solutions, 2 * distance);
        for (int i = 0; i < solutions.size(); i++)
          shares.add(new Share(solutions.get(i), expansions.get(i), near.get(i), far.get(i)));
      } catch (Ball.TooWide singular) {
        continue;
      }
      shares.sort(Comparator.comparing(Share::order).reversed());
      int wanted = distance < 4 * NEAREST ? MOST_DIGITS - 2 : LEAST_DIGITS;
      if (shares.stream()
          .filter(share -> !share.isAbsent())
          .limit(1)
          .allMatch(share -> share.digits(share.far.abs()) >= wanted)) return shares;
    }
    throw unsettled();
  }

  /** The constants with which the solutions match as many terms, by Gauss's elimination. */
  private List<ComplexBall> fit(List<FormalSolution> solutions, long distance) {
    int count = solutions.size();
    long stride = BigInteger.valueOf(distance / (4L * count)).nextProbablePrime().longValue();
    List<List<ComplexBall>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long n = distance + i * stride;
      rows.add(
          Stream.concat(
                  solutions.stream().map(solution -> solution.at(n, BITS)),
                  Stream.of(sharply(sequence.term(n))))
              .toList());
    }
    for (int column = 0; column < count; column++) {
      int here = column;
      Collections.swap(
          rows,
          column,
          IntStream.range(column, count)
              .boxed()
              .max(Comparator.comparing(i -> rows.get(i).get(here).abs(), Ball::compareMiddles))
              .orElseThrow());
      List<ComplexBall> pivot = rows.get(column);
      if (pivot.get(column).containsZero()) throw new Ball.TooWide();
      for (int i = 0; i < count; i++) {
        if (i == column) continue;
        List<ComplexBall> row = rows.get(i);
        ComplexBall factor = row.get(column).divide(pivot.get(column));
        rows.set(
            i,
            IntStream.rangeClosed(0, count)
                .mapToObj(j -> row.get(j).subtract(factor.multiply(pivot.get(j))))
                .toList());
      }
    }
    return IntStream.range(0, count)
        .mapToObj(i -> rows.get(i).get(count).divide(rows.get(i).get(i)))
        .toList();
  }

  /** A term such as 100! e - 25…01 needs far more bits than it has to show. */
  private static ComplexBall sharply(Scalar term) {
    return term.enclose(term.isRational() ? BITS : Math.toIntExact(BITS + 2 * term.bits()));
  }
}
