package org.labelpack.map.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.map.cells.Block;
import org.labelpack.solve.problem.Box;

class RepairProposalTest {
  private static final Box BOX = new Box(0, 0, 10, 10);
  private static final RepairProposal OWN =
      new RepairProposal(new Block(0, 0), List.of(), List.of(BOX), List.of());

  private static boolean yieldsTo(Block block, Box freed) {
    RepairProposal other = new RepairProposal(block, List.of(), List.of(), List.of(freed));
    return OWN.yieldsToAny(Map.of(OWN.block(), OWN, block, other));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, true", "3, -1, true", "-3, -3, true", "1, 0, false", "-3, 1, false"})
  void ofTwoThatClashTheEarlierByRowAndColumnWins(int column, int row, boolean yields) {
    assertThat(yieldsTo(new Block(column, row), BOX)).isEqualTo(yields);
  }

  @Test
  void proposalsThatDoNotTouchAreBothAccepted() {
    assertThat(yieldsTo(new Block(-1, 0), new Box(11, 0, 20, 10))).isFalse();
  }
}
