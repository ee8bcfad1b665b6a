package org.labelpack.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.labelpack.io.FileFault;
import org.labelpack.io.PartFolder;
import org.labelpack.io.write.Output;

/**
 * The folder that a job writes. An object store renames a folder file by file, and may stop half
 * way. So {@code _SUCCESS} is removed before the first move, and written after the last.
 */
final class OutputFolder implements AutoCloseable {
  /** The file that marks a folder as ours, whole or not. */
  private static final String MARK = "_LABELPACK";

  private static final String SUCCESS = "_SUCCESS";

  /** Where the layers are written first, beside the target. */
  final Path staged;

  private final FileSystem files;
  private final Path target;
  private final Path old;
  private final boolean overwrite;

  OutputFolder(String name, Configuration hadoop, boolean overwrite) throws IOException {
    Path given = new Path(name);
    files = given.getFileSystem(hadoop);
    target = files.makeQualified(given);
    staged = target.suffix(".new-" + UUID.randomUUID());
    old = target.suffix(".old-" + UUID.randomUUID());
    this.overwrite = overwrite;
    requireRoom();
  }

  boolean exists() throws IOException {
    return files.exists(target);
  }

  /** Refuses to replace an input, or to add parts to one. Takes a qualified path. */
  void requireApartFrom(Path input) {
    if (holds(target, input, true) || holds(input, target, false)) {
      throw new IllegalArgumentException(
          "the output " + target + " overlaps the input " + input + "; write to another folder");
    }
  }

  void requireApartFrom(OutputFolder other) {
    if (holds(target, other.target, true) || holds(other.target, target, true)) {
      throw new IllegalArgumentException(
          "the outputs " + target + " and " + other.target + " overlap; give each its own folder");
    }
  }

  /** Puts the staged layers in the place of the old ones. If that fails, those are put back. */
  void publish() throws IOException {
    requireRoom();
    boolean isNew = !exists();
    removeSuccessFiles(staged);
    try (OutputStream out = files.create(new Path(target, MARK))) {
      out.write((Output.STAMP + "\n").getBytes(UTF_8));
    }
    List<Path> successFiles = removeSuccessFiles(target);
    boolean isCleared = false;
    try {
      moveContents(target, old);
      isCleared = true;
      moveContents(staged, target);
      for (Path layer : contents(target)) {
        files.create(new Path(layer, SUCCESS)).close();
      }
      files.create(new Path(target, SUCCESS)).close();
    } catch (IOException e) {
      String state = restore(isNew, isCleared, successFiles);
      throw new FileFault(
          "cannot move the result to %s (%s); %s; check the permissions and run again"
              .formatted(
                  target, String.valueOf(e.getMessage()).lines().findFirst().orElse(""), state),
          e);
    }
    files.delete(old, true);
  }

  @Override
  public void close() throws IOException {
    files.delete(staged, true);
  }

  /** Undoes a failed {@link #publish}, and says what has become of the earlier output. */
  private String restore(boolean isNew, boolean isCleared, List<Path> successFiles) {
    try {
      if (isNew) {
        files.delete(target, true);
        files.delete(old, true);
        return "nothing is written";
      }
      for (Path layer : isCleared ? contents(target) : List.<Path>of()) {
        files.delete(layer, true);
      }
      if (files.exists(old)) {
        moveContents(old, target);
      }
      for (Path success : successFiles) {
        files.create(success).close();
      }
      files.delete(old, true);
      return "the earlier output is unchanged";
    } catch (IOException e) {
      return "it is incomplete" + (isNew ? "" : ", and what it lacks of the old one is in " + old);
    }
  }

  /** Removes {@code _SUCCESS} from a folder and its layers. Returns them, the folder's last. */
  private List<Path> removeSuccessFiles(Path folder) throws IOException {
    List<Path> holders = new ArrayList<>(List.of(folder));
    holders.addAll(contents(folder));
    List<Path> successFiles = new ArrayList<>();
    for (Path holder : holders) {
      Path success = new Path(holder, SUCCESS);
      if (files.getFileStatus(holder).isDirectory() && files.exists(success)) {
        if (!files.delete(success, false)) {
          throw new FileFault("cannot remove " + success + "; check the permissions", null);
        }
        successFiles.add(0, success);
      }
    }
    return successFiles;
  }

  /** A folder that is at both ends, as after half a rename, is merged. */
  private void moveContents(Path from, Path to) throws IOException {
    files.mkdirs(to);
    for (Path entry : contents(from)) {
      Path there = new Path(to, entry.getName());
      boolean isTaken = files.exists(there);
      if (isTaken && files.getFileStatus(entry).isDirectory()) {
        moveContents(entry, there);
      } else if (!isTaken && !files.rename(entry, there)) {
        throw new IOException(entry.getName() + " was not renamed");
      }
    }
  }

  private List<Path> contents(Path folder) throws IOException {
    return Arrays.stream(files.listStatus(folder))
        .map(entry -> entry.getPath())
        .filter(path -> !path.getName().equals(MARK) && !path.getName().equals(SUCCESS))
        .toList();
  }

  private void requireRoom() throws IOException {
    if (exists() && !files.exists(new Path(target, MARK))) {
      throw new IllegalArgumentException(
          target + " is not Labelpack's, and is never replaced; name another folder");
    } else if (exists() && !overwrite) {
      throw new IllegalArgumentException(target + " exists; give --overwrite to replace it");
    }
  }

  /** Whether a path is the folder, or lies below it. */
  private static boolean holds(Path folder, Path path, boolean evenHidden) {
    for (Path at = path; at != null; at = at.getParent()) {
      if (at.equals(folder)) {
        return true;
      } else if (!evenHidden && PartFolder.isHidden(at.getName())) {
        return false;
      }
    }
    return false;
  }
}
