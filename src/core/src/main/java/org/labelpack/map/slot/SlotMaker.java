package org.labelpack.map.slot;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Coordinate;

/** Makes the slots of one region: generates their candidates, and filters those. */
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
    AnchoredSlots anchored = new AnchoredSlots(context);
    List<LabelFeature> lines = new ArrayList<>();
    List<LabelFeature> wanting = features.stream().filter(context::wantsLabel).toList();
    List<LabelFeature> kept = region.thins() ? thinned(wanting) : wanting;
    for (LabelFeature feature : kept.stream().sorted(LabelFeature.CANONICAL).toList()) {
      if (context.isLine(feature)) {
        lines.add(feature);
      } else if (feature.pin() != null || region.mayHold(context.extent(feature))) {
        anchored.slots(feature, region, surroundings).forEach(this::addSlot);
      }
    }
    LineSlots.of(context, region, surroundings, lines, failures).forEach(this::addSlot);
  }

  /** Leaves out the points that a crowd gives no chance, and notes them as failures. */
  private List<LabelFeature> thinned(List<LabelFeature> features) {
    List<LabelFeature> points = new ArrayList<>();
    List<LabelFeature> others = new ArrayList<>();
    features.forEach(one -> (FeatureThinning.mayLose(context, one) ? points : others).add(one));
    List<LabelFeature> kept = new ArrayList<>(FeatureThinning.OF_LARGE_MAPS.thin(points));
    Set<Integer> numbers = kept.stream().map(LabelFeature::number).collect(Collectors.toSet());
    points.removeIf(point -> numbers.contains(point.number()));
    failures.add(new FeatureBlock.Failure(points, UnplacedReason.CROWDED_OUT));
    kept.addAll(others);
    return kept;
  }

  private void addSlot(SlotCandidates candidates) {
    if (!context.isInFrame(candidates.anchor())) {
      failures.add(new FeatureBlock.Failure(candidates.features(), UnplacedReason.OFF_MAP));
      return;
    }
    CandidateFilter filter = new CandidateFilter(context, surroundings, candidates);
    LabelSlot<Label> slot = trimmed(slot(candidates, filter.choices));
    if (slot.choices().isEmpty()) {
      failures.add(new FeatureBlock.Failure(candidates.features(), filter.reason));
    } else {
      slots.add(slot);
    }
  }

  private LabelSlot<Label> slot(SlotCandidates candidates, List<LabelSlot.Choice<Label>> choices) {
    LabelFeature feature = candidates.features().get(0);
    Coordinate anchor = candidates.anchor();
    boolean isPinned = candidates.isPinned();
    double priority = isPinned ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (LabelFeature member : candidates.features()) {
      priority = Math.max(priority, member.priority());
    }
    double radius = feature.symbology().symbolSize() / 2;
    boolean hasSymbol = Legibility.hasSymbol(context, feature);
    Box symbol = hasSymbol ? Shapes.around(anchor.x, anchor.y, radius, radius) : null;
    double spacing = context.style(feature).minDistance(context.isLine(feature));
    double crowding = Legibility.crowdingDistance(context, feature);
    return new LabelSlot<>(
        anchor.x,
        anchor.y,
        priority,
        symbol,
        feature.text(),
        spacing,
        crowding,
        List.copyOf(choices));
  }

  private LabelSlot<Label> trimmed(LabelSlot<Label> slot) {
    LabelSlot<Label> trimmed = region.grid().trim(slot);
    // A tile trims most sections of line, so it warns only if nothing is left of a slot.
    if (region.isCutOff()
        ? trimmed.choices().isEmpty() && !slot.choices().isEmpty()
        : trimmed.choices().size() < slot.choices().size()) {
      String remedy = region.isCutOff() ? "the parameter reach" : "--cells-above";
      String note =
          "some positions are left out, as a label in cells stays within %.0f px of its place;"
              + " raise %s";
      context.warn(note.formatted(region.grid().reach(), remedy));
    }
    return trimmed;
  }
}
