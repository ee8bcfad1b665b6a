package org.labelpack.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.Sql;
import org.locationtech.jts.geom.Envelope;

class PackedRtreeTest {
  /** The sizes lie around a node of 51 cells, a level of them, and a run. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 51, 52, 2601, 2602, 65_536, 65_537, 140_000})
  void sqliteFindsEveryBoxAndCanGoOnEditing(int count) throws SQLException {
    Random random = new Random(count);
    List<Envelope> boxes = new ArrayList<>();
    try (Connection file = Sql.open(":memory:", false)) {
      file.setAutoCommit(false);
      Sql.run(file, "CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)");
      PackedRtree tree = new PackedRtree(file, "tree");
      for (int id = 0; id < count; id++) {
        double x = 2e7 * random.nextGaussian();
        double y = 2e7 * random.nextGaussian();
        boxes.add(new Envelope(x, x + id % 3 * 1e3, y, y + id % 2 * 1e3));
        tree.add(id, boxes.get(id));
      }
      tree.finish();
      file.commit();
      String check = "SELECT rtreecheck('tree'), count(*) FROM tree";
      assertThat(Sql.rows(file, check).get(0)).containsExactly("ok", "" + count);
      for (int id = 0; id < count; id += 1 + count / 200) {
        Envelope box = boxes.get(id);
        assertThat(
                Sql.rows(
                    file,
                    "SELECT id FROM tree WHERE minx <= ? AND maxx >= ? AND miny <= ? AND maxy >= ?",
                    box.getMinX(),
                    box.getMaxX(),
                    box.getMinY(),
                    box.getMaxY()))
            .contains(List.of("" + id));
      }
      Sql.run(file, "DELETE FROM tree WHERE id < 3000");
      Sql.run(file, "INSERT INTO tree VALUES (-1, 0, 1, 0, 1)");
      assertThat(Sql.rows(file, check).get(0))
          .containsExactly("ok", "" + (1 + Math.max(0, count - 3000)));
    }
  }
}
