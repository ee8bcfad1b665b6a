package org.labelpack.map.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geotools.geometry.jts.GeometryClipper;
import org.labelpack.candidate.LineCandidates;
import org.labelpack.candidate.LineMerging;
import org.labelpack.candidate.OtherLines;
import org.labelpack.candidate.Placement;
import org.labelpack.candidate.PointCandidates;
import org.labelpack.candidate.Stretch;
import org.labelpack.candidate.Track;
import org.labelpack.candidate.Variant;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Reason;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * Drafts the sites of one group of {@link Namesakes}: merges its lines, and cuts them into
 * stretches. Each block works from the whole group, so all blocks agree on those.
 */
final class LineDrafts {
  /** A name's first label is worth the whole weight, and each further one this share. */
  private static final double REPEAT_VALUE = 0.4;

  private final Sheet sheet;
  private final Region region;
  private final OtherLines others;
  private final LayerSettings layer;
  private final List<Variant> variants;
  private final List<LineString> parts = new ArrayList<>();
  private final List<Subject> owners = new ArrayList<>();

  /** The numbers of the subjects that have several parts, and of those that have a lead. */
  private final Set<Integer> inParts = new HashSet<>();

  private final Set<Integer> led = new HashSet<>();
  private final List<Draft> drafts = new ArrayList<>();
  private boolean hasFirst;

  private LineDrafts(
      Sheet sheet, Region region, Surroundings surroundings, List<Subject> namesakes) {
    this.sheet = sheet;
    this.region = region;
    layer = sheet.layer(namesakes.get(0));
    others = surroundings.lines(layer);
    variants = sheet.variants(namesakes.get(0));
    for (Subject subject : namesakes) {
      Shapes.parts(subject.geometry(), LineString.class)
          .forEach(part -> parts.addAll(framed(part)));
      if (parts.size() - owners.size() > 1) {
        inParts.add(subject.number());
      }
      owners.addAll(Collections.nCopies(parts.size() - owners.size(), subject));
    }
  }

  /** The drafts of some lines that stand in the region. */
  static List<Draft> of(
      Sheet sheet, Region region, Surroundings surroundings, List<Subject> lines) {
    Namesakes namesakes = new Namesakes(sheet);
    lines.forEach(namesakes::add);
    List<Draft> drafts = new ArrayList<>();
    for (int[] numbers : namesakes.groups()) {
      List<Subject> group = Arrays.stream(numbers).mapToObj(lines::get).toList();
      if (group.stream().anyMatch(line -> region.mayHold(line.geometry().getEnvelopeInternal()))) {
        drafts.addAll(new LineDrafts(sheet, region, surroundings, group).drafts());
      }
    }
    return drafts;
  }

  private List<Draft> drafts() {
    List<LineMerging.Chain> chains = new ArrayList<>(LineMerging.merge(parts, false));
    chains.sort(Comparator.comparingDouble(chain -> -chain.track().length()));
    chains.forEach(this::draft);
    return drafts;
  }

  private void draft(LineMerging.Chain chain) {
    List<Subject> members =
        chain.members().stream().sorted().distinct().map(owners::get).distinct().toList();
    List<Integer> numbers = members.stream().map(Subject::number).toList();
    double weight = members.stream().mapToDouble(Subject::weight).max().orElseThrow();
    Track track = chain.track();
    Reason ifEmpty =
        variants.stream().anyMatch(variant -> LineCandidates.isLongEnough(track, variant))
            ? Reason.DOES_NOT_FIT
            : Reason.TOO_SHORT;
    boolean isEndless = members.size() > 1 && runsOutOfView(track);
    hasFirst |= isEndless;
    boolean wantsLead = !led.containsAll(numbers) && mattersHere(chain, numbers);
    for (Stretch stretch : isEndless ? cutOff(track) : Stretch.along(track, layer.repeat)) {
      Coordinate middle = track.at(stretch.middle());
      boolean isHere = region.contains(middle);
      // Whether a better stretch elsewhere has room decides what the ones here are worth.
      if (isHere || !hasFirst || wantsLead) {
        List<Placement> placements = isHere ? placements(track, stretch, others) : List.of();
        if (isHere) {
          double worth = hasFirst ? REPEAT_VALUE * weight : weight;
          drafts.add(new Draft(members, middle, placements, worth, wantsLead, ifEmpty));
        }
        // Other lines have no say in that, as a block sees only those near it.
        if ((!hasFirst || wantsLead)
            && !(placements.isEmpty() && placements(track, stretch, new OtherLines()).isEmpty())) {
          hasFirst = true;
          wantsLead = false;
          led.addAll(numbers);
        }
      }
    }
  }

  private List<Placement> placements(Track track, Stretch stretch, OtherLines company) {
    List<Placement> placements =
        new ArrayList<>(layer.lines.along(track, stretch.from(), stretch.to(), variants, company));
    if (layer.callout > 0 && !hasFirst && track.length() > 0) {
      Coordinate middle = track.at(stretch.middle());
      placements.addAll(PointCandidates.callouts(middle, variants.get(0), 0, false, layer.callout));
    }
    return placements;
  }

  /** Whether the chain, or another chain of one of its subjects, may have a site in the region. */
  private boolean mattersHere(LineMerging.Chain chain, List<Integer> numbers) {
    return numbers.stream().anyMatch(inParts::contains)
        || chain.members().stream()
            .anyMatch(part -> region.mayHold(parts.get(part).getEnvelopeInternal()));
  }

  private boolean runsOutOfView(Track track) {
    return region.isCutOff()
        && !region.view().contains(track.at(0))
        && !region.view().contains(track.at(track.length()));
  }

  private List<Stretch> cutOff(Track track) {
    if (layer.repeat > region.bounds().getWidth()) {
      sheet
          .warnings()
          .add(
              "a tile cannot see the ends of some merged lines, so their labels repeat sooner than"
                  + " asked; raise the parameter reach");
    }
    return Stretch.within(track, layer.repeat, region.bounds());
  }

  private List<LineString> framed(LineString line) {
    Envelope frame = sheet.frame();
    if (frame == null || frame.covers(line.getEnvelopeInternal())) {
      return List.of(line);
    }
    Geometry inside = new GeometryClipper(frame).clip(line, false);
    return inside == null ? List.of() : Shapes.parts(inside, LineString.class);
  }
}
