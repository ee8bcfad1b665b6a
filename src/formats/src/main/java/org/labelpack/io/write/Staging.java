package org.labelpack.io.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.labelpack.io.FileFault;
import org.labelpack.io.FileNames;
import org.labelpack.io.PartFolder;

/** Has output files written to a hidden folder, and moves them into place once all are complete. */
public final class Staging implements AutoCloseable {
  /** The stamp that marks a file as Labelpack's lies within this many bytes of its start. */
  private static final int HEAD_BYTES = 1 << 18;

  private final boolean overwrite;
  private final List<Path> inputs;
  private final Map<Path, StagingFolder> folders = new ConcurrentHashMap<>();

  /** Per target: whether a file there may be replaced. */
  private final Map<Path, Boolean> targets = new LinkedHashMap<>();

  private final Set<String> claimedTables = new HashSet<>();
  private Predicate<String> isInputTable = table -> false;

  private final Thread cleanUp = new Thread(this::closeFolders);
  private boolean isClosed;
  private boolean replaces;

  /** Never replaces an input or its side files, and any other file only with {@code overwrite}. */
  public Staging(boolean overwrite, List<Path> inputs) {
    this.overwrite = overwrite;
    this.inputs = inputs;
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** Protects input tables, which the predicate recognizes by {@code Postgres.TABLE_IDENTITY}. */
  public void protectTables(Predicate<String> isInput) {
    isInputTable = isInput;
  }

  boolean isInputTable(String identity) {
    return isInputTable.test(identity);
  }

  /** Whether no other output of this run has claimed the tables with this key. */
  boolean claimTables(String key) {
    return claimedTables.add(key);
  }

  /** Where to write a file. If nothing is written there, an old target is deleted on commit. */
  public Path stage(Path target) {
    return stage(target, false);
  }

  /**
   * Stages a side file. An old one whose main file is gone is replaced without {@code overwrite}.
   * Two outputs may share a side file, such as a font.
   */
  public Path stageSide(Path target, Path main) {
    return isStaged(target) ? scratch(target) : stage(target, !Files.exists(main));
  }

  /** Whether this run writes the file. */
  public boolean isStaged(Path target) {
    return targets.containsKey(real(target));
  }

  /** Whether anything that has been staged so far takes the place of an older file or table. */
  public boolean replaces() {
    return replaces;
  }

  private Path stage(Path target, boolean isOrphan) {
    Path staged = scratch(target);
    Path real = real(target);
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new IllegalArgumentException(
          target
              + (Files.isDirectory(real) ? " is a folder" : " is no plain file")
              + "; give the name of a file");
    } else if (isInput(real)) {
      throw new IllegalArgumentException(target + " is an input; write to another file");
    } else if (inputs.stream()
        .anyMatch(input -> FileFault.writing(target, () -> PartFolder.wouldRead(input, real)))) {
      throw new IllegalArgumentException(
          target + " is a part of an input folder, or would become one; write outside that folder");
    } else if (targets.containsKey(real)) {
      throw new IllegalArgumentException(
          target + " would be written twice; give each output its own name");
    } else if (StagingFolder.exists(real) && !isOrphan) {
      requireOverwrite(target + " exists");
    }
    targets.put(real, StagingFolder.exists(real));
    return staged;
  }

  /** Undoes a killed run's moves, and reads the file's start as ISO 8859-1 if it exists. */
  public Optional<String> head(Path file) {
    scratch(file);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    return FileFault.writing(
        file,
        () -> {
          try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1));
          }
        });
  }

  void requireOverwrite(String fact) {
    if (!overwrite) {
      throw new IllegalArgumentException(fact + "; give --overwrite to replace it");
    }
    replaces = true;
  }

  /** Returns a path in the staging folder for a file that will not be moved into place. */
  Path scratch(Path target) {
    Path real = real(target);
    return folders
        .computeIfAbsent(
            requireNonNull(real.getParent()),
            parent -> FileFault.writing(target, () -> StagingFolder.in(parent)))
        .staged(FileNames.name(real));
  }

  /** Completes all destinations, and only then puts them and all other staged files into place. */
  public void commit(List<? extends Destination> destinations) {
    destinations.forEach(Destination::prepare);
    commit(() -> destinations.forEach(Destination::publish));
  }

  /**
   * Syncs all files to the disk, moves them into place, and runs a last step. If any of that fails,
   * {@link #close} restores the old files.
   */
  public synchronized void commit(Runnable lastStep) {
    if (isClosed) {
      throw new FileFault("the run was stopped, and the old files stay");
    }
    for (Path target : targets.keySet()) {
      Path staged = scratch(target);
      if (Files.exists(staged)) {
        FileFault.write(target, () -> StagingFolder.sync(staged));
      }
    }
    folders.forEach((parent, folder) -> FileFault.write(parent, () -> moveIn(parent, folder)));
    lastStep.run();
    folders.forEach((parent, folder) -> FileFault.write(parent, folder::keep));
  }

  @Override
  public void close() {
    closeFolders();
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  /** A signal that comes during the moves waits for them. */
  private synchronized void closeFolders() {
    isClosed = true;
    folders.values().forEach(StagingFolder::close);
  }

  private void moveIn(Path parent, StagingFolder folder) throws IOException {
    List<Path> here =
        targets.keySet().stream().filter(target -> parent.equals(target.getParent())).toList();
    try {
      Set<String> mustBeFree = new HashSet<>();
      here.stream()
          .filter(target -> !targets.getOrDefault(target, false))
          .forEach(target -> mustBeFree.add(FileNames.name(target)));
      folder.moveIn(here.stream().map(FileNames::name).toList(), mustBeFree);
    } catch (FileAlreadyExistsException e) {
      throw new FileFault(
          e.getFile()
              + " appeared during the run, and stays as it is; write to another file, or run again"
              + " with --overwrite",
          e);
    }
  }

  private boolean isInput(Path target) {
    return Files.exists(target)
        && inputs.stream()
            .flatMap(input -> FileNames.withSideFiles(input).stream())
            .filter(Files::exists)
            .anyMatch(input -> FileFault.writing(target, () -> Files.isSameFile(input, target)));
  }

  /** A link stays a link, and the file that it points to is replaced. */
  private static Path real(Path target) {
    Path absolute = target.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "there is no folder " + target.getParent() + "; create it first");
    }
    return Files.isRegularFile(absolute)
        ? FileFault.writing(target, absolute::toRealPath)
        : FileFault.writing(target, folder::toRealPath).resolve(FileNames.name(absolute));
  }
}
