package org.labelpack.io.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.io.FileUtils;
import org.labelpack.io.FileNames;

/**
 * A hidden folder in which new files wait beside their targets, where a move is atomic.
 *
 * <p>While they are moved in, the old files and a list of the moves stay here, so that a failure or
 * the next run can undo them. A lock tells that the folder's run is alive.
 */
final class StagingFolder {
  private static final String PREFIX = ".labelpack-";
  private static final long ABANDONED_MILLISECONDS = 60_000;

  /** Closing a second channel on a lock file would give up this process's lock. */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  private final Path parent;
  private final Path folder;
  private final Path moves;
  private final FileChannel lock;

  private StagingFolder(Path parent, Path folder) throws IOException {
    this.parent = parent;
    this.folder = folder;
    moves = folder.resolve("moves");
    lock =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Makes a folder, and undoes what killed runs have left. */
  static StagingFolder in(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, PREFIX);
    OWN.add(folder);
    try {
      StagingFolder made = new StagingFolder(parent, folder);
      made.tryLock();
      Files.createDirectory(folder.resolve("old"));
      Files.createDirectory(folder.resolve("new"));
      try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
        others.forEach(made::recover);
      }
      return made;
    } catch (IOException e) {
      FileUtils.deleteQuietly(folder.toFile());
      throw e;
    }
  }

  /** Where the new file of this name waits. */
  Path staged(String name) {
    return folder.resolve("new").resolve(name);
  }

  /**
   * Replaces the files of these names, and deletes those for which none was written.
   *
   * @param mustBeFree those that may not replace a file
   */
  void moveIn(List<String> names, Set<String> mustBeFree) throws IOException {
    Properties list = new Properties();
    for (String name : names) {
      if (Files.exists(staged(name))) {
        copyAccess(parent.resolve(name), staged(name));
      }
      list.setProperty(name, fingerprint(staged(name)));
    }
    Path draft = folder.resolve("draft");
    try (OutputStream out = Files.newOutputStream(draft)) {
      list.store(out, null);
    }
    sync(draft);
    Files.move(draft, moves, StandardCopyOption.ATOMIC_MOVE);
    // The .shp goes first and returns last, so that no reader sees old and new parts mixed.
    for (String name : names) {
      if (isShp(name) && !mustBeFree.contains(name) && exists(parent.resolve(name))) {
        Files.move(parent.resolve(name), old(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    for (String name : shapesLast(names)) {
      moveIn(name, mustBeFree.contains(name));
    }
  }

  /** From here on the moves are not undone. */
  void keep() throws IOException {
    Files.deleteIfExists(moves);
  }

  /** Undoes moves that were not kept. If that fails, the folder stays for the next run. */
  synchronized void close() {
    try (lock) {
      if (Files.exists(moves)) {
        undo();
      }
      FileUtils.deleteQuietly(folder.toFile());
    } catch (IOException e) {
      Logger.getLogger("org.labelpack").log(Level.FINE, "a staging folder stays", e);
    }
    OWN.remove(folder);
  }

  static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  static boolean exists(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }

  private void moveIn(String name, boolean mustBeFree) throws IOException {
    Path target = parent.resolve(name);
    boolean isWritten = Files.exists(staged(name));
    if (mustBeFree) {
      // Creating a hard link fails atomically if the name is taken. A move only checks beforehand.
      if (isWritten && !link(target, staged(name))) {
        Files.move(staged(name), target);
      }
      return;
    }
    if (exists(target) && !(isWritten && link(old(name), target))) {
      Files.move(target, old(name), StandardCopyOption.ATOMIC_MOVE);
    }
    if (isWritten) {
      Files.move(staged(name), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** A file that has changed since it was moved in is the user's now, and stays. */
  private void undo() throws IOException {
    Properties list = new Properties();
    try (InputStream in = Files.newInputStream(moves)) {
      list.load(in);
    }
    List<String> names = shapesLast(list.stringPropertyNames());
    Predicate<String> isNew =
        name ->
            exists(parent.resolve(name))
                && fingerprint(parent.resolve(name)).equals(list.getProperty(name));
    for (String name : names) {
      if (isShp(name) && isNew.test(name)) {
        Files.delete(parent.resolve(name));
      }
    }
    for (String name : names) {
      Path target = parent.resolve(name);
      if (exists(old(name)) && (!exists(target) || isNew.test(name))) {
        Files.move(old(name), target, StandardCopyOption.ATOMIC_MOVE);
      } else if (isNew.test(name)) {
        Files.delete(target);
      }
    }
    keep();
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private Path old(String name) {
    return folder.resolve("old").resolve(name);
  }

  /** Undoes what a killed run left. A run creates its folder "new" only after it has the lock. */
  private void recover(Path left) {
    boolean hasStarted =
        Files.isDirectory(left.resolve("new"))
            || System.currentTimeMillis() - left.toFile().lastModified() > ABANDONED_MILLISECONDS;
    try {
      if (hasStarted
          && !OWN.contains(left)
          && FileNames.name(left).matches("\\.labelpack-([0-9a-f]+-\\d+-)?\\d+")
          && Files.isDirectory(left, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(left).equals(Files.getOwner(folder))) {
        StagingFolder other = new StagingFolder(parent, left);
        if (other.tryLock()) {
          other.close();
        } else {
          other.lock.close();
        }
      }
    } catch (IOException e) {
      Logger.getLogger("org.labelpack").log(Level.FINE, "a staging folder stays", e);
    }
  }

  /** Distinguishes a file from a later one of the same name. Empty if there is no file. */
  private static String fingerprint(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.size() + " " + facts.lastModifiedTime() + " " + facts.fileKey();
    } catch (IOException e) {
      return "";
    }
  }

  /** False where the file system has no links. */
  private static boolean link(Path link, Path file) throws FileAlreadyExistsException {
    try {
      Files.createLink(link, file);
      return true;
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.isRegularFile(from)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      if (!old.permissions().equals(view.readAttributes().permissions())) {
        view.setPermissions(old.permissions());
      }
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (IOException e) {
        Logger.getLogger("org.labelpack").log(Level.FINE, "only root can give a file away", e);
      }
    }
  }

  private static List<String> shapesLast(Collection<String> names) {
    return names.stream().sorted(Comparator.comparing(StagingFolder::isShp)).toList();
  }

  private static boolean isShp(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".shp");
  }
}
