package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.labelpack.candidate.AreaCandidates;
import org.labelpack.candidate.AreaShape;
import org.labelpack.candidate.Candidate;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.LineIndex;
import org.labelpack.candidate.LineMerging;
import org.labelpack.candidate.LineSection;
import org.labelpack.candidate.MeasuredLine;
import org.labelpack.candidate.Pose;
import org.labelpack.candidate.Position;
import org.labelpack.candidate.StraightCandidate;
import org.labelpack.candidate.TextRun;
import org.labelpack.candidate.TextVariant;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Has the package {@code candidate} find a label's positions, and converts them for painting. */
final class AllowedPositions {
  /** A position on a ring is worth this share of the one that the style asks for first. */
  private static final double DISPLACED_VALUE = 0.95;

  /** A centred name may be off its point by this share of its width, and by this many ems. */
  private static final double NUDGE_ACROSS = 0.25;

  private static final double NUDGE_EMS = 0.45;

  /** Only the longest parts of a feature's lines are tried. */
  private static final int MAX_SECTIONS = 2;

  /** A label that does not turn with its line is tried at up to this many places on each side. */
  private static final int MAX_SLIDES = 6;

  private final StockScene scene;
  private final Envelope frame;
  private final Map<SymbolizerOptions, SymbolizerStyle> styles = new HashMap<>();
  private @Nullable LineIndex lineIndex;

  /** A position, and the share of the label's weight that it is worth. */
  record ValuedPosition(PaintPosition position, double value) {}

  private record VisibleSection(MeasuredLine line, LineSection section) {}

  AllowedPositions(StockScene scene) {
    this.scene = scene;
    frame = Shapes.envelope(scene.frame());
  }

  /** Whether the label has other positions than the one at which the stock code put it. */
  boolean mayMove(WantedLabel label) {
    if (!label.options().vendor().isOn()
        || !label.options().avoidsConflicts()
        || label.isIcon()
        || label.stock().size() != 1) {
      return false;
    }
    SymbolizerStyle style = style(label);
    if (label.isAlongLine()) {
      return style.lineSlide() > 0;
    }
    return label.dimension() == 0 ? !style.rings().positions().isEmpty() : style.areaSlide() > 0;
  }

  /** The positions of a label, the best first. */
  List<ValuedPosition> of(WantedLabel label) {
    if (label.dimension() == 0) {
      return aroundPoint(label);
    } else if (label.isIcon()) {
      return List.of();
    }
    return label.isAlongLine() ? alongLines(label) : inArea(label);
  }

  /** The point that the label of a point feature names, if one is in view. */
  Optional<Coordinate> point(WantedLabel label) {
    for (Geometry geometry : label.dimension() == 0 ? label.geometries() : List.<Geometry>of()) {
      for (Coordinate point : geometry.getCoordinates()) {
        if (frame.contains(point)) {
          return Optional.of(point);
        }
      }
    }
    return Optional.empty();
  }

  private List<ValuedPosition> aroundPoint(WantedLabel label) {
    List<ValuedPosition> positions = new ArrayList<>();
    Coordinate point = point(label).orElse(null);
    if (point == null) {
      return positions;
    }
    MeasuredText text = label.measured();
    Pose first = text.besidePoint(point.x, point.y, label.options().point());
    positions.add(new ValuedPosition(PaintPosition.straight(text, first, point), 1));
    if (!label.isIcon() && !style(label).rings().positions().isEmpty()) {
      for (Candidate candidate : style(label).rings().around(point, variant(label))) {
        PaintPosition position = centred(label, (StraightCandidate) candidate, point);
        positions.add(new ValuedPosition(position, DISPLACED_VALUE * candidate.value()));
      }
    } else if (style(label).nudges() && label.stock().isEmpty() && isName(label.text())) {
      for (Position side : Position.EIGHT) {
        Pose nudged =
            MeasuredText.moved(
                first,
                side.east * text.width() * NUDGE_ACROSS,
                side.north * text.size() * NUDGE_EMS);
        positions.add(
            new ValuedPosition(PaintPosition.straight(text, nudged, point), DISPLACED_VALUE));
      }
    }
    return positions;
  }

  /** A bare number, such as a sounding, marks an exact spot. */
  private static boolean isName(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }

  private List<ValuedPosition> inArea(WantedLabel label) {
    double slide = style(label).areaSlide();
    double fit = label.options().area().goodnessOfFit();
    double needed = fit * label.measured().bounds().width() * label.measured().bounds().height();
    Polygon largest = null;
    double most = needed;
    for (Polygon part : slide > 0 ? parts(label, Polygon.class) : List.<Polygon>of()) {
      double inView = part.getEnvelopeInternal().intersection(frame).getArea();
      double size = inView > most ? Math.min(inView, part.getArea()) : 0;
      if (size > most) {
        largest = part;
        most = size;
      }
    }
    AreaShape area =
        largest == null
            ? null
            : AreaShape.of(largest, frame, Double.POSITIVE_INFINITY).orElse(null);
    if (area == null) {
      return List.of();
    }
    Predicate<StraightCandidate> isAllowed =
        one -> Math.hypot(one.x() - area.middle().x, one.y() - area.middle().y) <= slide;
    double angle = label.options().point().rotation();
    return AreaCandidates.inside(area, variant(label), angle, fit, isAllowed).stream()
        .map(one -> new ValuedPosition(centred(label, (StraightCandidate) one, null), one.value()))
        .toList();
  }

  private List<ValuedPosition> alongLines(WantedLabel label) {
    List<ValuedPosition> positions = new ArrayList<>();
    SymbolizerOptions.LineOptions options = label.options().line();
    boolean turns = options.turns() || options.follows();
    for (VisibleSection visible : longestSections(label, turns ? label.measured().width() : 0)) {
      LineSection section = visible.section;
      double slide = Math.min(style(label).lineSlide(), section.length() / 2);
      if (turns) {
        addTurned(label, visible.line, section.middle(), slide, positions);
        continue;
      }
      double step = Math.max(label.options().em(), slide / MAX_SLIDES);
      for (int i = 0; i <= 2 * (int) (slide / step); i++) {
        int steps = (i + 1) / 2;
        Coordinate at = visible.line.at(section.middle() + (i % 2 == 0 ? steps : -steps) * step);
        Pose origin = label.measured().besideLine(at.x, at.y, label.options().point());
        positions.add(
            new ValuedPosition(PaintPosition.straight(label.measured(), origin, null), 1));
      }
    }
    return positions;
  }

  private List<VisibleSection> longestSections(WantedLabel label, double minLength) {
    List<LineString> lines = parts(label, LineString.class);
    parts(label, Polygon.class)
        .forEach(area -> lines.addAll(Shapes.parts(area.norm().getBoundary(), LineString.class)));
    if (lines.stream().mapToDouble(LineString::getLength).sum() <= minLength) {
      return List.of();
    }
    SymbolizerOptions.LineOptions options = label.options().line();
    boolean isDirected = !options.isUpright() || (options.follows() && options.offset() != 0);
    return LineMerging.merge(lines, isDirected).stream()
        .map(LineMerging.Chain::line)
        .flatMap(line -> line.inside(frame).stream().map(part -> new VisibleSection(line, part)))
        .filter(visible -> visible.section.length() > minLength)
        .sorted(Comparator.comparingDouble(visible -> -visible.section.length()))
        .limit(MAX_SECTIONS)
        .toList();
  }

  private void addTurned(
      WantedLabel label, MeasuredLine line, double middle, double slide, List<ValuedPosition> all) {
    SymbolizerOptions.LineOptions options = label.options().line();
    MeasuredText text = label.measured();
    MeasuredLine course = line;
    double centre = middle;
    // With followLine the offset is to one side of the line, and otherwise above the text.
    if (options.follows() && options.offset() != 0) {
      course = line.smoothed(0, line.length(), text.size()).shifted(options.offset());
      centre = course.nearest(line.at(middle));
    }
    double offset = options.follows() ? 0 : options.offset();
    LineCandidates rules = style(label).lines();
    List<TextVariant> variants = List.of(variant(label));
    for (Candidate one :
        rules.following(course, centre - slide, centre + slide, variants, lineIndex())) {
      PaintPosition position =
          one instanceof StraightCandidate straight
              ? PaintPosition.straight(text, text.onLine(pose(straight), offset), null)
              : curved(text, one);
      all.add(new ValuedPosition(position, one.value()));
    }
  }

  /** Text on the line through a curve's letters, which goes on at both ends for the painter. */
  private static PaintPosition curved(MeasuredText text, Candidate curved) {
    List<TextRun> runs = curved.runs();
    double spare = curved.style().size();
    List<Coordinate> path = new ArrayList<>();
    path.add(ahead(runs.get(0), -spare));
    runs.forEach(run -> path.add(ahead(run, run.extent(curved.style(), false).advance() / 2)));
    TextRun last = runs.get(runs.size() - 1);
    path.add(ahead(last, last.extent(curved.style(), false).advance() + spare));
    // The painter centres the first letter on the start, which would set the text too early.
    double early = runs.get(0).extent(curved.style(), false).advance() / 2;
    return PaintPosition.curved(
        text, path, new MeasuredLine(path.toArray(Coordinate[]::new)).length() / 2 + early);
  }

  private static Coordinate ahead(TextRun run, double distance) {
    Pose pose = new Pose(run.x(), run.y(), run.angle());
    return new Coordinate(pose.worldX(distance, 0), pose.worldY(distance, 0));
  }

  private LineIndex lineIndex() {
    if (lineIndex == null) {
      lineIndex = new LineIndex();
      for (WantedLabel label : scene.labels()) {
        for (Geometry line : label.dimension() == 1 ? label.geometries() : List.<Geometry>of()) {
          lineIndex.add(label.text(), line, frame);
        }
      }
    }
    return lineIndex;
  }

  private SymbolizerStyle style(WantedLabel label) {
    return styles.computeIfAbsent(label.options(), SymbolizerStyle::of);
  }

  private static TextVariant variant(WantedLabel label) {
    return label.measured().variant(label.text(), label.options().text().halo());
  }

  private static PaintPosition centred(
      WantedLabel label, StraightCandidate candidate, @Nullable Coordinate point) {
    MeasuredText text = label.measured();
    return PaintPosition.straight(text, text.centredOn(pose(candidate)), point);
  }

  private static Pose pose(StraightCandidate candidate) {
    return candidate.isLevel()
        ? new Pose(candidate.x(), candidate.y(), 0, 1, 0)
        : new Pose(candidate.x(), candidate.y(), candidate.angle());
  }

  private static <T extends Geometry> List<T> parts(WantedLabel label, Class<T> kind) {
    List<T> parts = new ArrayList<>();
    label.geometries().forEach(geometry -> parts.addAll(Shapes.parts(geometry, kind)));
    return parts;
  }
}
