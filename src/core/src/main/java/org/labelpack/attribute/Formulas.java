package org.labelpack.attribute;

import java.util.EmptyStackException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Expression;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a layer's expressions. Column names match in any letter case, and {@code zoom} is the
 * zoom level unless the layer has such a column. Numbers and plain column names skip the ECQL
 * parser, which takes long to load.
 */
public final class Formulas {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_OPERATIONS = 500;

  final double zoom;
  final Predicate<String> allowedFunction;

  private final SimpleFeatureType schema;
  private final List<String> columns;
  private final Set<String> used = new HashSet<>();

  public Formulas(SimpleFeatureType schema, double zoom, Predicate<String> allowedFunction) {
    this.schema = schema;
    this.zoom = zoom;
    this.allowedFunction = allowedFunction;
    columns =
        schema.getAttributeDescriptors().stream().map(AttributeDescriptor::getLocalName).toList();
  }

  /** Warns if the source names a whole JSON column, or is a number that also names a column. */
  public Optional<String> ambiguityNote(String role, String source) {
    if (Names.match(source, columns)
        .filter(name -> schema.getType(name).getBinding() == JsonText.class)
        .isPresent()) {
      return Optional.of(
          "%s: the column %s holds JSON; name a member, as in %2$s.name, which labelpack info lists"
              .formatted(role, source));
    }
    return Double.isNaN(Formula.parse(source)) || !columns.contains(source)
        ? Optional.empty()
        : Optional.of(
            "%s: %s is taken as a number; for the column, write '\"%s\"'"
                .formatted(role, source, source));
  }

  /** Whether a name can stand in a formula without quotes. */
  public static boolean isBareName(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*");
  }

  /** An empty source gives no value. The role is the rule's name, for error messages. */
  public Formula compile(String role, String source) {
    double constant = Formula.parse(source);
    if (source.isEmpty() || !Double.isNaN(constant)) {
      Double value = source.isEmpty() ? null : constant;
      return feature -> value;
    }
    if (Names.match(source, columns).isPresent() || (isBareName(source) && !isZoom(source))) {
      return stored(role, source);
    }
    String kind = "expression, such as sqrt(population) or Concatenate(name, ' ', height)";
    Parsing<Expression> bound =
        text -> (Expression) ECQL.toExpression(text).accept(new Binder(this, role), null);
    Expression expression = parse(role, source, kind, bound);
    return new Formula() {
      @Override
      public @Nullable Object value(SimpleFeature feature) {
        return evaluate(() -> expression.evaluate(feature));
      }

      @Override
      public String text(SimpleFeature feature) {
        return Formula.format(evaluate(() -> Operand.text(expression, feature)));
      }
    };
  }

  /** An empty source lets every feature pass. */
  public Predicate<SimpleFeature> filter(String source) {
    if (source.isEmpty()) {
      return feature -> true;
    }
    Parsing<Filter> bound =
        text -> (Filter) ECQL.toFilter(text).accept(new Binder(this, "filter"), null);
    Filter filter = parse("filter", source, "condition, such as \"class = 'city'\"", bound);
    return feature -> Objects.equals(evaluate(() -> filter.evaluate(feature)), true);
  }

  /** A column, or a path such as tags.name into one that holds JSON. ECQL turns dots to slashes. */
  public Formula stored(String role, String name) {
    String[] path = name.split("[./]", -1);
    Optional<String> whole =
        Names.match(name, columns).or(() -> Names.match(String.join(".", path), columns));
    if (whole.isEmpty() && Names.match(path[0], columns).isPresent()) {
      Formula holder = stored(role, path[0]);
      String pointer = name.substring(path[0].length()).replace("~", "~0").replace('.', '/');
      return feature -> JsonText.find(holder.text(feature), pointer);
    }
    int index =
        schema.indexOf(
            whole.orElseGet(() -> column(role, path.length > 1 ? String.join(".", path) : name)));
    used.add(columns.get(index));
    return feature -> feature.getAttribute(index);
  }

  /** The columns that the expressions compiled so far may read. */
  public Set<String> used() {
    return Set.copyOf(used);
  }

  /** Marks all columns as used, for a function that picks its column by a computed name. */
  void useAll() {
    used.addAll(columns);
  }

  boolean isGeometry(String name) {
    return Names.match(name, columns).map(schema::getDescriptor).orElse(null)
        instanceof GeometryDescriptor;
  }

  /** Returns the name as the layer spells it. A path into a JSON column is returned unchanged. */
  public String columnOrPath(String role, String name) {
    stored(role, name);
    return Names.match(name, columns).orElse(name);
  }

  /** Returns the name as the layer spells it, and throws if there is no such column. */
  String column(String role, String name) {
    Optional<String> found = Names.match(name, columns);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "%s: layer %s has no column '%s'; its columns are %s"
              .formatted(role, schema.getTypeName(), Names.shorten(name), columnList()));
    }
    return found.get();
  }

  private String columnList() {
    return Names.list(Features.attributeNames(schema));
  }

  boolean isZoom(String name) {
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

  private interface Parsing<T> {
    T run(String source) throws CQLException;

    /** The parser's stack underflows on a keyword such as POINT that no coordinates follow. */
    default T runChecked(String source) throws CQLException {
      try {
        return run(source);
      } catch (EmptyStackException e) {
        throw new CQLException("a reserved word is out of place", null, e, source);
      }
    }
  }

  private <T> T parse(String role, String source, String kind, Parsing<T> parsing) {
    int depth = 0;
    int signs = 0;
    for (char letter : source.replaceAll("'[^']*+'|\"[^\"]*+\"", "").toCharArray()) {
      depth += letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
      signs += "+*/".indexOf(letter) >= 0 ? 1 : 0;
      if (depth > MAX_DEPTH || signs > MAX_OPERATIONS) {
        throw tooComplex(role, null);
      }
    }
    try {
      return parseWithColumns(source, parsing);
    } catch (CQLException e) {
      throw unparsable(role, source, kind, e);
    } catch (StackOverflowError e) {
      throw tooComplex(role, e);
    }
  }

  /**
   * Parses a source in which columns may be named by reserved words. A column named id is always
   * quoted, as {@code id IN (1, 2)} would otherwise test feature ids. Other columns are quoted only
   * if the source does not parse as it is written.
   */
  private <T> T parseWithColumns(String source, Parsing<T> parsing) throws CQLException {
    Predicate<String> isId = "id"::equalsIgnoreCase;
    Predicate<String> isColumn = word -> Names.match(word, columns).isPresent();
    try {
      return parsing.runChecked(ReservedWords.quoted(source, isId.and(isColumn)));
    } catch (CQLException asWritten) {
      try {
        return parsing.runChecked(ReservedWords.quoted(source, isId.or(isColumn)));
      } catch (CQLException quoted) {
        asWritten.addSuppressed(quoted);
        throw asWritten;
      }
    }
  }

  private static IllegalArgumentException tooComplex(String role, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "%s: an expression may have %d levels of brackets and %d steps of arithmetic; compute the value in the data"
            .formatted(role, MAX_DEPTH, MAX_OPERATIONS),
        cause);
  }

  private IllegalArgumentException unparsable(
      String role, String source, String kind, CQLException cause) {
    String firstLine = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    String why = firstLine.replaceFirst("\\.? ?Parsing ?:.*", "");
    String what = "%s: '%s' is not an ECQL %s".formatted(role, Names.shorten(source), kind);
    String known = "the columns of " + schema.getTypeName() + " are " + columnList();
    return new IllegalArgumentException(what + " (" + Names.shorten(why) + "); " + known, cause);
  }
}
