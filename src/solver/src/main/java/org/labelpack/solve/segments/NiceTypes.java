package org.labelpack.solve.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.labelpack.concurrent.Budget;
import org.labelpack.solve.scheme.SchemeRun;

/** Enumerates sets of nice types that share no grid point, among the types that occur in a grid. */
record NiceTypes(SchemeRun run, Map<SegmentType, List<Segment>> types) {
  /** Deeper searches could overflow the stack, and would not end in any case. */
  private static final int MAX_DEPTH = 400;

  /**
   * Visits each set of at most {@code maxSize} types. With pruning it skips a set that cannot beat
   * the incumbent, even when segments of weight {@code filler} bring it up to k.
   */
  void forEach(int maxSize, double filler, Consumer<List<SegmentType>> visitor) {
    List<SegmentType> nice = types.keySet().stream().filter(SegmentType::isNice).toList();
    extend(new ArrayList<>(), nice, maxSize, filler, visitor);
  }

  private void extend(
      List<SegmentType> chosen,
      List<SegmentType> open,
      int maxSize,
      double filler,
      Consumer<List<SegmentType>> visitor) {
    run.budget().spend(100L + 10L * open.size());
    if (chosen.size() > MAX_DEPTH) {
      throw new Budget.Exhausted();
    }
    double weight = chosen.stream().mapToDouble(SegmentType::weight).sum();
    int room = run.k() - chosen.size();
    if (!run.reaches(weight + room * filler)) {
      visitor.accept(chosen);
    }
    for (int i = 0; i < open.size() && chosen.size() < maxSize; i++) {
      double bound = weight;
      for (int slot = 0; slot < room; slot++) {
        boolean mayBeNice = i + slot < open.size() && chosen.size() + slot < maxSize;
        bound += Math.max(filler, mayBeNice ? open.get(i + slot).weight() : 0);
      }
      if (run.reaches(bound)) {
        return;
      }
      SegmentType type = open.get(i);
      chosen.add(type);
      List<SegmentType> later = open.subList(i + 1, open.size());
      List<SegmentType> disjoint =
          later.stream().filter(other -> !other.sharesPointWith(type)).toList();
      extend(chosen, disjoint, maxSize, filler, visitor);
      chosen.remove(chosen.size() - 1);
    }
  }
}
