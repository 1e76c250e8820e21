package org.reclang.interpreter.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.reclang.interpreter.program.Binder;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Form;
import org.reclang.interpreter.program.Program;
import org.reclang.interpreter.program.Span;
import org.reclang.interpreter.program.Statement;
import org.reclang.interpreter.results.Layout;

/**
 * A short conversation that a child has with itself while its parent is still starting the parser.
 * It loads and links the code that nearly every file needs.
 */
final class WarmUp {
  private static final Span SPAN = new Span(0, 1);

  private WarmUp() {}

  /** Takes each request and each answer through the wire, and returns the answers. */
  static List<Message> converse(UnaryOperator<Message> child) {
    Program program = program();
    List<Message> requests = new ArrayList<>();
    requests.add(Versions.difference(new Program(List.of()), program, false));
    for (int i = 0; i < program.statements().size(); i++)
      requests.add(new Message.Evaluate(i, Layout.SHORTENED, 60_000));
    List<Message> answers = new ArrayList<>();
    for (Message request : requests) answers.add(relayed(child.apply(relayed(request))));
    return answers;
  }

  private static Message relayed(Message message) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      new Wire.Writer(bytes).send(message);
      return new Wire.Reader(new ByteArrayInputStream(bytes.toByteArray())).receive();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Program program() {
    Form fibonacci =
        new Form.Recurrence(
            new Binder("F", SPAN),
            new Binder("n", SPAN),
            null,
            sum(
                term(sum(name("n"), true, number(1))),
                false,
                term(sum(name("n"), true, number(2)))),
            null,
            List.of(given(0), given(1)));
    Expr claim =
        new Expr.Comparison(
            List.of(term(number(10)), number(55)), List.of(Expr.Comparator.EQUAL), SPAN);
    return new Program(
        List.of(
            statement("sequence", "F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1", fibonacci),
            statement("show", "F(100)", new Form.Show(term(number(100)))),
            statement("assert", "F(10) == 55", new Form.Assert(claim, null))));
  }

  private static Statement statement(String keyword, String rest, Form form) {
    return new Statement(0, keyword + " " + rest, keyword, "", form);
  }

  private static Form.Given given(int index) {
    return new Form.Given(
        List.of(new Form.Place(name("F"), number(index), SPAN)), number(index), SPAN);
  }

  private static Expr term(Expr index) {
    return new Expr.Call(name("F"), List.of(index), SPAN, SPAN);
  }

  private static Expr sum(Expr first, boolean minus, Expr second) {
    return new Expr.Sum(
        List.of(new Expr.Summand(false, first), new Expr.Summand(minus, second)), SPAN);
  }

  private static Expr.Name name(String name) {
    return new Expr.Name(name, SPAN);
  }

  private static Expr number(int value) {
    return new Expr.Numeral(BigInteger.valueOf(value), BigInteger.ZERO, SPAN);
  }
}
