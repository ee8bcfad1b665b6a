package org.labelpack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlTest {
  @TempDir Path folder;

  /** Exits as soon as the library is being unpacked. */
  static final class ShortRun {
    private ShortRun() {}

    public static void main(String[] args) {
      Thread loading = new Thread(Sql::load);
      loading.start();
      while (loading.isAlive() && new File(args[0]).list().length == 0) {
        Thread.onSpinWait();
      }
      System.exit(0);
    }
  }

  @Test
  void anExitDuringLoadingIsSilentAndLeavesNoFile() throws Exception {
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                ShortRun.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).doesNotContain("\tat ");
    assertThat(run.waitFor()).isZero();
    assertThat(folder).isEmptyDirectory();
  }
}
