package org.labelpack.map.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.LayerSettings;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;
import org.labelpack.shape.Shapes;
import org.locationtech.jts.geom.Coordinate;

/** Makes the sites of one region: drafts them, and lets obstacles and the frame have their say. */
final class SiteMaker {

  final List<Site<Label>> sites = new ArrayList<>();
  final List<LabelPatch.Failure> failures = new ArrayList<>();

  private final Sheet sheet;
  private final Region region;
  private final Surroundings surroundings;

  /** Takes the subjects that labels may have to keep clear of. */
  SiteMaker(Sheet sheet, Region region, List<Subject> around) {
    this.sheet = sheet;
    this.region = region;
    surroundings = new Surroundings(sheet, region.view(), around);
  }

  /** Adds the sites of some subjects, in an order that does not depend on theirs. */
  void add(List<Subject> subjects) {
    SpotDrafts spots = new SpotDrafts(sheet);
    List<Subject> lines = new ArrayList<>();
    List<Subject> wanting = subjects.stream().filter(sheet::wantsLabel).toList();
    for (Subject subject :
        (region.thins() ? thinned(wanting) : wanting).stream().sorted(Subject.CANONICAL).toList()) {
      if (sheet.isLine(subject)) {
        lines.add(subject);
      } else if (subject.pin() != null || region.mayHold(sheet.extent(subject))) {
        spots.drafts(subject, region, surroundings).forEach(this::finish);
      }
    }
    LineDrafts.of(sheet, region, surroundings, lines, failures).forEach(this::finish);
  }

  /** Without the points that have no chance, which fail. */
  private List<Subject> thinned(List<Subject> subjects) {
    Map<Boolean, List<Subject>> kinds =
        subjects.stream()
            .collect(Collectors.partitioningBy(subject -> Crowds.mayLose(sheet, subject)));
    List<Subject> points = requireNonNull(kinds.get(true));
    List<Subject> kept = new ArrayList<>(Crowds.OF_LARGE_MAPS.thin(points));
    Set<Integer> numbers = kept.stream().map(Subject::number).collect(Collectors.toSet());
    failures.add(
        new LabelPatch.Failure(
            points.stream().filter(point -> !numbers.contains(point.number())).toList(),
            Reason.CROWDED_OUT));
    kept.addAll(requireNonNull(kinds.get(false)));
    return kept;
  }

  private void finish(Draft draft) {
    if (!sheet.isInFrame(draft.anchor())) {
      failures.add(new LabelPatch.Failure(draft.subjects(), Reason.OFF_MAP));
      return;
    }
    Sieve sieve = new Sieve(sheet, surroundings, draft);
    Site<Label> site = trimmed(site(draft, sieve.choices));
    if (site.choices().isEmpty()) {
      failures.add(new LabelPatch.Failure(draft.subjects(), sieve.reason));
    } else {
      sites.add(site);
    }
  }

  private Site<Label> site(Draft draft, List<Site.Choice<Label>> choices) {
    Subject subject = draft.subjects().get(0);
    LayerSettings layer = sheet.layer(subject);
    Coordinate anchor = draft.anchor();
    boolean isPinned = draft.isPinned();
    double priority = isPinned ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (Subject member : draft.subjects()) {
      priority = Math.max(priority, member.priority());
    }
    double radius = subject.details().symbolSize() / 2;
    return new Site<>(
        anchor.x,
        anchor.y,
        priority,
        Legibility.hasSymbol(sheet, subject)
            ? Shapes.around(anchor.x, anchor.y, radius, radius)
            : null,
        subject.text(),
        layer.minDistance(sheet.isLine(subject)),
        Legibility.air(sheet, subject),
        List.copyOf(choices));
  }

  private Site<Label> trimmed(Site<Label> site) {
    Site<Label> trimmed = region.grid().trim(site);
    // A tile cuts the ends off most stretches of line, which is worth no word.
    if (region.isCutOff()
        ? trimmed.choices().isEmpty() && !site.choices().isEmpty()
        : trimmed.choices().size() < site.choices().size()) {
      sheet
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
