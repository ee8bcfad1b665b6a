package org.labelpack.map.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/** Makes the slots of one region: drafts them, and lets obstacles and the frame have their say. */
final class SlotMaker {

  final List<LabelSlot<Label>> slots = new ArrayList<>();
  final List<FeatureBlock.Failure> failures = new ArrayList<>();

  private final LevelContext context;
  private final BlockRegion region;
  private final Surroundings surroundings;

  /** Takes the features that labels may have to keep clear of. */
  SlotMaker(LevelContext context, BlockRegion region, List<LabelFeature> around) {
    this.context = context;
    this.region = region;
    surroundings = new Surroundings(context, region.view(), around);
  }

  /** Adds the slots of some features, in an order that does not depend on theirs. */
  void add(List<LabelFeature> features) {
    AnchoredSlots spots = new AnchoredSlots(context);
    List<LabelFeature> lines = new ArrayList<>();
    List<LabelFeature> wanting = features.stream().filter(context::wantsLabel).toList();
    for (LabelFeature feature :
        (region.thins() ? thinned(wanting) : wanting)
            .stream().sorted(LabelFeature.CANONICAL).toList()) {
      if (context.isLine(feature)) {
        lines.add(feature);
      } else if (feature.pin() != null || region.mayHold(context.extent(feature))) {
        spots.drafts(feature, region, surroundings).forEach(this::finish);
      }
    }
    LineSlots.of(context, region, surroundings, lines, failures).forEach(this::finish);
  }

  /** Without the points that have no chance, which fail. */
  private List<LabelFeature> thinned(List<LabelFeature> features) {
    Map<Boolean, List<LabelFeature>> kinds =
        features.stream()
            .collect(
                Collectors.partitioningBy(feature -> FeatureThinning.mayLose(context, feature)));
    List<LabelFeature> points = requireNonNull(kinds.get(true));
    List<LabelFeature> kept = new ArrayList<>(FeatureThinning.OF_LARGE_MAPS.thin(points));
    Set<Integer> numbers = kept.stream().map(LabelFeature::number).collect(Collectors.toSet());
    failures.add(
        new FeatureBlock.Failure(
            points.stream().filter(point -> !numbers.contains(point.number())).toList(),
            UnplacedReason.CROWDED_OUT));
    kept.addAll(requireNonNull(kinds.get(false)));
    return kept;
  }

  private void finish(SlotCandidates draft) {
    if (!context.isInFrame(draft.anchor())) {
      failures.add(new FeatureBlock.Failure(draft.features(), UnplacedReason.OFF_MAP));
      return;
    }
    CandidateFilter sieve = new CandidateFilter(context, surroundings, draft);
    LabelSlot<Label> slot = trimmed(slot(draft, sieve.choices));
    if (slot.choices().isEmpty()) {
      failures.add(new FeatureBlock.Failure(draft.features(), sieve.reason));
    } else {
      slots.add(slot);
    }
  }

  private LabelSlot<Label> slot(SlotCandidates draft, List<LabelSlot.Choice<Label>> choices) {
    LabelFeature feature = draft.features().get(0);
    LabelStyle layer = context.layer(feature);
    Coordinate anchor = draft.anchor();
    boolean isPinned = draft.isPinned();
    double priority = isPinned ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (LabelFeature member : draft.features()) {
      priority = Math.max(priority, member.priority());
    }
    double radius = feature.symbology().symbolSize() / 2;
    return new LabelSlot<>(
        anchor.x,
        anchor.y,
        priority,
        Legibility.hasSymbol(context, feature)
            ? Shapes.around(anchor.x, anchor.y, radius, radius)
            : null,
        feature.text(),
        layer.minDistance(context.isLine(feature)),
        Legibility.air(context, feature),
        List.copyOf(choices));
  }

  private LabelSlot<Label> trimmed(LabelSlot<Label> slot) {
    LabelSlot<Label> trimmed = region.grid().trim(slot);
    // A tile cuts the ends off most stretches of line, which is worth no word.
    if (region.isCutOff()
        ? trimmed.choices().isEmpty() && !slot.choices().isEmpty()
        : trimmed.choices().size() < slot.choices().size()) {
      context
          .warnings()
          .add(
              "some positions are left out, as a label in cells stays within %.0f px of its place; raise %s"
                  .formatted(
                      region.grid().reach(),
                      region.isCutOff() ? "the parameter reach" : "--cells-above"));
    }
    return trimmed;
  }
}
