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
 * Makes the slots of one group of {@link SameNameLines}: merges its lines, and cuts them into
 * sections that each want a label. Each block works from the whole group, so all blocks agree on
 * the sections. The frame only takes sections away, so it moves no label that is well inside.
 */
final class LineSlots {
  /** Lines of one name that run within this many text heights of each other are one road. */
  private static final double ROAD_WIDTH = 1.5;

  /** A section that the frame cuts gets further positions if it has fewer than this inside. */
  private static final int FEW_POSITIONS = 6;

  private final LevelContext context;
  private final BlockRegion region;
  private final SharedRoutes routes;
  private final LineIndex others;
  private final LabelFeature first;
  private final LabelStyle style;
  private final List<TextVariant> variants;
  private final List<LineString> parts = new ArrayList<>();
  private final List<LabelFeature> owners = new ArrayList<>();

  /** The numbers of the features that have several parts, and of those whose lead slot is made. */
  private final Set<Integer> multipart = new HashSet<>();

  private final Set<Integer> withLead = new HashSet<>();
  private final List<SlotCandidates> slots = new ArrayList<>();

  /** Whether a section with room has been found, so that all further ones count as repeats. */
  private boolean hasFirst;

  /**
   * Lines joined end to end, with their indexes among the parts, and the sections that want a
   * label. It is endless if a tile sees neither of its ends.
   */
  private record MergedLine(
      MeasuredLine path, List<Integer> parts, List<LineSection> sections, boolean isEndless) {}

  private LineSlots(
      LevelContext context,
      BlockRegion region,
      Surroundings surroundings,
      SharedRoutes routes,
      List<LabelFeature> sameName) {
    this.context = context;
    this.region = region;
    this.routes = routes;
    first = sameName.get(0);
    style = context.style(first);
    others = surroundings.lines(style);
    variants = context.textVariants(first);
    for (LabelFeature feature : sameName) {
      parts.addAll(Shapes.parts(feature.geometry(), LineString.class));
      if (parts.size() - owners.size() > 1) {
        multipart.add(feature.number());
      }
      owners.addAll(Collections.nCopies(parts.size() - owners.size(), feature));
    }
  }

  /**
   * The slots of some lines that lie in the region. A line that only doubles another is added to
   * the failures.
   */
  static List<SlotCandidates> of(
      LevelContext context,
      BlockRegion region,
      Surroundings surroundings,
      List<LabelFeature> lines,
      List<FeatureBlock.Failure> failures) {
    SharedRoutes routes = new SharedRoutes(lines);
    SameNameLines sameName = new SameNameLines(context);
    routes.lines.forEach(sameName::add);
    List<SlotCandidates> slots = new ArrayList<>();
    for (int[] numbers : sameName.groups()) {
      List<LabelFeature> group = Arrays.stream(numbers).mapToObj(routes.lines::get).toList();
      if (group.stream().anyMatch(line -> region.mayHold(line.geometry().getEnvelopeInternal()))) {
        LineSlots maker = new LineSlots(context, region, surroundings, routes, group);
        for (MergedLine merged : maker.mergedLines()) {
          maker.addSlots(merged);
          if (merged.sections.isEmpty() && !merged.isEndless) {
            failures.add(new FeatureBlock.Failure(maker.inFrame(merged), UnplacedReason.DUPLICATE));
          }
        }
        slots.addAll(maker.slots);
      }
    }
    return slots;
  }

  /** The longest first. A second carriageway has no sections beside the first. */
  private List<MergedLine> mergedLines() {
    List<LineMerging.Chain> chains =
        new ArrayList<>(LineMerging.merge(parts, style.lines().candidates().directed()));
    chains.sort(Comparator.comparingDouble(chain -> -chain.line().length()));
    // Lines that show their direction, such as contours, are not merged for being close.
    boolean joins =
        chains.size() > 1 && style.lines().merges() && !style.lines().candidates().directed();
    LabelledLines labelled =
        new LabelledLines(ROAD_WIDTH * variants.get(0).block().style().lineHeight());
    List<MergedLine> mergedLines = new ArrayList<>();
    for (LineMerging.Chain chain : chains) {
      MeasuredLine path = chain.line();
      OptionalInt host =
          joins ? labelled.over(path, new LineSection(0, path.length())) : OptionalInt.empty();
      boolean isEndless =
          chain.members().stream().map(owners::get).map(LabelFeature::number).distinct().count() > 1
              && runsOutOfView(path);
      List<LineSection> sections =
          sections(path, isEndless).stream()
              .filter(one -> !joins || labelled.over(path, one).isEmpty())
              .toList();
      if (host.isPresent() && sections.isEmpty()) {
        mergedLines.get(host.getAsInt()).parts.addAll(chain.members());
      } else {
        if (joins) {
          labelled.add(path, mergedLines.size());
        }
        mergedLines.add(
            new MergedLine(path, new ArrayList<>(chain.members()), sections, isEndless));
      }
    }
    return mergedLines;
  }

  private List<LineSection> sections(MeasuredLine path, boolean isEndless) {
    if (!isEndless) {
      double repeat = style.lines().repeats() ? style.lines().repeat() : Double.POSITIVE_INFINITY;
      return LineSection.along(path, repeat, shown(path));
    } else if (style.lines().repeat() > region.bounds().getWidth() || !style.lines().repeats()) {
      context.warn(
          "a tile cannot see the ends of some merged lines, so their labels repeat sooner than"
              + " asked; raise the parameter reach");
    }
    return LineSection.within(path, style.lines().repeat(), region.bounds());
  }

  private void addSlots(MergedLine merged) {
    List<LabelFeature> members =
        routes.withSharers(
            merged.parts.stream().sorted().distinct().map(owners::get).distinct().toList());
    List<Integer> numbers = members.stream().map(LabelFeature::number).toList();
    double weight = members.stream().mapToDouble(LabelFeature::weight).max().orElseThrow();
    MeasuredLine path = merged.path;
    List<LineSection> shown = shown(path);
    UnplacedReason ifEmpty =
        variants.stream().anyMatch(variant -> LineCandidates.isLongEnough(path, variant))
            ? UnplacedReason.DOES_NOT_FIT
            : UnplacedReason.TOO_SHORT;
    hasFirst |= merged.isEndless;
    boolean wantsLead = !withLead.containsAll(numbers) && mattersHere(merged, numbers);
    for (LineSection section : merged.sections) {
      LineSection part = section.within(shown);
      boolean showsMiddle = part.from() <= section.middle() && section.middle() <= part.to();
      Coordinate middle = path.at((showsMiddle ? section : part).middle());
      boolean isHere = region.contains(middle);
      // Whether a better section elsewhere has room decides what the ones here are worth.
      if (isHere || !hasFirst || wantsLead) {
        List<Candidate> candidates =
            isHere ? candidates(path, section, part, middle, others) : List.of();
        if (isHere) {
          double worth = hasFirst ? SlotCandidates.REPEAT_VALUE * weight : weight;
          slots.add(
              new SlotCandidates(
                      members, middle, candidates, worth, wantsLead, ifEmpty, null, List.of())
                  .withPrevious(context, (member, home) -> isNearest(path, section, member, home)));
        }
        // Other lines are ignored for that, as a block sees only those near it.
        if ((!hasFirst || wantsLead)
            && !(candidates.isEmpty()
                && candidates(path, section, part, middle, new LineIndex()).isEmpty())) {
          hasFirst = true;
          wantsLead = false;
          withLead.addAll(numbers);
        }
      }
    }
  }

  /** An earlier label belongs to the section of its feature that is nearest to where it stood. */
  private boolean isNearest(
      MeasuredLine path, LineSection section, LabelFeature member, Coordinate home) {
    double at = path.nearest(home);
    return section.from() <= at
        && at <= section.to()
        && path.at(at).distance(home)
            < member.geometry().distance(Shapes.FACTORY.createPoint(home))
                + ROAD_WIDTH * variants.get(0).block().height();
  }

  /**
   * The candidates of a section that are in the frame. If they are few, more are made on the part
   * of the section that shows.
   */
  private List<Candidate> candidates(
      MeasuredLine path,
      LineSection section,
      LineSection part,
      Coordinate middle,
      LineIndex nearby) {
    boolean isShield = !first.symbology().shield().isEmpty();
    List<Candidate> candidates = new ArrayList<>();
    if (context.isLikePoint(first) && !isShield) {
      candidates.addAll(AnchoredSlots.around(style, first, middle, variants));
    } else {
      Function<LineSection, List<Candidate>> along =
          one ->
              isShield
                  ? ShieldCandidates.along(path, one, variants.get(0), nearby)
                  : style.lines().candidates().along(path, one.from(), one.to(), variants, nearby);
      Envelope frame = context.frame();
      along.apply(section).stream()
          .filter(one -> frame == null || frame.covers(Shapes.envelope(one.extent())))
          .forEach(candidates::add);
      if (candidates.size() < FEW_POSITIONS
          && part.length() > 0
          && part.length() < section.length() - 1) {
        candidates.addAll(along.apply(part));
      }
    }
    if (style.placement().callout() > 0
        && !hasFirst
        && path.length() > 0
        && !first.text().isEmpty()) {
      boolean hasIcon = first.placesIcon(style);
      double radius = hasIcon ? first.symbology().symbolSize() / 2 : 0;
      double length = style.placement().callout();
      candidates.addAll(PointCandidates.callouts(middle, variants.get(0), radius, hasIcon, length));
    }
    return candidates;
  }

  /** Whether the line, or another line of one of its features, may have a slot in the region. */
  private boolean mattersHere(MergedLine merged, List<Integer> numbers) {
    return numbers.stream().anyMatch(multipart::contains)
        || merged.parts.stream()
            .anyMatch(part -> region.mayHold(parts.get(part).getEnvelopeInternal()));
  }

  /**
   * Those of a merged line's features that are in the frame. If it has no section, they run beside
   * other lines of the same name, which have the slots.
   */
  private List<LabelFeature> inFrame(MergedLine merged) {
    return routes.withSharers(
        merged.parts.stream()
            .filter(part -> !shown(new MeasuredLine(parts.get(part).getCoordinates())).isEmpty())
            .map(owners::get)
            .toList());
  }

  private boolean runsOutOfView(MeasuredLine path) {
    return region.isCutOff()
        && !region.view().contains(path.at(0))
        && !region.view().contains(path.at(path.length()));
  }

  /** The sections that are in the frame. */
  private List<LineSection> shown(MeasuredLine path) {
    Envelope frame = context.frame();
    return frame == null || path.length() == 0
        ? List.of(new LineSection(0, path.length()))
        : path.inside(frame);
  }
}
