package org.labelpack.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CurrentLayerTest {
  private final CurrentLayer layer = new CurrentLayer(() -> false, 2, null, 10);

  @AfterEach
  void end() {
    CurrentLayer.end();
  }

  @Test
  void isKnownFromItsBeginningToItsEnd() {
    layer.begin();
    assertThat(CurrentLayer.current()).containsSame(layer);
    CurrentLayer.end();
    assertThat(CurrentLayer.current()).isEmpty();
  }

  @Test
  void isHiddenFromOtherThreads() {
    layer.begin();
    assertThat(
            CompletableFuture.supplyAsync(CurrentLayer::current, task -> new Thread(task).start())
                .join())
        .isEmpty();
  }
}
