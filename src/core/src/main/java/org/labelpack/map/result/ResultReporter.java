package org.labelpack.map.result;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.Fallback;
import org.labelpack.geo.Scale;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.cells.Proof;
import org.labelpack.map.feature.JobLayers;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;
import org.labelpack.map.slot.FeatureBlock;
import org.labelpack.map.slot.Label;
import org.labelpack.map.style.LabelStyle;
import org.labelpack.map.sweep.SlotOutcome;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Tells a sink what became of each feature of one level, and counts it. */
public final class ResultReporter {
  private final JobLayers layers;
  private final Scale scale;
  private final @Nullable Envelope frame;
  private final LabelSink sink;
  private final long lastId;
  private final BitSet labelled = new BitSet();
  private final Map<Integer, UnplacedCause> causes = new HashMap<>();
  private final Map<UnplacedReason, Integer> unplaced = new EnumMap<>(UnplacedReason.class);
  private final Map<Fallback, Integer> fallbacks = new EnumMap<>(Fallback.class);
  private int features;
  private long candidates;
  private int labels;
  private double weight;

  /**
   * Starts a level.
   *
   * @param frame in pixels
   * @param lastId the ids of the labels follow this one
   */
  public ResultReporter(
      JobLayers layers, Scale scale, @Nullable Envelope frame, LabelSink sink, long lastId) {
    this.lastId = lastId;
    this.frame = frame;
    this.layers = layers;
    this.scale = scale;
    this.sink = sink;
  }

  public void add(FeatureBlock.Failure failure) {
    failure.features().forEach(feature -> note(feature, UnplacedCause.of(failure.reason())));
  }

  public void add(SlotOutcome<Label> outcome) {
    candidates += outcome.slot().choices().size();
    Label label = outcome.choice().payload();
    if (outcome.isPlaced()) {
      label.features().forEach(feature -> labelled.set(feature.number()));
      sink.label(PlacedLabel.of(lastId + ++labels, scale, layers, label));
      Set<Fallback> used = label.candidate().variant().fallbacks();
      used.forEach(fallback -> fallbacks.merge(fallback, 1, Integer::sum));
      for (int hidden : label.hidden()) {
        causes.put(hidden, UnplacedCause.by(UnplacedReason.DOT_HIDDEN, label.source()));
      }
      weight += label.weight();
      return;
    }
    LabelFeature rival = outcome.rival() == null ? null : outcome.rival().source();
    LabelSlot<Label> slot = outcome.slot();
    boolean isRepeat =
        rival != null && slot.spacing() > 0 && rival.text().equals(slot.spacingKey());
    UnplacedReason reason = isRepeat ? UnplacedReason.DUPLICATE : UnplacedReason.ROOM_TAKEN;
    UnplacedCause cause =
        rival == null ? UnplacedCause.of(UnplacedReason.LEFT_OUT) : UnplacedCause.by(reason, rival);
    label.features().forEach(feature -> note(feature, cause));
  }

  /**
   * For each feature of the slots that were added, gives its number and why it has no label. The
   * cause is null if it has one.
   */
  public void forEachVerdict(BiConsumer<Integer, @Nullable UnplacedCause> visitor) {
    labelled.stream().forEach(number -> visitor.accept(number, null));
    causes.forEach(visitor);
  }

  /** Takes a verdict on slots that were added elsewhere. */
  public void addVerdict(LabelFeature feature, @Nullable UnplacedCause cause) {
    if (cause == null) {
      labelled.set(feature.number());
    } else {
      note(feature, cause);
    }
  }

  /** Takes every feature of the level, once all its slots have been added. */
  public LevelSummary close(Stream<LabelFeature> labelFeatures, Proof proof) {
    labelFeatures.forEach(this::report);
    return new LevelSummary(
        scale, features, candidates, labels, weight, proof, fallbacks, unplaced);
  }

  private void report(LabelFeature feature) {
    sink.feature(scale, feature);
    LabelStyle style = layers.style(feature.labelClass());
    boolean wantsLabel = style.isLabelled();
    features += wantsLabel ? 1 : 0;
    UnplacedReason reason = null;
    if (wantsLabel && !labelled.get(feature.number())) {
      UnplacedCause cause = cause(feature);
      unplaced.merge(cause.reason(), 1, Integer::sum);
      sink.unplaced(new UnplacedFeature(scale, style, feature, cause));
      reason = cause.reason();
    }
    if (feature.showsDots(style, reason) && !feature.geometry().isEmpty()) {
      PlacedSymbol.dotsOf(scale, style, feature).forEach(sink::symbol);
    }
  }

  /**
   * Why a feature has no label. That it is outside the frame overrides every other cause, except
   * that a user hid it.
   */
  private UnplacedCause cause(LabelFeature feature) {
    UnplacedCause noted = causes.get(feature.number());
    if (noted != null && (noted.reason() == UnplacedReason.HIDDEN_BY_HAND || !isOutside(feature))) {
      return noted;
    } else if (isOutside(feature)) {
      return UnplacedCause.of(UnplacedReason.OFF_MAP);
    } else if (feature.defect() != null) {
      return UnplacedCause.of(feature.defect());
    }
    // A feature that the frame cuts has no slot if the point for its label is beyond the frame.
    Coordinate pin = feature.pin();
    boolean isCut =
        frame != null
            && !frame.covers(
                pin == null ? feature.geometry().getEnvelopeInternal() : new Envelope(pin));
    return UnplacedCause.of(isCut ? UnplacedReason.OFF_MAP : UnplacedReason.UNKNOWN);
  }

  private boolean isOutside(LabelFeature feature) {
    Geometry geometry = feature.geometry();
    Coordinate pin = feature.pin();
    return frame != null
        && !geometry.isEmpty()
        && (pin == null || !frame.covers(pin))
        && !frame.covers(geometry.getEnvelopeInternal())
        && !(frame.intersects(geometry.getEnvelopeInternal())
            && Shapes.FACTORY.toGeometry(frame).intersects(geometry));
  }

  /**
   * A line has a reason for each of its sections. The latest in the order of {@link UnplacedReason}
   * counts, as that section came closest to a label.
   */
  private void note(LabelFeature feature, UnplacedCause cause) {
    causes.merge(
        feature.number(),
        cause,
        (old, other) -> other.reason().compareTo(old.reason()) > 0 ? other : old);
  }
}
