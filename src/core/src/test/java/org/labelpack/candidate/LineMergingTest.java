package org.labelpack.candidate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelpack.candidate.CandidateFixtures.assertNear;
import static org.labelpack.candidate.CandidateFixtures.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.Maps;
import org.locationtech.jts.geom.LineString;

class LineMergingTest {

  private static List<LineMerging.Chain> merge(boolean directed, String... lines) {
    return LineMerging.merge(
        Stream.of(lines).map(one -> (LineString) Maps.wkt("LINESTRING (" + one + ")")).toList(),
        directed);
  }

  private static List<List<Integer>> members(boolean directed, String... lines) {
    return merge(directed, lines).stream().map(LineMerging.Chain::members).toList();
  }

  @Test
  void linesJoinInOrderWhicheverWayTheyRun() {
    LineMerging.Chain chain = merge(false, "10 0, 20 0", "0 0, 10 0", "30 0, 20 0").get(0);
    assertThat(chain.members()).containsExactly(1, 0, 2);
    assertThat(chain.line().length()).isEqualTo(30);
    assertNear(chain.line().at(25), 25, 0);
  }

  @ParameterizedTest
  @CsvSource({"11.4 0, 1", "11.6 0, 2", "8.9 0.9, 1", "10 -1.4, 1", "11.2 1.2, 2"})
  void aGapOfUpToOneAndAHalfPixelsIsBridged(String start, int chains) {
    assertThat(merge(false, "0 0, 10 0", start + ", 40 0")).hasSize(chains);
    assertThat(merge(false, start + ", 40 0", "0 0, 10 0")).hasSize(chains);
  }

  @Test
  void aTouchingLineIsPreferredToAStraighterOneAcrossAGap() {
    assertThat(members(false, "0 0, 10 0", "11 0, 30 0", "10 0, 10 20")).contains(List.of(0, 2));
  }

  @Test
  void aTinyGapCountsAsTouching() {
    assertThat(members(false, "0 0, 10 0", "10 0, 10 20", "10.1 0, 30 0")).contains(List.of(0, 2));
  }

  @ParameterizedTest
  @CsvSource({"0 11, 1", "0 9, 2"})
  void linesJoinRoundACornerOfUpTo135Degrees(String end, int chains) {
    assertThat(merge(false, "-20 0, 10 0", "10 0, " + end)).hasSize(chains);
  }

  @Test
  void theDirectionNearTheJunctionDecides() {
    assertThat(members(false, "0 90, 0 0, 10 0", "10 0, 20 0, 20 90", "10 0, 50 -20"))
        .contains(List.of(0, 1));
  }

  @Test
  void twoStreetsThatCrossStayWhole() {
    assertThat(members(false, "-9 0, 0 0", "0 -9, 0 0", "0 0, 9 0", "0 0, 0 9"))
        .containsExactly(List.of(0, 2), List.of(1, 3));
  }

  @Test
  void directedLinesJoinOnlyEndToStart() {
    assertThat(members(true, "0 0, 10 0", "20 0, 10 0")).hasSize(2);
    assertThat(members(true, "10 0, 20 0", "0 0, 10 0")).containsExactly(List.of(1, 0));
  }

  @Test
  void aRingOfLinesIsOneChain() {
    assertThat(merge(false, "0 0, 20 0, 20 20", "20 20, 0 20, 0 0"))
        .extracting(chain -> chain.line().length())
        .containsExactly(80.0);
  }

  @Test
  void aClosedLineJoinsAnotherRatherThanItself() {
    assertThat(members(false, "0 0, 20 0, 20 20, -20 20, -20 0, 0 0", "0 0, 0 -20")).hasSize(1);
  }

  @Test
  void everyLineIsInExactlyOneChain() {
    Random random = new Random(1);
    String[] lines = new String[200];
    for (int i = 0; i < lines.length; i++) {
      int x = 10 * random.nextInt(8);
      int y = 10 * random.nextInt(8);
      lines[i] = "%d %d, %d %d".formatted(x, y, x + 10, y + 10 * random.nextInt(-1, 2));
    }
    assertThat(members(false, lines).stream().flatMap(List::stream).sorted())
        .containsExactlyElementsOf(IntStream.range(0, 200).boxed().toList());
  }

  @Test
  void aStreetOfManyPiecesIsOneChain() {
    String[] pieces = new String[50];
    Arrays.setAll(pieces, i -> "%d 0, %d 0".formatted(10 * i, 10 * i + 10));
    assertThat(merge(false, pieces))
        .extracting(chain -> chain.line().length())
        .containsExactly(500.0);
  }
}
