package org.labelpack.map.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.solve.graph.IntList;

/** Holds subjects in memory, and moves them to disk once there are too many. */
final class SubjectStore implements AutoCloseable {
  private final int maxInMemory;
  private final IntList numbers = new IntList();
  private List<Subject> held = new ArrayList<>();
  private @Nullable SpillFile file;

  SubjectStore(int maxInMemory) {
    this.maxInMemory = maxInMemory;
  }

  void add(Subject subject) {
    held.add(subject);
    if (file == null && held.size() > maxInMemory) {
      file = new SpillFile();
    }
    if (file != null) {
      for (Subject next : held) {
        file.add(Codec.encode(next));
        numbers.add(next.number());
      }
      held = new ArrayList<>(1);
    }
  }

  boolean isSpilled() {
    return file != null;
  }

  /** All subjects, unless they are spilled. */
  List<Subject> inMemory() {
    return held;
  }

  /** The number of spilled subjects. */
  int size() {
    return numbers.size();
  }

  Subject get(int index) {
    return Codec.decodeSubject(requireNonNull(file).get(index), numbers.get(index));
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
