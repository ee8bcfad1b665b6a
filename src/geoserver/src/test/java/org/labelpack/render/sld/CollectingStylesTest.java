package org.labelpack.render.sld;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.List;
import org.geotools.api.data.Query;
import org.geotools.api.filter.Filter;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Style;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.styling.StyleBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.labelpack.process.Renderer;
import org.labelpack.render.tiled.Collected.SortValue;
import org.locationtech.jts.geom.Coordinate;

class CollectingStylesTest {
  private static final StyleBuilder BUILD = new StyleBuilder();
  private static final SimpleFeatureCollection DATA =
      Maps.layer(null, "POINT (0 0)", "a", "POINT (1 1)", "b");

  private final CollectingStyles styles = new CollectingStyles(5000);
  private final TextSymbolizer text =
      BUILD.createTextSymbolizer(Color.BLACK, BUILD.createFont("Serif", 10), "name");

  private static Style style(Rule... rules) {
    Style style = BUILD.createStyle();
    style.featureTypeStyles().add(BUILD.createFeatureTypeStyle(null, rules));
    return style;
  }

  @Test
  void aCopyHasOnlyWhatMattersToLabelsAtItsScale() {
    text.getOptions().put("spaceAround", "3");
    Symbolizer wall = BUILD.createLineSymbolizer(4);
    wall.getOptions().put("labelObstacle", "true");
    Style style =
        style(
            BUILD.createRule(
                new Symbolizer[] {
                  BUILD.createPolygonSymbolizer(), BUILD.createPointSymbolizer(), wall, text
                }),
            BUILD.createRule(text, 0, 5000 - 1),
            BUILD.createRule(BUILD.createLineSymbolizer()));
    List<Rule> rules = styles.copy(style, 2).featureTypeStyles().get(0).rules();
    assertThat(rules).hasSize(1);
    assertThat(rules.get(0).symbolizers())
        .extracting(one -> one.getOptions().get(CollectingStyles.ROLE))
        .containsExactly("LINE_OBSTACLE", null);
    assertThat(text.getOptions()).containsOnlyKeys("spaceAround");
    assertThat(rules.get(0).symbolizers().get(1).getOptions())
        .containsEntry(CollectingStyles.LAYER, "2");
    assertThat(styles.hasObstacles()).isTrue();
    assertThat(styles.affectsLabels(style(BUILD.createRule(text, 6000, 7000)))).isFalse();
  }

  @Test
  void largeTypeGetsLargerCells() {
    styles.copy(style(BUILD.createRule(text)), 0);
    assertThat(styles.usualReach()).isEqualTo(128);
    text.getFont().setSize(BUILD.literalExpression(18));
    styles.copy(style(BUILD.createRule(text)), 1);
    assertThat(styles.usualReach()).isEqualTo(256);
  }

  @Test
  void theColumnsOfSortByAreReadWithoutBeingLabelled() {
    Style style = style(BUILD.createRule(text));
    style.featureTypeStyles().get(0).getOptions().put("sortBy", "n D");
    List<Rule> rules = styles.copy(style, 0).featureTypeStyles().get(0).rules();
    assertThat(rules.get(0).symbolizers().get(0).getOptions()).containsEntry("sortBy", "n D");
    assertThat(rules.get(1).getFilter()).isEqualTo(Filter.EXCLUDE);
    assertThat(((TextSymbolizer) rules.get(1).symbolizers().get(0)).getLabel()).hasToString("n");
    assertThat(SortOrder.of("n D, name").values(Maps.list(DATA).get(1)))
        .containsExactly(new SortValue(2, "", -1), new SortValue(Double.NEGATIVE_INFINITY, "b", 1));
  }

  @ParameterizedTest
  @CsvSource({"towns.12, 12", "7, 7", "view.fid--3a_18c_-7f3, 0", "a.12345678901234567890, 0"})
  void onlyANumberedIdGivesARow(String id, long row) {
    assertThat(SortOrder.row(SimpleFeatureBuilder.template(DATA.getSchema(), id))).isEqualTo(row);
  }

  @Test
  void aTransformationOrALimitIsLeftToTheStockCode() {
    Style style = style(BUILD.createRule(text));
    Query few = new Query();
    few.setMaxFeatures(9);
    assertThat(styles.refusal(style, Query.ALL)).isEmpty();
    assertThat(styles.refusal(style, few).orElseThrow()).contains("maxFeatures");
    style.featureTypeStyles().get(0).setTransformation(BUILD.literalExpression(1));
    assertThat(styles.refusal(style, Query.ALL).orElseThrow()).contains("transformation");
  }

  @Test
  void featuresLookAlikeUnlessMoreThanTheirTextDiffers() {
    assertThat(Maps.list(DATA).stream().map(new SymbolizerVariables(text)::of).distinct())
        .hasSize(1);
    text.getFont().setSize(BUILD.attributeExpression("n"));
    assertThat(Maps.list(DATA).stream().map(new SymbolizerVariables(text)::of).distinct())
        .hasSize(2);
    text.setGraphic(BUILD.createGraphic(null, BUILD.createMark("${name}"), null));
    assertThat(new SymbolizerVariables(text).of(Maps.list(DATA).get(0))).isEmpty();
  }

  @Test
  void aPlaceIsPaintedAlikeFromEveryTile() {
    RequestImage whole =
        new RequestImage(
            Renderer.square(17, 4_000_000, 5_000_000, 1024), new Rectangle(1024, 1024), 256, false);
    RequestImage tile =
        new RequestImage(
            Renderer.square(17, 4_000_256, 5_000_768, 256), new Rectangle(256, 256), 256, false);
    assertThat(whole.onImage(4_000_300.3, -5_001_000, 0)).isEqualTo(new Coordinate(300.296875, 24));
    assertThat(tile.onImage(4_000_300.3, -5_001_000, 0)).isEqualTo(new Coordinate(44.296875, 24));
    assertThat(tile.hasOriginAt(new Point2D.Double(-4_000_256, 5_001_024))).isTrue();
    assertThat(tile.hasOriginAt(new Point2D.Double(0, 0))).isFalse();
  }
}
