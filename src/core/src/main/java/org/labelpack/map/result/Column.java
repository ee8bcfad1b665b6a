package org.labelpack.map.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.labelpack.attribute.Names;

/**
 * A column of the output: its name, its type, and how a row gets its value.
 *
 * @param <R> what a row is made from
 */
public record Column<R>(String name, Class<?> type, Function<R, ? extends @Nullable Object> value) {
  public static <R> Column<R> text(String name, Function<R, @Nullable String> value) {
    return new Column<>(name, String.class, value);
  }

  public static <R> Column<R> number(String name, Function<R, @Nullable Double> value) {
    return new Column<>(name, Double.class, value);
  }

  public static <R> Column<R> integer(String name, Function<R, @Nullable Long> value) {
    return new Column<>(name, Long.class, value);
  }

  /** The same column for rows that have such a row as a part. */
  public <S> Column<S> via(Function<S, ? extends R> part) {
    return new Column<>(name, type, row -> value.apply(part.apply(row)));
  }

  /**
   * The names and types of some columns, and then of those that are carried over from the source.
   * One of those gets the prefix src_ if its name is taken.
   */
  public static Map<String, Class<?>> types(
      List<? extends Column<?>> own, Map<String, Class<?>> kept) {
    Map<String, Class<?>> types = new LinkedHashMap<>();
    own.forEach(column -> types.put(column.name(), column.type()));
    List<String> taken = new ArrayList<>(types.keySet());
    taken.addAll(List.of("fid", "geom"));
    for (Map.Entry<String, Class<?>> column : kept.entrySet()) {
      String prefix = Names.match(column.getKey(), taken).isPresent() ? "src_" : "";
      types.put(Names.unique(prefix + column.getKey(), taken), column.getValue());
    }
    return types;
  }

  /** A row's values in the same order. */
  public static <R> List<@Nullable Object> values(
      List<Column<? super R>> own, R row, List<@Nullable Object> kept) {
    List<@Nullable Object> values = new ArrayList<>(own.size() + kept.size());
    for (Column<? super R> column : own) {
      values.add(column.value.apply(row));
    }
    values.addAll(kept);
    return values;
  }
}
