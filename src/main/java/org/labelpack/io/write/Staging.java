package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;

/**
 * Lets files be written out of sight, and moves them into place together once all are whole.
 *
 * <p>They wait in a hidden folder beside their target, where a move is atomic. A folder that a
 * killed run left behind is cleared by the next run.
 */
public final class Staging implements AutoCloseable {
  private static final String PREFIX = ".labelpack-";
  private static final long ABANDONED_MILLISECONDS = 60_000;

  private final boolean overwrite;
  private final List<Path> inputs;
  private final Map<Path, Path> folders = new ConcurrentHashMap<>();
  private final Map<Path, Path> files = new LinkedHashMap<>();
  private final Thread cleanUp = new Thread(this::deleteFolders);

  /** Never replaces an input, and any other file only with {@code overwrite}. */
  public Staging(boolean overwrite, List<Path> inputs) {
    this.overwrite = overwrite;
    this.inputs = inputs;
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** Where to write a file. If nothing is written there, an old target is deleted on commit. */
  public Path stage(Path target) {
    if (Files.isDirectory(target)) {
      throw new IllegalArgumentException(target + " is a folder; give the name of a file");
    } else if (inputs.stream()
        .anyMatch(
            input ->
                Files.exists(target)
                    && FileFault.writing(target, () -> Files.isSameFile(input, target)))) {
      throw new IllegalArgumentException(target + " is an input; write to another file");
    } else if (files.containsKey(target.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          target + " would be written twice; give each output its own name");
    } else if (Files.exists(target)) {
      requireOverwrite(target + " exists");
    }
    Path staged = scratch(target);
    files.put(target.toAbsolutePath().normalize(), staged);
    return staged;
  }

  /** As {@link #stage}, for a file that the user did not name. One that is not ours is kept. */
  public Optional<Path> stageCompanion(Path target, Consumer<String> notes) {
    if (Files.isRegularFile(target)
        && !FileFault.writing(
            target, () -> Files.readString(target, ISO_8859_1).contains("Labelpack"))) {
      notes.accept(target + " is not Labelpack's, so it stays and no new one is written");
      return Optional.empty();
    }
    return Optional.of(stage(target));
  }

  void requireOverwrite(String fact) {
    if (!overwrite) {
      throw new IllegalArgumentException(fact + "; give --overwrite to replace it");
    }
  }

  /** A place beside the target that is not moved anywhere. */
  Path scratch(Path target) {
    Path parent = requireNonNull(target.toAbsolutePath().normalize().getParent());
    if (!Files.isDirectory(parent)) {
      throw new IllegalArgumentException(
          "there is no folder " + target.getParent() + "; create it first");
    }
    return folders
        .computeIfAbsent(parent, key -> FileFault.writing(target, () -> newFolder(parent)))
        .resolve(FileNames.name(target));
  }

  /** Gets every file onto the disk, runs the last step that can fail, and then moves them all. */
  public void commit(Runnable lastStep) {
    files.forEach((target, staged) -> FileFault.writing(target, () -> sync(staged)));
    lastStep.run();
    files.forEach(
        (target, staged) ->
            FileFault.<Object>writing(
                target,
                () ->
                    Files.exists(staged)
                        ? Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE)
                        : Files.deleteIfExists(target)));
  }

  @Override
  public void close() {
    deleteFolders();
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  private void deleteFolders() {
    folders.values().forEach(folder -> FileUtils.deleteQuietly(folder.toFile()));
  }

  private static Path sync(Path file) throws IOException {
    if (Files.exists(file)) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
    return file;
  }

  /** The name holds the machine and the process, so that only a dead run's folder is cleared. */
  private static Path newFolder(Path parent) throws IOException {
    String mine =
        PREFIX
            + Integer.toHexString(
                (System.getenv("HOSTNAME") + System.getenv("COMPUTERNAME")).hashCode())
            + "-";
    try (DirectoryStream<Path> old = Files.newDirectoryStream(parent, mine + "*")) {
      for (Path folder : old) {
        Matcher name =
            Pattern.compile(Pattern.quote(mine) + "(\\d{1,18})-\\d+")
                .matcher(FileNames.name(folder));
        if (name.matches()
            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
            && System.currentTimeMillis() - folder.toFile().lastModified()
                > ABANDONED_MILLISECONDS) {
          FileUtils.deleteQuietly(folder.toFile());
        }
      }
    }
    return Files.createTempDirectory(parent, mine + ProcessHandle.current().pid() + "-");
  }
}
