package org.reclang.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.reclang.dsl.scoping.FileScope;
import org.reclang.dsl.syntax.Kind;
import org.reclang.dsl.syntax.Token;
import org.reclang.dsl.xtext.model.Call;
import org.reclang.dsl.xtext.model.Comparison;
import org.reclang.dsl.xtext.model.Conjunction;
import org.reclang.dsl.xtext.model.Denial;
import org.reclang.dsl.xtext.model.Disjunction;
import org.reclang.dsl.xtext.model.Expression;
import org.reclang.dsl.xtext.model.Factor;
import org.reclang.dsl.xtext.model.Factorial;
import org.reclang.dsl.xtext.model.Fold;
import org.reclang.dsl.xtext.model.Group;
import org.reclang.dsl.xtext.model.Index;
import org.reclang.dsl.xtext.model.IntegerList;
import org.reclang.dsl.xtext.model.ListOf;
import org.reclang.dsl.xtext.model.NameUse;
import org.reclang.dsl.xtext.model.Numeral;
import org.reclang.dsl.xtext.model.OverRoots;
import org.reclang.dsl.xtext.model.Power;
import org.reclang.dsl.xtext.model.Product;
import org.reclang.dsl.xtext.model.Radical;
import org.reclang.dsl.xtext.model.Range;
import org.reclang.dsl.xtext.model.Residue;
import org.reclang.dsl.xtext.model.Rounded;
import org.reclang.dsl.xtext.model.Signed;
import org.reclang.dsl.xtext.model.Sum;
import org.reclang.dsl.xtext.model.Summand;
import org.reclang.dsl.xtext.model.Truth;
import org.reclang.interpreter.program.Expr;
import org.reclang.interpreter.program.Span;

/** Lowers the expressions of one statement, and collects the names that do not resolve. */
final class Expressions {
  private final Site site;
  private final Signs signs;
  private final List<Token> tokens;
  private final List<NameUse> unresolved = new ArrayList<>();

  Expressions(Site site, List<Token> tokens) {
    this.site = site;
    this.tokens = tokens;
    this.signs = new Signs(site, this::lower);
  }

  List<NameUse> unresolved() {
    return unresolved;
  }

  Expr lower(Expression expression) {
    if (expression instanceof NameUse use) return name(use);
    if (expression instanceof Numeral numeral) return Numerals.lower(numeral, site);
    if (expression instanceof Truth e) return new Expr.Truth(e.isHolds(), site.span(e));
    if (expression instanceof Group e) return new Expr.Group(lower(e.getInner()), site.span(e));
    if (expression instanceof ListOf e) return new Expr.ListOf(all(e.getItems()), site.span(e));
    if (expression instanceof IntegerList e)
      return new Expr.IntegerList(site.source(site.span(e)), site.span(e));
    if (expression instanceof Rounded e)
      return Signs.applied(
          e.isUp() ? "ceil" : "floor", e, List.of(lower(e.getInner())), site.span(e));
    if (expression instanceof Radical e) return signs.root(e, lower(e.getOperand()), e);
    Optional<Expr> signed = signs.lower(expression);
    if (signed.isPresent()) return signed.get();
    if (expression instanceof Call e) return call(e);
    if (expression instanceof Sum e) return sum(e);
    if (expression instanceof Product e) return product(e);
    if (expression instanceof Signed e) {
      Expr operand = lower(e.getOperand());
      return e.isNegative() ? new Expr.Negation(operand, site.span(e)) : operand;
    }
    if (expression instanceof Power e) {
      return new Expr.Power(lower(e.getBase()), lower(e.getExponent()), site.span(e));
    }
    if (expression instanceof Index e) return index(e);
    if (expression instanceof Factorial e) {
      return new Expr.Factorial(lower(e.getOperand()), e.isTwice(), site.span(e));
    }
    if (expression instanceof Range e) {
      return new Expr.Range(lower(e.getFirst()), lower(e.getLast()), site.span(e));
    }
    if (expression instanceof Residue e) {
      return new Expr.Mod(lower(e.getValue()), lower(e.getModulus()), site.span(e));
    }
    if (expression instanceof Comparison e) return comparison(e);
    if (expression instanceof Denial e) return new Expr.Not(lower(e.getOperand()), site.span(e));
    if (expression instanceof Conjunction e)
      return new Expr.And(all(e.getOperands()), site.span(e));
    if (expression instanceof Disjunction e) return new Expr.Or(all(e.getOperands()), site.span(e));
    if (expression instanceof Fold e) {
      return new Expr.Fold(
          name(e.getFunction()),
          site.binder(e.getVariable()),
          lower(e.getRange()),
          lower(e.getBody()),
          site.span(e));
    }
    if (!(expression instanceof OverRoots e))
      throw new IllegalStateException("no lowering for " + expression.eClass().getName());
    return new Expr.OverRoots(
        name(e.getFunction()),
        site.binder(e.getVariable()),
        lower(e.getLeft()),
        lower(e.getRight()),
        lower(e.getBody()),
        site.span(e));
  }

  private Expr.Name name(NameUse use) {
    EObject symbol = use.getSymbol();
    Expr.Name written = site.name(use);
    if (symbol == null || symbol.eIsProxy()) unresolved.add(use);
    else if (symbol.eContainer() == null && FileScope.SIGNS.containsKey(written.name()))
      return Signs.builtIn(use.getSymbol().getName(), use, written.span());
    return written;
  }

  /** A subscript of a sequence or function is its argument; that of a list or series, an index. */
  private Expr index(Index index) {
    Expr target = lower(index.getTarget());
    Span span = site.span(index);
    Span brackets = new Span(target.span().end(), span.end());
    return Signs.takesArguments(index.getTarget()) && !site.source(brackets).endsWith("]")
        ? new Expr.Call(target, all(index.getIndices()), brackets, span)
        : new Expr.Index(target, all(index.getIndices()), span);
  }

  private List<Expr> all(List<Expression> expressions) {
    List<Expr> lowered = new ArrayList<>();
    for (Expression expression : expressions) lowered.add(lower(expression));
    return List.copyOf(lowered);
  }

  private Expr call(Call call) {
    Expr target = lower(call.getTarget());
    Span span = site.span(call);
    Span brackets = new Span(openingAfter(target.span().end()), span.end());
    return new Expr.Call(target, all(call.getArguments()), brackets, span);
  }

  /** The number of the first token from an offset on. */
  private int tokenAt(int offset) {
    Token key = new Token(Kind.OPEN, site.inFile(offset), site.inFile(offset), -1);
    int found = Collections.binarySearch(tokens, key, Comparator.comparingInt(Token::start));
    return found < 0 ? -1 - found : found;
  }

  private int openingAfter(int offset) {
    int index = tokenAt(offset);
    while (tokens.get(index).kind() != Kind.OPEN) index++;
    return site.span(tokens.get(index).start(), tokens.get(index).end()).start();
  }

  private Expr sum(Sum sum) {
    List<Expr.Summand> summands = new ArrayList<>();
    summands.add(new Expr.Summand(false, lower(sum.getFirst())));
    for (Summand summand : sum.getRest()) {
      summands.add(new Expr.Summand(summand.isSubtracted(), lower(summand.getValue())));
    }
    return new Expr.Sum(List.copyOf(summands), site.span(sum));
  }

  private Expr product(Product product) {
    List<Signs.Written> factors = new ArrayList<>();
    factors.add(new Signs.Written(Expr.Joint.TIMES, product.getFirst()));
    for (Factor factor : product.getRest()) {
      Expr.Joint joint = Expr.Joint.BESIDE;
      if (factor.isTimes()) joint = Expr.Joint.TIMES;
      if (factor.isOver()) joint = Expr.Joint.OVER;
      factors.add(new Signs.Written(joint, factor.getValue()));
    }
    List<Expr.Factor> lowered = signs.factors(factors);
    return lowered.size() == 1
        ? lowered.get(0).expr()
        : new Expr.Product(lowered, site.span(product));
  }

  private Expr comparison(Comparison comparison) {
    List<Expr.Comparator> comparators =
        comparison.getComparators().stream().map(c -> Expr.Comparator.valueOf(c.name())).toList();
    return new Expr.Comparison(all(comparison.getOperands()), comparators, site.span(comparison));
  }
}
