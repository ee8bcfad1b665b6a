package org.labelpack.attribute;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.And;
import org.geotools.api.filter.BinaryLogicOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.Or;
import org.geotools.api.filter.PropertyIsBetween;
import org.geotools.api.filter.PropertyIsGreaterThan;
import org.geotools.api.filter.PropertyIsGreaterThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLessThan;
import org.geotools.api.filter.PropertyIsLessThanOrEqualTo;
import org.geotools.api.filter.PropertyIsLike;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.temporal.After;
import org.geotools.api.filter.temporal.Before;
import org.geotools.api.filter.temporal.BinaryTemporalOperator;
import org.geotools.api.filter.temporal.During;
import org.geotools.api.filter.temporal.TEquals;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Binds parsed ECQL to a layer's columns. Where GeoTools would convert or compare a value wrongly,
 * an {@link Operand} takes its place.
 */
final class Binder extends DuplicatingFilterVisitor {
  private final Formulas formulas;
  private final String role;

  Binder(Formulas formulas, String role) {
    this.formulas = formulas;
    this.role = role;
  }

  @Override
  public Object visit(PropertyName property, @Nullable Object extra) {
    String name = property.getPropertyName();
    if (formulas.isZoom(name)) {
      return ff.literal(formulas.zoom);
    } else if (name.isEmpty() || formulas.isGeometry(name)) {
      return ff.property(name.isEmpty() ? name : formulas.column(role, name));
    }
    Formula column = formulas.stored(role, name);
    return new Operand(
        property, true, feature -> feature instanceof SimpleFeature row ? column.value(row) : null);
  }

  @Override
  public Object visit(Literal literal, @Nullable Object extra) {
    return literal.getValue() instanceof String text
        ? ff.literal(Operand.normalized(text))
        : literal;
  }

  @Override
  public Object visit(Function function, @Nullable Object extra) {
    String name = function.getName();
    if (name.matches("(?i)property.*")) {
      formulas.useAll();
    }
    if (!formulas.allowedFunction.test(name)) {
      throw new IllegalArgumentException(
          "%s: the function %s is not allowed in a style; compute the value in the data"
              .formatted(role, name));
    } else if (name.matches("(?i)numberFormat2?") && function.getParameters().size() > 1) {
      return withoutMinusZero(function);
    } else if (!name.matches(
        "(?i)Concatenate|strConcat|jsonPointer|(greater|less)(Equal)?Than|between")) {
      return super.visit(function, extra);
    }
    List<Expression> parts = function.getParameters().stream().map(this::bind).toList();
    if (name.equalsIgnoreCase("jsonPointer")) {
      return new Operand(
          function,
          true,
          row -> JsonText.find(Operand.text(parts.get(0), row), Operand.text(parts.get(1), row)));
    } else if (name.matches("(?i).*Concat.*")) {
      Stream<Operand> texts = parts.stream().map(this::withBreaks).map(Operand::asText);
      return ff.function(name, texts.toArray(Expression[]::new));
    }
    Expression[] sides = new Expression[parts.size()];
    Arrays.setAll(sides, i -> Operand.comparedWith(parts.get(i), parts.get(i == 0 ? 1 : 0)));
    Function comparison = ff.function(name, sides);
    return new Operand(
        comparison,
        false,
        row ->
            Arrays.stream(sides).allMatch(side -> side.evaluate(row) != null)
                && Objects.equals(comparison.evaluate(row), true));
  }

  @Override
  public Object visit(PropertyIsGreaterThan filter, @Nullable Object extra) {
    return compare(filter.getExpression1(), filter.getExpression2(), ff::greater);
  }

  @Override
  public Object visit(PropertyIsGreaterThanOrEqualTo filter, @Nullable Object extra) {
    return compare(filter.getExpression1(), filter.getExpression2(), ff::greaterOrEqual);
  }

  @Override
  public Object visit(PropertyIsLessThan filter, @Nullable Object extra) {
    return compare(filter.getExpression1(), filter.getExpression2(), ff::less);
  }

  @Override
  public Object visit(PropertyIsLessThanOrEqualTo filter, @Nullable Object extra) {
    return compare(filter.getExpression1(), filter.getExpression2(), ff::lessOrEqual);
  }

  @Override
  public Object visit(PropertyIsBetween filter, @Nullable Object extra) {
    return ff.and(
        compare(filter.getExpression(), filter.getLowerBoundary(), ff::greaterOrEqual),
        compare(filter.getExpression(), filter.getUpperBoundary(), ff::lessOrEqual));
  }

  @Override
  public Object visit(PropertyIsLike filter, @Nullable Object extra) {
    return ff.like(
        bind(filter.getExpression()),
        Operand.normalized(filter.getLiteral()),
        filter.getWildCard(),
        filter.getSingleChar(),
        filter.getEscape(),
        filter.isMatchingCase());
  }

  @Override
  public Object visit(Before filter, @Nullable Object extra) {
    return compareTimes(filter, ff::before);
  }

  @Override
  public Object visit(After filter, @Nullable Object extra) {
    return compareTimes(filter, ff::after);
  }

  @Override
  public Object visit(During filter, @Nullable Object extra) {
    return compareTimes(filter, ff::during);
  }

  @Override
  public Object visit(TEquals filter, @Nullable Object extra) {
    return compareTimes(filter, ff::tequals);
  }

  @Override
  public Object visit(Or filter, @Nullable Object extra) {
    return ff.or(terms(filter, Or.class));
  }

  @Override
  public Object visit(And filter, @Nullable Object extra) {
    return ff.and(terms(filter, And.class));
  }

  /** Java formats -0.04 to one decimal as -0.0, where a map shows 0.0. */
  private Expression withoutMinusZero(Function format) {
    Expression[] parts = format.getParameters().stream().map(this::bind).toArray(Expression[]::new);
    Function given = ff.function(format.getName(), parts);
    Function zero = withNumber(given, 0.0);
    Function minusZero = withNumber(given, -0.0);
    return new Operand(
        given,
        false,
        row -> {
          Object text = given.evaluate(row);
          return text != null && text.equals(minusZero.evaluate(row)) ? zero.evaluate(row) : text;
        });
  }

  private Function withNumber(Function format, double number) {
    Expression[] parts = format.getParameters().toArray(Expression[]::new);
    parts[1] = ff.literal(number);
    return ff.function(format.getName(), parts);
  }

  /** The parser nests a chain of terms as deeply as it is long, so this does not recurse. */
  private List<Filter> terms(Filter chain, Class<? extends BinaryLogicOperator> kind) {
    List<Filter> terms = new ArrayList<>();
    Deque<Filter> pending = new ArrayDeque<>(List.of(chain));
    while (!pending.isEmpty()) {
      Filter next = pending.removeLast();
      if (kind.isInstance(next)) {
        pending.addAll(kind.cast(next).getChildren());
      } else {
        terms.add((Filter) next.accept(this, null));
      }
    }
    return terms;
  }

  private Filter compareTimes(
      BinaryTemporalOperator filter, BiFunction<Expression, Expression, Filter> test) {
    return test.apply(
        Operand.asInstant(bind(filter.getExpression1())),
        Operand.asInstant(bind(filter.getExpression2())));
  }

  private Filter compare(
      Expression left, Expression right, BiFunction<Expression, Expression, Filter> test) {
    Expression one = bind(left);
    Expression other = bind(right);
    return test.apply(Operand.comparedWith(one, other), Operand.comparedWith(other, one));
  }

  /** As in other label engines, a backslash and n in a text to be joined is a line break. */
  private Expression withBreaks(Expression part) {
    return role.endsWith("text")
            && part instanceof Literal literal
            && literal.getValue() instanceof String text
        ? ff.literal(text.replace("\\n", "\n"))
        : part;
  }

  private Expression bind(Expression part) {
    return (Expression) part.accept(this, null);
  }
}
