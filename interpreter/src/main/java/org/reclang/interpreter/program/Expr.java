package org.reclang.interpreter.program;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.reclang.engine.numbers.Integers;

/**
 * An expression as it was written. Brackets straight after an operand are always a {@link Call}
 * here; whether they are a product depends on the operand's value, so the evaluator settles it.
 */
public sealed interface Expr {
  Span span();

  /** The number mantissa * 10^exponent. */
  record Numeral(BigInteger mantissa, BigInteger exponent, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of();
    }
  }

  record Truth(boolean value, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of();
    }
  }

  /** A use of a name: bound, else declared in the file, else built in. */
  record Name(String name, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of();
    }
  }

  /** An expression in round brackets. */
  record Group(Expr inner, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(inner);
    }
  }

  record ListOf(List<Expr> items, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return items;
    }
  }

  /**
   * A long list of plain integers, which is kept as its text until it is evaluated.
   *
   * @param text runs of digits, some directly after a minus sign, between commas and brackets
   */
  record IntegerList(String text, Span span) implements Expr {
    private static final int LONG_DIGITS = 18;

    @Override
    public List<Expr> children() {
      return List.of();
    }

    /** Gives each item's place in the statement, and its value. */
    public void forEach(BiConsumer<Span, BigInteger> receiver) {
      int at = 0;
      while (at < text.length()) at = read(at, receiver);
    }

    private int read(int from, BiConsumer<Span, BigInteger> receiver) {
      int end = from;
      long small = 0;
      for (char c = text.charAt(end); c >= '0' && c <= '9'; c = text.charAt(++end))
        small = 10 * small + (c - '0');
      if (end == from) return from + 1;
      BigInteger size =
          end - from <= LONG_DIGITS
              ? BigInteger.valueOf(small)
              : Integers.parse(text.substring(from, end));
      boolean negative = text.charAt(from - 1) == '-';
      receiver.accept(
          new Span(span.start() + from - (negative ? 1 : 0), span.start() + end),
          negative ? size.negate() : size);
      return end;
    }

    /** The same list with a node for each item. */
    public ListOf unpacked() {
      List<Expr> items = new ArrayList<>();
      forEach(
          (place, value) -> {
            Expr size = new Numeral(value.abs(), BigInteger.ZERO, place);
            items.add(value.signum() < 0 ? new Negation(size, place) : size);
          });
      return new ListOf(items, span);
    }
  }

  /** The items of a list that is written out. */
  static Optional<List<Expr>> itemsOf(Expr expr) {
    if (expr instanceof IntegerList packed) return itemsOf(packed.unpacked());
    return expr instanceof ListOf list ? Optional.of(list.items()) : Optional.empty();
  }

  /** {@code target(arguments)}; {@code brackets} covers the brackets and what they hold. */
  record Call(Expr target, List<Expr> arguments, Span brackets, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return Stream.concat(Stream.of(target), arguments.stream()).toList();
    }
  }

  record Index(Expr target, List<Expr> indices, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return Stream.concat(Stream.of(target), indices.stream()).toList();
    }
  }

  record Factorial(Expr operand, boolean twice, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  record Power(Expr base, Expr exponent, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(base, exponent);
    }
  }

  record Negation(Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  /** How a factor is joined to those before it. The first factor has {@code TIMES}. */
  enum Joint {
    TIMES,
    OVER,
    BESIDE
  }

  record Factor(Joint joint, Expr expr) {}

  record Product(List<Factor> factors, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      Expr[] children = new Expr[factors.size()];
      Arrays.setAll(children, i -> factors.get(i).expr());
      return List.of(children);
    }
  }

  record Summand(boolean subtracted, Expr expr) {}

  record Sum(List<Summand> summands, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return summands.stream().map(Summand::expr).toList();
    }
  }

  record Range(Expr first, Expr last, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(first, last);
    }
  }

  record Mod(Expr value, Expr modulus, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(value, modulus);
    }
  }

  /** The six comparisons. */
  enum Comparator {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST
  }

  /** A chain such as {@code a < b <= c}, with one comparator fewer than operands. */
  record Comparison(List<Expr> operands, List<Comparator> comparators, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return operands;
    }
  }

  record Not(Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }
  }

  record And(List<Expr> operands, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return operands;
    }
  }

  record Or(List<Expr> operands, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return operands;
    }
  }

  /** {@code function(variable = range, body)}; the variable is bound in the body alone. */
  record Fold(Name function, Binder variable, Expr range, Expr body, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(function, range, body);
    }

    @Override
    public List<Binder> boundIn(int child) {
      return child == 2 ? List.of(variable) : List.of();
    }
  }

  /** {@code function(variable: left = right, body)}; the variable is bound in all three. */
  record OverRoots(Name function, Binder variable, Expr left, Expr right, Expr body, Span span)
      implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(function, left, right, body);
    }

    @Override
    public List<Binder> boundIn(int child) {
      return child > 0 ? List.of(variable) : List.of();
    }
  }

  /** The expressions directly inside this one, in the order of the text. */
  List<Expr> children();

  /** The names that it binds in one of those. */
  default List<Binder> boundIn(int child) {
    return List.of();
  }
}
