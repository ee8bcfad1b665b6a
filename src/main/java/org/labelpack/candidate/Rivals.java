package org.labelpack.candidate;

import java.util.ArrayList;
import java.util.List;

/** The areas around one, and whether a label of that one could be taken for theirs. */
final class Rivals {
  /** An area this many times larger keeps the best place for its name. */
  private static final double LARGER = 2;

  /** An area this many times larger than a label has room for a stranger's name on a leader. */
  private static final double ROOMY = 8;

  private final List<Rival> rivals = new ArrayList<>();

  /** A host holds the area's middle, as a park holds a pond. */
  private record Rival(
      Neighbours.Neighbour neighbour, Cover cover, double size, boolean isLarger, boolean isHost) {}

  Rivals(Neighbours.Neighbour own, List<Neighbours.Neighbour> others, double range) {
    Area area = own.area().orElseThrow();
    Pose pose = new Pose(area.middle().x, area.middle().y, 0);
    for (Neighbours.Neighbour neighbour : others) {
      Area other = neighbour.area().orElseThrow();
      boolean isHost = other.contains(area.middle());
      // A host of another layer is the background, as a country is to a lake.
      if (!isHost || neighbour.layer == own.layer) {
        double size = other.main.getArea();
        Cover cover = new Cover(pose, range).add(other.parts);
        rivals.add(new Rival(neighbour, cover, size, size > LARGER * area.main.getArea(), isHost));
      }
    }
  }

  /** Whether a label lies more on its own area than on all others, and spares the larger ones. */
  boolean allowOverhang(Straight label, double ownShare) {
    double theirs = 0;
    for (Rival rival : rivals) {
      // With more than half at home, no sum of the others can matter.
      if (!rival.isHost && (rival.isLarger || ownShare <= 0.5)) {
        // A turned label lies nearly inside, and only its reach is in question.
        double share = label.isLevel() ? rival.cover.share(label, 0) : 1 - ownShare;
        theirs += share;
        if (share > Cover.ROUNDING && takesHeart(rival, label)) {
          return false;
        }
      }
    }
    return Math.min(theirs, 1 - ownShare) < ownShare;
  }

  /** Whether no other area is within a margin of a level label. */
  boolean areClearOf(Straight label, double margin) {
    return rivals.stream().allMatch(rival -> rival.cover.share(label, margin) < Cover.ROUNDING);
  }

  /** Whether a level label lies on nothing but areas that have room to spare. */
  boolean canHost(Straight label) {
    double size = label.box().width() * label.box().height();
    return rivals.stream()
        .allMatch(
            rival ->
                rival.cover.share(label, 0) < Cover.ROUNDING
                    || (rival.size > ROOMY * size && !takesHeart(rival, label)));
  }

  private static boolean takesHeart(Rival rival, Straight label) {
    return rival.isLarger && !rival.isHost && rival.neighbour.hasHeartIn(label.extent());
  }
}
