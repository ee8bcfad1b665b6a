package org.labelpack.map.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.labelpack.candidate.Neighbours;
import org.labelpack.candidate.Obstacles;
import org.labelpack.candidate.Placement;
import org.labelpack.map.cells.Site;
import org.labelpack.map.subject.LayerSettings;
import org.labelpack.map.subject.Reason;
import org.labelpack.map.subject.Subject;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes the sites of one region: drafts them, and lets obstacles and the frame have their say. */
final class SiteMaker {
  final List<Site<Label>> sites = new ArrayList<>();
  final List<LabelPatch.Failure> failures = new ArrayList<>();

  private final Sheet sheet;
  private final Region region;
  private final Obstacles obstacles = new Obstacles();
  private final List<Neighbours> neighbours;

  /** Takes the subjects that labels may have to keep clear of. */
  SiteMaker(Sheet sheet, Region region, List<Subject> surroundings) {
    this.sheet = sheet;
    this.region = region;
    neighbours = Stream.generate(Neighbours::new).limit(sheet.layers().size()).toList();
    Envelope view = region.view();
    for (Subject subject : surroundings) {
      if (sheet.isNeighbour(subject)) {
        neighbours.get(subject.layer()).add(subject.geometry());
      }
      if (sheet.isObstacle(subject)) {
        double cost = sheet.isForbiddenDot(subject) ? 1 : sheet.layer(subject).obstacleCost;
        obstacles.add(
            new Obstacles.Owner(subject.layer(), subject.number(), subject.text(), cost),
            subject.geometry(),
            sheet.thickness(subject),
            view);
      }
    }
  }

  /** Adds the sites of some subjects, in an order that does not depend on theirs. */
  void add(List<Subject> subjects) {
    SpotDrafts spots = new SpotDrafts(sheet);
    List<Subject> lines = new ArrayList<>();
    for (Subject subject :
        subjects.stream().filter(sheet::wantsLabel).sorted(Subject.CANONICAL).toList()) {
      if (sheet.isLine(subject)) {
        lines.add(subject);
      } else if (subject.pin() != null || region.mayHold(sheet.extent(subject))) {
        spots.draft(subject, region, neighbours.get(subject.layer())).ifPresent(this::finish);
      }
    }
    LineDrafts.of(sheet, region, lines).forEach(this::finish);
  }

  private void finish(Draft draft) {
    Envelope frame = sheet.frame();
    if (frame != null && !frame.contains(draft.anchor())) {
      failures.add(new LabelPatch.Failure(draft.subjects(), Reason.OFF_MAP));
      return;
    }
    Reason reason = draft.ifEmpty();
    List<Site.Choice<Label>> choices = new ArrayList<>(draft.placements().size());
    for (Placement placement : draft.placements()) {
      if (frame == null || frame.covers(Shapes.envelope(placement.extent()))) {
        double share = keptShare(draft.subjects().get(0), placement);
        double weight = draft.worth() * placement.value() * share;
        if (Problem.isValidWeight(weight)) {
          Label label = new Label(draft.subjects(), placement, weight, draft.isLead());
          choices.add(new Site.Choice<>(placement.box(), placement.outlines(), weight, label));
        } else {
          reason = share == 0 ? Reason.OBSTACLE : Reason.NO_WEIGHT;
        }
      }
    }
    Site<Label> site = trimmed(site(draft, choices));
    if (site.choices().isEmpty()) {
      failures.add(new LabelPatch.Failure(draft.subjects(), reason));
    } else {
      sites.add(site);
    }
  }

  /** The share of its weight that the obstacles leave a placement. */
  private double keptShare(Subject subject, Placement placement) {
    return subject.pin() != null
        ? 1
        : obstacles.share(
            placement,
            owner ->
                owner.layer() == subject.layer()
                    && (owner.feature() == subject.number()
                        || (sheet.isLine(subject) && owner.text().equals(subject.text()))));
  }

  private Site<Label> site(Draft draft, List<Site.Choice<Label>> choices) {
    Subject subject = draft.subjects().get(0);
    LayerSettings layer = sheet.layer(subject);
    Coordinate anchor = draft.anchor();
    boolean isPinned = subject.pin() != null;
    double priority = isPinned ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    for (Subject member : draft.subjects()) {
      priority = Math.max(priority, member.priority());
    }
    boolean hasDot =
        !isPinned
            && subject.geometry().getDimension() == 0
            && layer.symbols == LayerSettings.Symbols.LABELLED;
    double radius = layer.symbolSize / 2;
    return new Site<>(
        anchor.x,
        anchor.y,
        priority,
        hasDot ? Shapes.around(anchor.x, anchor.y, radius, radius) : null,
        subject.text(),
        layer.minDistance(sheet.isLine(subject)),
        choices);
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
