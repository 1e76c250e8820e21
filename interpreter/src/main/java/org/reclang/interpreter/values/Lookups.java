package org.reclang.interpreter.values;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.reclang.engine.deferred.Deferred;
import org.reclang.engine.scalars.Scalar;
import org.reclang.engine.scalars.Symbol;
import org.reclang.engine.sequences.DefiniteSum;
import org.reclang.engine.sequences.Domain;
import org.reclang.engine.sequences.FormulaSequence;
import org.reclang.engine.sequences.Sequence;
import org.reclang.engine.sequences.Shortcut;
import org.reclang.engine.sequences.Term;
import org.reclang.interpreter.findings.Code;
import org.reclang.interpreter.findings.Failure;

/** Terms of sequences, items of lists, and ranges. */
public final class Lookups {
  /** The most items of a list that is made at one stroke. */
  public static final int LONGEST_LIST = 10_000_000;

  /** Fewer terms than these are not worth the search for a recurrence. */
  private static final int LONG_RUN = 100;

  private Lookups() {}

  public static Value range(BigInteger first, BigInteger last) {
    BigInteger length = last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
    if (length.compareTo(BigInteger.valueOf(LONGEST_LIST)) > 0)
      throw new Failure(
          Code.LIMIT_EXCEEDED, "This range has more than 10^7 members, too many for a list.");
    return Value.of(
        IntStream.range(0, length.intValue())
            .mapToObj(i -> Value.of(first.add(BigInteger.valueOf(i))))
            .toList());
  }

  /** A term, or a list of them for a list of indices. */
  public static Value term(Sequence sequence, Value index) {
    if (index instanceof Value.Items list) return terms(sequence, list);
    Scalar at = Conversions.scalar(index);
    if (sequence instanceof Valued valued)
      return at.isConstant() ? valued.value(Term.integerIndex(sequence, at)) : valued.formula(at);
    if (!at.isConstant()) return Value.of(Term.of(sequence, at));
    BigInteger place = Term.integerIndex(sequence, at);
    return Deferred.term(sequence, place)
        .<Value>map(Value.Big::new)
        .orElseGet(() -> Value.of(sequence.term(place)));
  }

  private static Value terms(Sequence sequence, Value.Items indices) {
    if (indices.items().size() < LONG_RUN || (sequence instanceof Valued valued && valued.isBusy()))
      return Conversions.entrywise(indices, each -> term(sequence, each));
    Shortcut shortcut = new Shortcut(sequence);
    return Conversions.entrywise(
        indices,
        each ->
            each instanceof Value.Num number && number.scalar().isInteger()
                ? shortcut
                    .term(number.scalar().integer())
                    .<Value>map(Value::of)
                    .orElseGet(() -> term(sequence, each))
                : term(sequence, each));
  }

  /** A formula in n at an index; a far one goes by the fast methods of its sequence. */
  public static Value at(Scalar formula, Scalar index) {
    boolean far =
        index.isInteger()
            && index.bits() > (formula.contains(DefiniteSum::is) ? 11 : 16)
            && formula.contains(atom -> !(atom instanceof Symbol));
    return far
        ? term(new FormulaSequence("u", formula, Domain.start(List.of(formula))), Value.of(index))
        : Value.of(formula.substitute(Symbol.N, index));
  }

  /** An item of a list, counted from 1; further indices go into that item. */
  public static Value item(Value list, List<Value> indices) {
    if (indices.isEmpty()) return list;
    if (!(list instanceof Value.Items items))
      throw new Failure(
          Code.TYPE_MISMATCH,
          "Square brackets pick from a list, a sequence or a series, and this is "
              + list.kind()
              + ". For a product, write *.");
    return Conversions.entrywise(
        indices.get(0),
        index -> {
          BigInteger place = Conversions.integer(index);
          int size = items.items().size();
          if (place.signum() <= 0 || place.compareTo(BigInteger.valueOf(size)) > 0) {
            throw new Failure(
                Code.INVALID_ARGUMENT,
                "There is no item "
                    + ValueText.brief(index)
                    + ": "
                    + (size == 0
                        ? "the list is empty."
                        : "the items are numbered from 1 to " + size + "."));
          }
          return item(items.items().get(place.intValue() - 1), indices.subList(1, indices.size()));
        });
  }
}
