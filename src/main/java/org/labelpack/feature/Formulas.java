package org.labelpack.feature;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a layer's expressions. Column names match in any letter case, and {@code zoom} is the
 * zoom level unless the layer has such a column. Numbers and plain column names skip the ECQL
 * parser, which takes long to load.
 */
public final class Formulas {
  private final SimpleFeatureType schema;
  private final List<String> columns;
  private final double zoom;
  private final Predicate<String> allowedFunction;

  public Formulas(SimpleFeatureType schema, double zoom, Predicate<String> allowedFunction) {
    this.schema = schema;
    this.zoom = zoom;
    this.allowedFunction = allowedFunction;
    columns =
        schema.getAttributeDescriptors().stream().map(AttributeDescriptor::getLocalName).toList();
  }

  /** An empty source gives no value. The role names the rule in messages. */
  public Formula compile(String role, String source) {
    double constant = Formula.parse(source);
    if (source.isEmpty() || !Double.isNaN(constant)) {
      Double value = source.isEmpty() ? null : constant;
      return feature -> value;
    }
    if (Names.match(source, columns).isPresent()
        || (source.matches("[\\p{L}_][\\p{L}\\p{N}_]*") && !isZoom(source))) {
      int index = schema.indexOf(column(role, source));
      return feature -> feature.getAttribute(index);
    }
    try {
      Expression expression = (Expression) ECQL.toExpression(source).accept(new Binder(role), null);
      return feature -> evaluate(() -> expression.evaluate(feature));
    } catch (CQLException e) {
      throw unparsable(
          role,
          source,
          "expression, such as sqrt(population) or Concatenate(name, ' ', height)",
          e);
    }
  }

  /** An empty source lets every feature pass. */
  public Predicate<SimpleFeature> filter(String source) {
    if (source.isEmpty()) {
      return feature -> true;
    }
    try {
      Filter filter = (Filter) ECQL.toFilter(source).accept(new Binder("filter"), null);
      return feature -> Objects.equals(evaluate(() -> filter.evaluate(feature)), true);
    } catch (CQLException e) {
      throw unparsable("filter", source, "condition, such as \"class = 'city'\"", e);
    }
  }

  /** The column's own spelling. */
  public String column(String role, String name) {
    return Names.match(name, columns)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s: layer %s has no column '%s'; its columns are %s"
                        .formatted(
                            role,
                            schema.getTypeName(),
                            Names.shorten(name),
                            Names.list(Features.attributeNames(schema)))));
  }

  private boolean isZoom(String name) {
    return name.equalsIgnoreCase("zoom") && Names.match(name, columns).isEmpty();
  }

  /** GeoTools' functions throw on a null or a value of the wrong type. That means no value here. */
  private static @Nullable Object evaluate(Supplier<@Nullable Object> expression) {
    try {
      return expression.get();
    } catch (RuntimeException e) {
      return null;
    }
  }

  private IllegalArgumentException unparsable(
      String role, String source, String kind, CQLException cause) {
    String why =
        String.valueOf(cause.getMessage())
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("\\.? ?Parsing ?:.*", "");
    return new IllegalArgumentException(
        "%s: '%s' is not an ECQL %s (%s); the columns of %s are %s"
            .formatted(
                role,
                Names.shorten(source),
                kind,
                Names.shorten(why),
                schema.getTypeName(),
                Names.list(Features.attributeNames(schema))),
        cause);
  }

  private final class Binder extends DuplicatingFilterVisitor {
    private final String role;

    Binder(String role) {
      this.role = role;
    }

    @Override
    public Object visit(PropertyName property, @Nullable Object extra) {
      String name = property.getPropertyName();
      return isZoom(name)
          ? ff.literal(zoom)
          : ff.property(name.isEmpty() ? name : column(role, name));
    }

    @Override
    public Object visit(
        org.geotools.api.filter.expression.Function function, @Nullable Object extra) {
      if (!allowedFunction.test(function.getName())) {
        throw new IllegalArgumentException(
            role
                + ": the function "
                + function.getName()
                + " is not allowed in a style; compute the value in the data");
      }
      if (!function.getName().matches("(?i)Concatenate|strConcat")) {
        return super.visit(function, extra);
      }
      return ff.function(
          function.getName(),
          function.getParameters().stream()
              .map(part -> new AsText((Expression) part.accept(this, extra)))
              .toArray(Expression[]::new));
    }
  }

  /** Left alone, GeoTools would join a number to a text as 1.4E8. */
  private record AsText(Expression part) implements Expression {
    @Override
    public Object evaluate(@Nullable Object feature) {
      return Formula.format(part.evaluate(feature));
    }

    @Override
    public <T> T evaluate(@Nullable Object feature, Class<T> type) {
      return type.cast(evaluate(feature));
    }

    @Override
    public Object accept(ExpressionVisitor visitor, @Nullable Object extra) {
      return part.accept(visitor, extra);
    }
  }
}
