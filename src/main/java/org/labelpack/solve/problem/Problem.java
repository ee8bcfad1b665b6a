package org.labelpack.solve.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Candidates to choose from: weighted boxes, each in a group.
 *
 * <p>A candidate's footprint is its box and any further outlines. Two candidates conflict when they
 * share a group, when their footprints touch, when the footprint of one touches the symbol of the
 * other's group, when their groups are kept apart and they stand too close, or when they were
 * declared to {@linkplain Builder#exclude exclude} each other. Candidates are numbered from 0 in
 * the order they were added, which is also a group's order of preference. Instances are immutable.
 */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Weights stay far enough from overflow and underflow to be summed and divided. */
  private static final double MAX_WEIGHT = 1e100;

  private static final double MIN_WEIGHT = 1e-100;

  private static final int[] NONE = {};

  private final Box[] boxes;
  private final double[] weights;
  private final int[] groups;
  private final List<@Nullable Footprint> footprints;
  private final List<Group> groupTraits;

  /** Per candidate: those that it was declared to exclude, in rising order. Null if none was. */
  private final int @Nullable [][] excluded;

  /** Whether boxes and groups alone decide all conflicts. */
  private final boolean isBare;

  private record Group(double priority, @Nullable Box symbol, @Nullable String kind, double spacing)
      implements Serializable {}

  /** The box and the further outlines of a candidate that has some. */
  private record Footprint(List<Outline> parts, Box extent) implements Serializable {}

  private Problem(Builder builder) {
    boxes = builder.boxes.toArray(new Box[0]);
    weights = Arrays.copyOf(builder.weights, boxes.length);
    groups = Arrays.copyOf(builder.groups, boxes.length);
    footprints = new ArrayList<>(builder.footprints);
    groupTraits = List.copyOf(builder.groupTraits);
    excluded = builder.exclusionCount == 0 ? null : builder.excluded();
    isBare = excluded == null && builder.isBare;
  }

  /** Starts an empty problem. */
  public static Builder builder() {
    return new Builder();
  }

  /** Whether a candidate may have this weight: from 1e-100 to 1e100. */
  public static boolean isValidWeight(double weight) {
    return weight >= MIN_WEIGHT && weight <= MAX_WEIGHT;
  }

  /** The number of candidates. */
  public int size() {
    return boxes.length;
  }

  /** The number of groups, which are numbered from 0. */
  public int groupCount() {
    return groupTraits.size();
  }

  /** A candidate's box. */
  public Box box(int candidate) {
    return boxes[candidate];
  }

  /** A candidate's weight. */
  public double weight(int candidate) {
    return weights[candidate];
  }

  /** The group that a candidate belongs to. */
  public int group(int candidate) {
    return groups[candidate];
  }

  /** A group's priority, 0 unless set. */
  public double priority(int group) {
    return groupTraits.get(group).priority();
  }

  /** A group's symbol, if it has one. */
  public Optional<Box> symbol(int group) {
    return Optional.ofNullable(groupTraits.get(group).symbol());
  }

  /** Whether a candidate has no further outlines, and its group is not kept apart from others. */
  public boolean isPlain(int candidate) {
    return footprints.get(candidate) == null && groupTraits.get(groups[candidate]).kind() == null;
  }

  /** A box around a candidate. Those of two conflicting candidates of different groups touch. */
  public Box reach(int candidate) {
    Group group = groupTraits.get(groups[candidate]);
    Box reach =
        group.kind() == null ? extent(candidate) : extent(candidate).grown(group.spacing() / 2);
    for (int other : declared(candidate)) {
      reach = reach.union(boxes[other]);
    }
    return group.symbol() == null ? reach : reach.union(group.symbol());
  }

  /** The candidates that this one was declared to exclude, in rising order. */
  public int[] excluded(int candidate) {
    return excluded == null ? NONE : excluded[candidate].clone();
  }

  /** Whether two different candidates exclude each other. */
  public boolean conflict(int one, int other) {
    if (isBare) {
      return groups[one] == groups[other] || boxes[one].touches(boxes[other]);
    }
    if (groups[one] == groups[other]
        || overlap(one, other)
        || Arrays.binarySearch(declared(one), other) >= 0) {
      return true;
    }
    Group mine = groupTraits.get(groups[one]);
    Group theirs = groupTraits.get(groups[other]);
    return covers(one, theirs.symbol())
        || covers(other, mine.symbol())
        || (mine.kind() != null
            && mine.kind().equals(theirs.kind())
            && isWithin(one, other, Math.min(mine.spacing(), theirs.spacing())));
  }

  private int[] declared(int candidate) {
    return excluded == null ? NONE : excluded[candidate];
  }

  private boolean overlap(int one, int other) {
    if (!extent(one).touches(extent(other))) {
      return false;
    }
    if (boxes[one].touches(boxes[other])) {
      return true;
    }
    if (footprints.get(one) == null) {
      return covers(other, boxes[one]);
    }
    for (Outline part : parts(other)) {
      if (touches(one, part)) {
        return true;
      }
    }
    return false;
  }

  private boolean covers(int candidate, @Nullable Box box) {
    return box != null
        && extent(candidate).touches(box)
        && (footprints.get(candidate) == null || touches(candidate, Outline.of(box)));
  }

  private boolean touches(int candidate, Outline outline) {
    if (extent(candidate).touches(outline.extent())) {
      for (Outline part : parts(candidate)) {
        if (part.touches(outline)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isWithin(int one, int other, double distance) {
    if (extent(one).grown(distance).touches(extent(other))) {
      for (Outline mine : parts(one)) {
        for (Outline theirs : parts(other)) {
          if (mine.isWithin(theirs, distance)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Box extent(int candidate) {
    Footprint footprint = footprints.get(candidate);
    return footprint == null ? boxes[candidate] : footprint.extent();
  }

  private List<Outline> parts(int candidate) {
    Footprint footprint = footprints.get(candidate);
    return footprint == null ? List.of(Outline.of(boxes[candidate])) : footprint.parts();
  }

  /** Collects groups and candidates. Not thread-safe. */
  public static final class Builder {
    private static final Group PLAIN = new Group(0, null, null, 0);

    private final List<Box> boxes = new ArrayList<>();
    private final List<@Nullable Footprint> footprints = new ArrayList<>();
    private final List<Group> groupTraits = new ArrayList<>();
    private double[] weights = new double[16];
    private int[] groups = new int[16];

    /** Each declared pair in both orders, as the two halves of a number. */
    private long[] exclusions = new long[16];

    private int exclusionCount;
    private boolean isBare = true;

    private Builder() {}

    /** Adds a group, of which at most one candidate is chosen, and returns its number. */
    public int addGroup() {
      groupTraits.add(PLAIN);
      return groupTraits.size() - 1;
    }

    /** Adds a candidate in a group of its own, and returns its number. */
    public int add(Box box, double weight) {
      return add(box, weight, addGroup());
    }

    /** Adds a candidate to a group, and returns its number. */
    public int add(Box box, double weight, int group) {
      return add(box, List.of(), weight, group);
    }

    /**
     * Adds a candidate that covers further outlines, and returns its number. For a rotated label,
     * give any box that lies inside it, and its true shape as outlines.
     */
    public int add(Box box, List<Outline> outlines, double weight, int group) {
      Objects.checkIndex(group, groupTraits.size());
      if (!isValidWeight(weight)) {
        throw new IllegalArgumentException(
            "a weight must be a positive number from 1e-100 to 1e100, but is " + weight);
      }
      int candidate = boxes.size();
      if (candidate == weights.length) {
        weights = Arrays.copyOf(weights, 2 * candidate);
        groups = Arrays.copyOf(groups, 2 * candidate);
      }
      boxes.add(Objects.requireNonNull(box));
      footprints.add(outlines.isEmpty() ? null : footprint(box, outlines));
      isBare &= outlines.isEmpty();
      weights[candidate] = weight;
      groups[candidate] = group;
      return candidate;
    }

    /**
     * Gives a group a symbol, such as its dot. While the group has a chosen candidate, those of
     * other groups keep clear of the symbol. Symbols may overlap each other.
     */
    public Builder symbol(int group, Box symbol) {
      Group old = groupTraits.get(group);
      groupTraits.set(group, new Group(old.priority(), symbol, old.kind(), old.spacing()));
      isBare = false;
      return this;
    }

    /** Ranks a group: it is never left out for the sake of groups of lower priority. */
    public Builder priority(int group, double priority) {
      if (Double.isNaN(priority)) {
        throw new IllegalArgumentException("a priority must be a number, but is NaN");
      }
      Group old = groupTraits.get(group);
      groupTraits.set(group, new Group(priority + 0.0, old.symbol(), old.kind(), old.spacing()));
      return this;
    }

    /**
     * Keeps a group at a distance from other groups of the same kind, such as those with the same
     * text. Where two groups give different distances, the smaller one counts.
     */
    public Builder keepApart(int group, String kind, double distance) {
      if (!(distance >= 0 && Double.isFinite(distance))) {
        throw new IllegalArgumentException("a distance must be 0 or more, but is " + distance);
      }
      Group old = groupTraits.get(group);
      groupTraits.set(group, new Group(old.priority(), old.symbol(), kind, distance));
      isBare = false;
      return this;
    }

    /** Declares that two different candidates conflict, whether or not they touch. */
    public Builder exclude(int one, int other) {
      Objects.checkIndex(one, boxes.size());
      Objects.checkIndex(other, boxes.size());
      if (one == other) {
        throw new IllegalArgumentException(
            "candidate " + one + " cannot exclude itself; leave it out instead");
      }
      if (exclusionCount == exclusions.length) {
        exclusions = Arrays.copyOf(exclusions, 2 * exclusionCount);
      }
      exclusions[exclusionCount++] = (long) one << 32 | other;
      exclusions[exclusionCount++] = (long) other << 32 | one;
      return this;
    }

    /** The problem as collected so far. */
    public Problem build() {
      return new Problem(this);
    }

    private int[][] excluded() {
      Arrays.sort(exclusions, 0, exclusionCount);
      int[][] lists = new int[boxes.size()][];
      for (int candidate = 0, end = 0; candidate < lists.length; candidate++) {
        int start = end;
        while (end < exclusionCount && exclusions[end] >> 32 == candidate) {
          end++;
        }
        lists[candidate] = start == end ? NONE : new int[end - start];
        for (int i = start; i < end; i++) {
          lists[candidate][i - start] = (int) exclusions[i];
        }
      }
      return lists;
    }

    private static Footprint footprint(Box box, List<Outline> outlines) {
      List<Outline> parts = new ArrayList<>(outlines);
      parts.add(Outline.of(box));
      Box extent = box;
      for (Outline outline : outlines) {
        extent = extent.union(outline.extent());
      }
      return new Footprint(List.copyOf(parts), extent);
    }
  }
}
