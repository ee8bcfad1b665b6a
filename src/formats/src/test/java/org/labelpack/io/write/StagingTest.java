package org.labelpack.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
  @TempDir Path folder;

  @Test
  void aFileAppearsOnlyOnCommitAndLeavesNoLitter() throws IOException {
    Path target = folder.resolve("out.csv");
    try (Staging staging = new Staging(false, List.of())) {
      Files.writeString(staging.stage(target), "new");
      assertThat(target).doesNotExist();
      staging.commit(() -> {});
    }
    assertThat(target).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void withoutACommitTheOldFileStays() throws IOException {
    Path target = Files.writeString(folder.resolve("out.csv"), "old");
    try (Staging staging = new Staging(true, List.of())) {
      Files.writeString(staging.stage(target), "new");
    }
    assertThat(target).hasContent("old");
  }

  @Test
  void anInputIsNeverATarget() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "mine");
    try (Staging staging = new Staging(true, List.of(input))) {
      assertThatThrownBy(() -> staging.stage(input)).hasMessageContaining("is an input");
    }
  }
}
