package org.labelpack.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.labelpack.io.FileFault;

/** Replaces an output on a store that renames file by file, with a fault at each file in turn. */
public final class OutputFolderCheck {
  private static final List<String> PARTS =
      List.of("labels/part-0", "labels/part-1", "unplaced/part-0");

  private static File target;
  private static int movesToFault = -1;

  /** Like S3, it has no rename of a folder. */
  public static final class Store extends RawLocalFileSystem {
    @Override
    public boolean rename(Path from, Path to) throws IOException {
      if (getFileStatus(from).isDirectory()) {
        mkdirs(to);
        for (FileStatus entry : listStatus(from)) {
          rename(entry.getPath(), new Path(to, entry.getPath().getName()));
        }
        return delete(from, true);
      }
      require(!new File(target, "_SUCCESS").exists(), "the folder claims to be whole during a move");
      require(!from.getName().equals("_SUCCESS"), "a layer claims to be whole during a move");
      if (movesToFault-- == 0) {
        throw new IOException("the store is away");
      }
      return super.rename(from, to);
    }
  }

  public static void main(String[] args) throws IOException {
    target = new File(args[0], "out");
    publish("old");
    for (int move = 0; move < 2 * PARTS.size(); move++) {
      movesToFault = move;
      require(isRefused(() -> publish("new"), "earlier output is unchanged"), "a fault is hidden");
      requireWhole("old");
    }
    publish("new");
    requireWhole("new");
    for (String input : List.of(args[0], target + "/labels")) {
      require(
          isRefused(() -> open().requireApartFrom(new Path("file:" + input)), "overlaps"),
          "the output may overlap " + input);
    }
    System.out.println("an output folder is whole whenever it says so");
  }

  private interface Step {
    void run() throws IOException;
  }

  private static boolean isRefused(Step step, String words) throws IOException {
    try {
      step.run();
      return false;
    } catch (FileFault | IllegalArgumentException e) {
      return e.getMessage().contains(words);
    }
  }

  private static OutputFolder open() throws IOException {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.file.impl", Store.class.getName());
    return new OutputFolder(target.toString(), hadoop, true);
  }

  private static void publish(String content) throws IOException {
    try (OutputFolder output = open()) {
      for (String part : PARTS) {
        java.nio.file.Path file = new File(output.staged.toUri().getPath(), part).toPath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, content);
        Files.writeString(file.resolveSibling("_SUCCESS"), "");
      }
      output.publish();
    }
  }

  private static void requireWhole(String content) throws IOException {
    for (String part : PARTS) {
      require(Files.readString(new File(target, part).toPath()).equals(content), part + " differs");
    }
    for (String seal : List.of("_SUCCESS", "labels/_SUCCESS", "_LABELPACK")) {
      require(new File(target, seal).exists(), seal + " is missing");
    }
    require(target.getParentFile().list().length == 1, "a folder is left beside the output");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
