package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.LabelledLines;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.LineIndex;
import org.labelpack.candidate.LineMerging;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.ShieldCandidates;
import org.labelpack.candidate.TextVariant;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * Drafts the slots of one group of {@link SameNameLines}: merges its lines, and cuts them into
 * stretches. Each block works from the whole group, so all blocks agree on those. The frame only
 * takes stretches away, so it moves no label that is well inside.
 */
final class LineSlots {
  /** Namesakes that run within so many lines of text of each other are one road. */
  private static final double ROAD_WIDTH = 1.5;

  /** A stretch that the frame cuts gets further positions if it has fewer than this inside. */
  private static final int FEW = 6;

  private final LevelContext context;
  private final BlockRegion region;
  private final SharedRoutes routes;
  private final LineIndex others;
  private final LabelFeature first;
  private final LabelStyle layer;
  private final List<TextVariant> variants;
  private final List<LineString> parts = new ArrayList<>();
  private final List<LabelFeature> owners = new ArrayList<>();

  /** The numbers of the features that have several parts, and of those that have a lead. */
  private final Set<Integer> inParts = new HashSet<>();

  private final Set<Integer> led = new HashSet<>();
  private final List<SlotCandidates> drafts = new ArrayList<>();
  private boolean hasFirst;

  /** Merged lines, the features that they stand for, and the stretches that want a label. */
  private record MergedLine(
      MeasuredLine track, List<Integer> parts, List<LineSection> stretches, boolean isEndless) {}

  private LineSlots(
      LevelContext context,
      BlockRegion region,
      Surroundings surroundings,
      SharedRoutes routes,
      List<LabelFeature> namesakes) {
    this.context = context;
    this.region = region;
    this.routes = routes;
    first = namesakes.get(0);
    layer = context.layer(first);
    others = surroundings.lines(layer);
    variants = context.variants(first);
    for (LabelFeature feature : namesakes) {
      parts.addAll(Shapes.parts(feature.geometry(), LineString.class));
      if (parts.size() - owners.size() > 1) {
        inParts.add(feature.number());
      }
      owners.addAll(Collections.nCopies(parts.size() - owners.size(), feature));
    }
  }

  /** The drafts of some lines that stand in the region. Lines in the frame without any fail. */
  static List<SlotCandidates> of(
      LevelContext context,
      BlockRegion region,
      Surroundings surroundings,
      List<LabelFeature> lines,
      List<FeatureBlock.Failure> failures) {
    SharedRoutes routes = new SharedRoutes(lines);
    SameNameLines namesakes = new SameNameLines(context);
    routes.lines.forEach(namesakes::add);
    List<SlotCandidates> drafts = new ArrayList<>();
    for (int[] numbers : namesakes.groups()) {
      List<LabelFeature> group = Arrays.stream(numbers).mapToObj(routes.lines::get).toList();
      if (group.stream()
          .map(line -> line.geometry().getEnvelopeInternal())
          .anyMatch(region::mayHold)) {
        LineSlots maker = new LineSlots(context, region, surroundings, routes, group);
        for (MergedLine road : maker.roads()) {
          maker.draft(road);
          if (road.stretches.isEmpty() && !road.isEndless) {
            failures.add(new FeatureBlock.Failure(maker.inFrame(road), UnplacedReason.DUPLICATE));
          }
        }
        drafts.addAll(maker.drafts);
      }
    }
    return drafts;
  }

  /** The longest first. A second carriageway has no stretches beside the first. */
  private List<MergedLine> roads() {
    List<LineMerging.Chain> chains =
        new ArrayList<>(LineMerging.merge(parts, layer.lines().candidates().directed()));
    chains.sort(Comparator.comparingDouble(chain -> -chain.track().length()));
    // Lines that show their direction, such as contours, are not one for being close.
    boolean joins =
        chains.size() > 1 && layer.lines().merges() && !layer.lines().candidates().directed();
    LabelledLines shadows =
        new LabelledLines(ROAD_WIDTH * variants.get(0).block().style().lineHeight());
    List<MergedLine> roads = new ArrayList<>();
    for (LineMerging.Chain chain : chains) {
      MeasuredLine track = chain.track();
      OptionalInt host =
          joins ? shadows.over(track, new LineSection(0, track.length())) : OptionalInt.empty();
      boolean isEndless =
          chain.members().stream().map(owners::get).map(LabelFeature::number).distinct().count() > 1
              && runsOutOfView(track);
      List<LineSection> stretches =
          stretches(track, isEndless).stream()
              .filter(one -> !joins || shadows.over(track, one).isEmpty())
              .toList();
      if (host.isPresent() && stretches.isEmpty()) {
        roads.get(host.getAsInt()).parts.addAll(chain.members());
      } else {
        if (joins) {
          shadows.add(track, roads.size());
        }
        roads.add(new MergedLine(track, new ArrayList<>(chain.members()), stretches, isEndless));
      }
    }
    return roads;
  }

  private List<LineSection> stretches(MeasuredLine track, boolean isEndless) {
    if (!isEndless) {
      return LineSection.along(
          track,
          layer.lines().repeats() ? layer.lines().repeat() : Double.POSITIVE_INFINITY,
          shown(track));
    } else if (layer.lines().repeat() > region.bounds().getWidth() || !layer.lines().repeats()) {
      context
          .warnings()
          .add(
              "a tile cannot see the ends of some merged lines, so their labels repeat sooner than"
                  + " asked; raise the parameter reach");
    }
    return LineSection.within(track, layer.lines().repeat(), region.bounds());
  }

  private void draft(MergedLine road) {
    List<LabelFeature> members =
        routes.withSharers(
            road.parts.stream().sorted().distinct().map(owners::get).distinct().toList());
    List<Integer> numbers = members.stream().map(LabelFeature::number).toList();
    double weight = members.stream().mapToDouble(LabelFeature::weight).max().orElseThrow();
    MeasuredLine track = road.track;
    List<LineSection> shown = shown(track);
    UnplacedReason ifEmpty =
        variants.stream().anyMatch(variant -> LineCandidates.isLongEnough(track, variant))
            ? UnplacedReason.DOES_NOT_FIT
            : UnplacedReason.TOO_SHORT;
    hasFirst |= road.isEndless;
    boolean wantsLead = !led.containsAll(numbers) && mattersHere(road, numbers);
    for (LineSection stretch : road.stretches) {
      LineSection part = stretch.within(shown);
      boolean showsMiddle = part.from() <= stretch.middle() && stretch.middle() <= part.to();
      Coordinate middle = track.at((showsMiddle ? stretch : part).middle());
      boolean isHere = region.contains(middle);
      // Whether a better stretch elsewhere has room decides what the ones here are worth.
      if (isHere || !hasFirst || wantsLead) {
        List<Candidate> candidates =
            isHere ? candidates(track, stretch, part, middle, others) : List.of();
        if (isHere) {
          double worth = hasFirst ? SlotCandidates.REPEAT_VALUE * weight : weight;
          drafts.add(
              new SlotCandidates(
                      members, middle, candidates, worth, wantsLead, ifEmpty, null, List.of())
                  .following(context, (member, home) -> isNearest(track, stretch, member, home)));
        }
        // Other lines have no say in that, as a block sees only those near it.
        if ((!hasFirst || wantsLead)
            && !(candidates.isEmpty()
                && candidates(track, stretch, part, middle, new LineIndex()).isEmpty())) {
          hasFirst = true;
          wantsLead = false;
          led.addAll(numbers);
        }
      }
    }
  }

  /** An earlier label belongs to the stretch of its feature that is nearest to where it stood. */
  private boolean isNearest(
      MeasuredLine track, LineSection stretch, LabelFeature member, Coordinate home) {
    double at = track.nearest(home);
    return stretch.from() <= at
        && at <= stretch.to()
        && track.at(at).distance(home)
            < member.geometry().distance(Shapes.FACTORY.createPoint(home))
                + ROAD_WIDTH * variants.get(0).block().height();
  }

  /**
   * Those of the whole stretch that are in the frame, and if they are few, more in its part there.
   */
  private List<Candidate> candidates(
      MeasuredLine track,
      LineSection stretch,
      LineSection part,
      Coordinate middle,
      LineIndex company) {
    boolean isShield = !first.symbology().shield().isEmpty();
    List<Candidate> candidates = new ArrayList<>();
    if (context.isLikePoint(first) && !isShield) {
      candidates.addAll(AnchoredSlots.around(layer, first, middle, variants));
    } else {
      Function<LineSection, List<Candidate>> along =
          one ->
              isShield
                  ? ShieldCandidates.along(track, one, variants.get(0), company)
                  : layer
                      .lines()
                      .candidates()
                      .along(track, one.from(), one.to(), variants, company);
      Envelope frame = context.frame();
      along.apply(stretch).stream()
          .filter(one -> frame == null || frame.covers(Shapes.envelope(one.extent())))
          .forEach(candidates::add);
      if (candidates.size() < FEW && part.length() > 0 && part.length() < stretch.length() - 1) {
        candidates.addAll(along.apply(part));
      }
    }
    if (layer.placement().callout() > 0
        && !hasFirst
        && track.length() > 0
        && !first.text().isEmpty()) {
      boolean hasIcon = first.placesIcon(layer);
      candidates.addAll(
          PointCandidates.callouts(
              middle,
              variants.get(0),
              hasIcon ? first.symbology().symbolSize() / 2 : 0,
              hasIcon,
              layer.placement().callout()));
    }
    return candidates;
  }

  /** Whether the road, or another road of one of its features, may have a slot in the region. */
  private boolean mattersHere(MergedLine road, List<Integer> numbers) {
    return numbers.stream().anyMatch(inParts::contains)
        || road.parts.stream()
            .anyMatch(part -> region.mayHold(parts.get(part).getEnvelopeInternal()));
  }

  /**
   * The road's features that show. If it has no stretch, these run beside namesakes that have the
   * slots, though beside no single one for most of the way.
   */
  private List<LabelFeature> inFrame(MergedLine road) {
    return routes.withSharers(
        road.parts.stream()
            .filter(part -> !shown(new MeasuredLine(parts.get(part).getCoordinates())).isEmpty())
            .map(owners::get)
            .toList());
  }

  private boolean runsOutOfView(MeasuredLine track) {
    return region.isCutOff()
        && !region.view().contains(track.at(0))
        && !region.view().contains(track.at(track.length()));
  }

  /** The stretches that are in the frame. */
  private List<LineSection> shown(MeasuredLine track) {
    Envelope frame = context.frame();
    return frame == null || track.length() == 0
        ? List.of(new LineSection(0, track.length()))
        : track.inside(frame);
  }
}
