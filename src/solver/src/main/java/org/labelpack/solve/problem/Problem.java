package org.labelpack.solve.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Candidates to choose from: weighted boxes, each in a group.
 *
 * <p>A candidate's footprint is its box and any further outlines. Two candidates conflict when they
 * share a group, when their footprints touch, when one {@linkplain #crowds crowds} the symbol of
 * the other's group, when their groups are kept apart and they stand too close, or when one
 * {@linkplain Builder#exclude excludes} the other. Candidates are numbered from 0 in the order they
 * were added, which is also a group's order of preference. Instances are immutable.
 */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Weights stay far enough from overflow and underflow to be summed and divided. */
  private static final double MAX_WEIGHT = 1e100;

  private static final double MIN_WEIGHT = 1e-100;

  private final Box[] boxes;
  private final double[] weights;
  private final int[] groups;
  private final double[] clearances;
  private final @Nullable Footprint[] footprints;
  private final Group[] groupTraits;

  /** Per candidate. Null if none has one. */
  private final @Nullable Exclusion @Nullable [] exclusions;

  /** Whether all conflicts follow from boxes and groups, as no other rule was given. */
  private final boolean isBare;

  private record Group(
      double priority,
      @Nullable Box symbol,
      @Nullable String kind,
      double spacing,
      double crowdingDistance)
      implements Serializable {}

  private record Exclusion(double distance, IntPredicate others) implements Serializable {}

  private Problem(Builder builder) {
    boxes = builder.boxes.toArray(new Box[0]);
    weights = Arrays.copyOf(builder.weights, boxes.length);
    groups = Arrays.copyOf(builder.groups, boxes.length);
    footprints = builder.footprints.toArray(new Footprint[0]);
    groupTraits = builder.groupTraits.toArray(new Group[0]);
    clearances = Arrays.copyOf(builder.clearances, boxes.length);
    exclusions =
        builder.exclusions.length == 0 ? null : Arrays.copyOf(builder.exclusions, boxes.length);
    isBare = builder.isBare;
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
    return groupTraits.length;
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
    return groupTraits[group].priority();
  }

  /** A group's symbol, if it has one. */
  public Optional<Box> symbol(int group) {
    return Optional.ofNullable(groupTraits[group].symbol());
  }

  /** How far a candidate keeps from the middles of other groups' symbols, 0 unless set. */
  public double clearance(int candidate) {
    return clearances[candidate];
  }

  /** A group's {@linkplain Builder#air crowding distance}, 0 unless set. */
  public double air(int group) {
    return groupTraits[group].crowdingDistance();
  }

  /** Whether a candidate has no further outlines, excludes none, and is not kept apart. */
  public boolean isPlain(int candidate) {
    return footprints[candidate] == null
        && groupTraits[groups[candidate]].kind() == null
        && exclusion(candidate) == null;
  }

  /**
   * A box around all that a candidate affects. If candidates of two groups conflict, theirs touch.
   */
  public Box reach(int candidate) {
    Group group = groupTraits[groups[candidate]];
    Exclusion exclusion = exclusion(candidate);
    double margin =
        Math.max(
            Math.max(clearances[candidate], group.crowdingDistance()),
            Math.max(group.spacing() / 2, exclusion == null ? 0 : exclusion.distance()));
    Box reach = margin == 0 ? extent(candidate) : extent(candidate).grown(margin);
    return group.symbol() == null ? reach : reach.union(group.symbol());
  }

  /** Whether two different candidates exclude each other. */
  public boolean conflict(int one, int other) {
    if (isBare) {
      return groups[one] == groups[other] || boxes[one].touches(boxes[other]);
    }
    if (groups[one] == groups[other]
        || overlap(one, other)
        || crowds(one, groups[other])
        || crowds(other, groups[one])
        || excludes(one, other)
        || excludes(other, one)) {
      return true;
    }
    Group mine = groupTraits[groups[one]];
    Group theirs = groupTraits[groups[other]];
    return mine.kind() != null
        && mine.kind().equals(theirs.kind())
        && isWithin(one, other, Math.min(mine.spacing(), theirs.spacing()));
  }

  /** Whether a candidate touches another group's symbol, or has it within its clearance. */
  public boolean crowds(int candidate, int group) {
    Box symbol = groupTraits[group].symbol();
    if (symbol == null || !isNear(extent(candidate), symbol, clearances[candidate])) {
      return false;
    }
    Footprint footprint = footprints[candidate];
    if (footprint == null
        ? boxes[candidate].touches(symbol)
        : footprint.touches(Outline.of(symbol))) {
      return true;
    }
    Box own = groupTraits[groups[candidate]].symbol();
    double excess = Math.max(0, radius(symbol) - (own == null ? 0 : radius(own)));
    double distance = clearances[candidate] + excess;
    double x = (symbol.minX() + symbol.maxX()) / 2;
    double y = (symbol.minY() + symbol.maxY()) / 2;
    return clearances[candidate] > 0
        && (footprint == null
            ? boxes[candidate].distance(x, y) < distance
            : footprint.hasBodyWithin(x, y, distance));
  }

  private static double radius(Box symbol) {
    return Math.min(symbol.width(), symbol.height()) / 2;
  }

  private static boolean isNear(Box one, Box other, double margin) {
    return one.minX() - margin <= other.maxX()
        && other.minX() <= one.maxX() + margin
        && one.minY() - margin <= other.maxY()
        && other.minY() <= one.maxY() + margin;
  }

  private boolean excludes(int one, int other) {
    Exclusion exclusion = exclusion(one);
    return exclusion != null
        && isNear(extent(one), extent(other), exclusion.distance())
        && exclusion.others().test(other);
  }

  private @Nullable Exclusion exclusion(int candidate) {
    return exclusions == null ? null : exclusions[candidate];
  }

  private boolean overlap(int one, int other) {
    return extent(one).touches(extent(other))
        && (boxes[one].touches(boxes[other]) || footprint(one).touches(footprint(other)));
  }

  private boolean isWithin(int one, int other, double distance) {
    return isNear(extent(one), extent(other), distance)
        && footprint(one).isWithin(footprint(other), distance);
  }

  private Box extent(int candidate) {
    Footprint footprint = footprints[candidate];
    return footprint == null ? boxes[candidate] : footprint.extent();
  }

  private Footprint footprint(int candidate) {
    Footprint footprint = footprints[candidate];
    return footprint == null
        ? new Footprint(List.of(Outline.of(boxes[candidate])), boxes[candidate])
        : footprint;
  }

  /** Collects groups and candidates. Not thread-safe. */
  public static final class Builder {
    private static final Group PLAIN = new Group(0, null, null, 0, 0);

    private final List<Box> boxes = new ArrayList<>();
    private final List<@Nullable Footprint> footprints = new ArrayList<>();
    private final List<Group> groupTraits = new ArrayList<>();
    private double[] weights = new double[16];
    private int[] groups = new int[16];
    private double[] clearances = new double[16];
    private @Nullable Exclusion[] exclusions = {};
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
        clearances = Arrays.copyOf(clearances, 2 * candidate);
      }
      boxes.add(Objects.requireNonNull(box));
      footprints.add(outlines.isEmpty() ? null : Footprint.of(box, outlines));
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
      groupTraits.set(
          group, new Group(old.priority, symbol, old.kind, old.spacing, old.crowdingDistance));
      isBare = false;
      return this;
    }

    /** Ranks a group: it is never left out for the sake of groups of lower priority. */
    public Builder priority(int group, double priority) {
      if (Double.isNaN(priority)) {
        throw new IllegalArgumentException("a priority must be a number, but is NaN");
      }
      Group old = groupTraits.get(group);
      groupTraits.set(
          group,
          new Group(priority + 0.0, old.symbol, old.kind, old.spacing, old.crowdingDistance));
      return this;
    }

    /**
     * Keeps a group at a distance from other groups of the same kind, such as those with the same
     * text. Where two groups give different distances, the smaller one counts.
     */
    public Builder keepApart(int group, String kind, double distance) {
      Group old = groupTraits.get(group);
      groupTraits.set(
          group,
          new Group(old.priority, old.symbol, kind, checked(distance), old.crowdingDistance));
      isBare = false;
      return this;
    }

    /**
     * Keeps a candidate this far from the centres of other groups' symbols. If such a symbol has a
     * larger radius than the candidate's own, the difference is added. An outline that is a line
     * only has to avoid touching the symbol.
     */
    public Builder clearance(int candidate, double distance) {
      clearances[Objects.checkIndex(candidate, boxes.size())] = checked(distance);
      return this;
    }

    /**
     * Makes a candidate conflict with those that a test accepts, among the candidates within a
     * distance of it on both axes. A candidate has one such test, which any thread may call.
     */
    public Builder exclude(int candidate, double distance, IntPredicate others) {
      if (Objects.checkIndex(candidate, boxes.size()) >= exclusions.length) {
        exclusions = Arrays.copyOf(exclusions, weights.length);
      }
      exclusions[candidate] = new Exclusion(checked(distance), others);
      isBare = false;
      return this;
    }

    /**
     * Sets a group's crowding distance, which is the empty space that its label prefers around it.
     * Among free candidates of equal weight, the group may pass over a preferred one for one with
     * fewer labels and symbols within this distance. It causes no conflict and costs no weight.
     */
    public Builder air(int group, double distance) {
      Group old = groupTraits.get(group);
      groupTraits.set(
          group, new Group(old.priority, old.symbol, old.kind, old.spacing, checked(distance)));
      return this;
    }

    /** The problem as collected so far. */
    public Problem build() {
      return new Problem(this);
    }

    private static double checked(double distance) {
      if (!(distance >= 0 && Double.isFinite(distance))) {
        throw new IllegalArgumentException("a distance must be 0 or more, but is " + distance);
      }
      return distance;
    }
  }
}
