package org.labelpack.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.labelpack.attribute.Features;
import org.labelpack.attribute.Moment;
import org.locationtech.jts.geom.Point;

class PostgisTableTest {
  private final List<String> notes = new ArrayList<>();

  private PostgisTable table(String column, Class<?> type, int srid) {
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put("shape", Point.class);
    columns.put(column, type);
    return new PostgisTable("t", Features.type("labels", null, columns), srid, notes::add);
  }

  @Test
  void theKeyComesFirstAndTheGeometryLast() {
    try (PostgisTable table = table("seen", Moment.class, 2056)) {
      assertThat(table.columns)
          .extracting(column -> column.name() + " " + column.type())
          .containsExactly(
              "fid bigint", "seen timestamp with time zone", "geom geometry(Point,2056)");
    }
  }

  @Test
  void aSystemColumnsNameIsAvoided() {
    try (PostgisTable table = table("xmin", Double.class, 0)) {
      assertThat(table.columns.get(1).name()).isEqualTo("xmin_2");
      assertThat(notes).containsExactly("t: the column xmin is named xmin_2");
    }
  }

  @Test
  void theKeyTheGeometryAndTheZoomAreIndexed() {
    try (PostgisTable table = table("minzoom", Long.class, 0)) {
      assertThat(table.indexes("s.t"))
          .containsExactly(
              "ALTER TABLE s.t ADD PRIMARY KEY (\"fid\")",
              "CREATE INDEX ON s.t USING gist (\"geom\")",
              "CREATE INDEX ON s.t (minzoom)");
    }
  }
}
