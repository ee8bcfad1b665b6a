package org.labelpack.map.slot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;

/** The features that the slots of one block are made from. */
public final class FeatureBlock extends BlockContent<Label> {
  private static final long serialVersionUID = 1;

  private final LevelContext context;
  private final BlockRegion region;
  private final List<LabelFeature> features;
  private final List<LabelFeature> surroundings;
  private transient @Nullable List<Failure> failures;

  /** A slot that has no choice. */
  public record Failure(List<LabelFeature> features, UnplacedReason reason) {}

  /**
   * Takes features that have a geometry, in any order.
   *
   * @param features all that may have a slot in the region, with the {@link SameNameLines} of its
   *     lines
   * @param surroundings the obstacles and neighbours in the region's view
   */
  public FeatureBlock(
      LevelContext context,
      BlockRegion region,
      List<LabelFeature> features,
      List<LabelFeature> surroundings) {
    this.context = context;
    this.region = region;
    this.features = features;
    this.surroundings = surroundings;
  }

  @Override
  protected List<LabelSlot<Label>> make() {
    SlotMaker maker = new SlotMaker(context, region, surroundings);
    maker.add(features);
    failures = maker.failures;
    return maker.slots;
  }

  public synchronized List<Failure> failures() {
    if (failures == null) {
      slots();
    }
    return requireNonNull(failures);
  }
}
