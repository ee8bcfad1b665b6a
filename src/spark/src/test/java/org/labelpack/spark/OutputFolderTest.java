package org.labelpack.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelpack.io.FileFault;

/** Writes outputs to a file system that renames file by file, as an object store does. */
class OutputFolderTest {
  private static final List<String> PARTS =
      List.of("labels/part-0", "labels/part-1", "unplaced/part-0");

  private static File target;
  private static int movesToFault;

  /** Like S3, it has no rename of a folder. It fails the test if anything claims to be whole. */
  public static final class ObjectStore extends RawLocalFileSystem {
    @Override
    public boolean rename(Path from, Path to) throws IOException {
      if (getFileStatus(from).isDirectory()) {
        mkdirs(to);
        for (FileStatus entry : listStatus(from)) {
          rename(entry.getPath(), new Path(to, entry.getPath().getName()));
        }
        return delete(from, true);
      }
      assertThat(new File(target, "_SUCCESS")).doesNotExist();
      assertThat(from.getName()).isNotEqualTo("_SUCCESS");
      if (movesToFault-- == 0) {
        throw new IOException("the store is away");
      }
      return super.rename(from, to);
    }
  }

  @BeforeEach
  void start(@TempDir File folder) {
    target = new File(folder, "out");
    movesToFault = -1;
  }

  private static OutputFolder open(File folder, boolean overwrite) throws IOException {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.file.impl", ObjectStore.class.getName());
    hadoop.setBoolean("fs.file.impl.disable.cache", true);
    return new OutputFolder(folder.toString(), hadoop, overwrite);
  }

  private static void publish(String content) throws IOException {
    try (OutputFolder output = open(target, true)) {
      for (String part : PARTS) {
        java.nio.file.Path file = new File(output.staged.toUri().getPath(), part).toPath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
        Files.writeString(file.resolveSibling("_SUCCESS"), "");
      }
      output.publish();
    }
  }

  private static void assertWhole(String content) {
    PARTS.forEach(part -> assertThat(new File(target, part)).hasContent(content));
    for (String mark : List.of("_SUCCESS", "labels/_SUCCESS", "_LABELPACK")) {
      assertThat(new File(target, mark)).exists();
    }
    assertThat(target.getParentFile().list()).containsExactly("out");
  }

  @Test
  void aNewResultReplacesTheOld() throws IOException {
    publish("old");
    publish("new");
    assertWhole("new");
  }

  @Test
  void aFaultAtAnyMoveLeavesTheOldResult() throws IOException {
    publish("old");
    for (int move = 0; move < 2 * PARTS.size(); move++) {
      movesToFault = move;
      assertThatThrownBy(() -> publish("new"))
          .isInstanceOf(FileFault.class)
          .hasMessageContaining("earlier output is unchanged");
      assertWhole("old");
    }
  }

  @Test
  void aFaultInTheFirstResultLeavesNothing() {
    movesToFault = 1;
    assertThatThrownBy(() -> publish("new")).hasMessageContaining("nothing is written");
    assertThat(target.getParentFile()).isEmptyDirectory();
  }

  @Test
  void aResultIsReplacedOnlyOnRequest() throws IOException {
    publish("old");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(target, false))
        .withMessageContaining("--overwrite");
  }

  @Test
  void aFolderOfSomeoneElseIsNeverReplaced() throws IOException {
    Files.createDirectory(target.toPath());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(target, true))
        .withMessageContaining("is not Labelpack's");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/out", "/out/labels"})
  void anInputMayNeitherHoldTheOutputNorLieInIt(String path) {
    Path input = new Path("file:" + target.getParent() + path);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(target, true).requireApartFrom(input))
        .withMessageContaining("overlaps the input");
  }

  @Test
  void oneOutputMayNotLieInAnother() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> open(target, true).requireApartFrom(open(new File(target, "in"), true)))
        .withMessageContaining("give each its own folder");
  }
}
