package org.labelpack.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.labelpack.solve.Instance;
import org.labelpack.solve.graph.ConflictGraph;

class PricesTest {
  private final ConflictGraph pile =
      new Instance().add(0, 0, 1, 1, 5).add(0, 0, 1, 1, 4).add(0, 0, 1, 1, 1).graph();

  private Prices prices(double price, int capacity) {
    CliqueBlock.PricedClique clique = new CliqueBlock.PricedClique(new int[] {0, 1, 2}, capacity);
    clique.price = price;
    return new Prices(pile, List.of(clique), new double[3]);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 10", "3, 1, 6", "4, 1, 5", "7, 1, 7", "3, 2, 9"})
  void theBoundIsThePricesPlusEachGroupsSurplus(double price, int capacity, double bound) {
    assertThat(prices(price, capacity).bound()).isBetween(bound, bound + 1e-9);
  }

  @Test
  void aVertexThatPaysMoreThanItsWeightHasALoss() {
    int lightest = pile.heaviestFirst()[2];
    assertThat(prices(3, 1).surplus(lightest)).isEqualTo(-2);
    assertThat(prices(3, 1).loss(lightest)).isEqualTo(2);
    assertThat(prices(3, 1).loss(pile.heaviestFirst()[0])).isZero();
  }

  @Test
  void theGroupsAreTheFirstCliques() {
    Prices prices = prices(3, 2);
    assertThat(prices.cliqueCount()).isEqualTo(4);
    assertThat(prices.clique(2)).containsExactly(2);
    assertThat(prices.clique(3)).containsExactly(0, 1, 2);
    assertThat(prices.capacity(2)).isEqualTo(1);
    assertThat(prices.capacity(3)).isEqualTo(2);
  }
}
