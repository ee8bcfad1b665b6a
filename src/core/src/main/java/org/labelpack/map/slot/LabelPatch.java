package org.labelpack.map.slot;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.cells.Patch;
import org.labelpack.map.cells.Site;
import org.labelpack.map.feature.Reason;
import org.labelpack.map.feature.Subject;

/** The subjects that the sites of one block are made from. */
public final class LabelPatch extends Patch<Label> {
  private static final long serialVersionUID = 1;

  private final Sheet sheet;
  private final Region region;
  private final List<Subject> subjects;
  private final List<Subject> surroundings;
  private transient @Nullable List<Failure> failures;

  /** A site that has no choice. */
  public record Failure(List<Subject> subjects, Reason reason) {}

  /**
   * Takes subjects that have a geometry, in any order.
   *
   * @param subjects all that may have a site in the region, with the {@link Namesakes} of its lines
   * @param surroundings the obstacles and neighbours in the region's view
   */
  public LabelPatch(
      Sheet sheet, Region region, List<Subject> subjects, List<Subject> surroundings) {
    this.sheet = sheet;
    this.region = region;
    this.subjects = subjects;
    this.surroundings = surroundings;
  }

  @Override
  protected List<Site<Label>> make() {
    SiteMaker maker = new SiteMaker(sheet, region, surroundings);
    maker.add(subjects);
    failures = maker.failures;
    return maker.sites;
  }

  public List<Subject> subjects() {
    return subjects;
  }

  public synchronized List<Failure> failures() {
    if (failures == null) {
      sites();
    }
    return requireNonNull(failures);
  }
}
