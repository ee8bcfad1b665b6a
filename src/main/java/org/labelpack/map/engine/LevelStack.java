package org.labelpack.map.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelpack.candidate.Position;
import org.labelpack.map.cells.Outcome;
import org.labelpack.map.cells.Site;
import org.labelpack.map.spec.MapView;
import org.labelpack.solve.Algorithm;
import org.labelpack.solve.Solution;
import org.labelpack.solve.SolveOptions;
import org.labelpack.solve.Solver;
import org.labelpack.solve.problem.Problem;

/**
 * Solves levels in memory, from the widest view to the closest, and keeps them stable.
 *
 * <p>A feature that has a label gets the top priority on the next level, and a bonus for staying on
 * its side. In the rare case that it still finds no room there, it loses its label on the wider
 * levels too, so that no label ever vanishes on zooming in.
 */
final class LevelStack {
  /** Above every priority that a rule can give, and below a pin's. */
  private static final double MUST_STAY = Double.MAX_VALUE;

  private final PlaceJob job;
  private final MapView view;
  private final SolveOptions options;
  private final Progress progress;
  private final List<Level> levels = new ArrayList<>();

  private record Level(
      Scale scale,
      List<Subject> subjects,
      Fates fates,
      List<Outcome<Label>> outcomes,
      LevelSummary.Proof proof) {}

  LevelStack(PlaceJob job, MapView view, SolveOptions options, Progress progress) {
    this.job = job;
    this.view = view;
    this.progress = progress;
    this.options =
        Double.isFinite(options.timeLimitSeconds())
            ? options.withTimeLimit(options.timeLimitSeconds() / job.scales().size())
            : options;
  }

  void solve(Scale scale, List<Subject> subjects) {
    progress.enter(Progress.Stage.CANDIDATES);
    progress.update("placing labels", levels.size(), job.scales().size());
    Fates fates = new Fates();
    List<Site<Label>> sites =
        new SiteMaker(job.layers(), scale, job.frame(scale).orElse(null), fates::fail)
            .sites(subjects);
    Problem problem = Site.problem(sites);
    progress.enter(Progress.Stage.SOLVE);
    Solution solution;
    LevelSummary.Proof proof;
    if (levels.isEmpty() || !isStable()) {
      solution = Solver.solve(problem, options);
      proof =
          new LevelSummary.Proof(
              problem.size(),
              solution.upperBound(),
              solution.guaranteeReached(),
              solution.schemeWork());
    } else {
      // The bonus is no real weight, so the bound comes from the problem without it.
      solution = Solver.solve(Site.problem(steadied(sites)), share(0.75).withTightBound(false));
      proof =
          new LevelSummary.Proof(
              problem.size(),
              Solver.upperBound(problem, share(0.25)),
              false,
              solution.schemeWork());
    }
    levels.add(
        new Level(
            scale,
            subjects,
            fates,
            Outcome.of(sites, sites.size(), problem, solution.chosen()),
            proof));
  }

  List<LevelSummary> report(LabelSink sink) {
    progress.enter(Progress.Stage.WRITE);
    progress.update("writing", 0, 0);
    BitSet vanishing = new BitSet();
    for (int i = levels.size() - 1; i >= 0; i--) {
      Level level = levels.get(i);
      level.outcomes.replaceAll(
          outcome ->
              outcome.isPlaced()
                      && isStable()
                      && outcome.choice().payload().subjects().stream()
                          .anyMatch(subject -> vanishing.get(subject.number()))
                  ? new Outcome<>(outcome.site(), false, null)
                  : outcome);
      level.outcomes.forEach(level.fates::add);
      level.subjects.stream()
          .filter(subject -> subject.flaw() == null && level.fates.miss(subject).isPresent())
          .forEach(subject -> vanishing.set(subject.number()));
    }
    List<LevelSummary> summaries = new ArrayList<>();
    for (Level level : levels) {
      level.outcomes.stream()
          .filter(Outcome::isPlaced)
          .forEach(outcome -> sink.label(level.scale, outcome.choice().payload()));
      LevelSummary.Proof proof =
          levels.size() > 1 && isStable()
              ? new LevelSummary.Proof(
                  level.proof.candidates(),
                  level.proof.upperBound(),
                  false,
                  level.proof.schemeWork())
              : level.proof;
      summaries.add(
          LevelSummary.report(
              job.layers(), level.scale, level.subjects::forEach, level.fates, proof, sink));
    }
    return summaries;
  }

  /** Greedy stands for today's renderers, which solve each level alone, and so does the scheme. */
  private boolean isStable() {
    return !view.independentZooms() && options.algorithm() == Algorithm.AUTO;
  }

  private SolveOptions share(double share) {
    return options.withTimeLimit(options.timeLimitSeconds() * share);
  }

  private List<Site<Label>> steadied(List<Site<Label>> sites) {
    Map<Integer, Optional<Position>> sides = new HashMap<>();
    for (Outcome<Label> outcome : levels.get(levels.size() - 1).outcomes) {
      Label label = outcome.choice().payload();
      if (outcome.isPlaced()) {
        label.subjects().forEach(subject -> sides.put(subject.number(), label.placement().side()));
      }
    }
    double[] weights =
        sites.stream().mapToDouble(site -> site.choices().get(0).weight()).sorted().toArray();
    double bonus = weights.length == 0 ? 0 : view.moveCost() * weights[weights.length / 2];
    List<Site<Label>> steadied = new ArrayList<>();
    for (Site<Label> site : sites) {
      // A line has several sites. The first, which is its most central, is the one that must stay.
      Optional<Position> side = Optional.empty();
      boolean stays = false;
      for (Subject subject : site.choices().get(0).payload().subjects()) {
        stays |= sides.containsKey(subject.number());
        side = requireNonNullElse(sides.remove(subject.number()), side);
      }
      steadied.add(
          stays
              ? favour(site, side, bonus).withPriority(Math.max(MUST_STAY, site.priority()))
              : site);
    }
    return steadied;
  }

  private static Site<Label> favour(Site<Label> site, Optional<Position> side, double bonus) {
    return site.with(
        site.choices().stream()
            .map(
                choice ->
                    side.isPresent() && choice.payload().placement().side().equals(side)
                        ? new Site.Choice<>(
                            choice.box(),
                            choice.outlines(),
                            choice.weight() + bonus,
                            choice.payload())
                        : choice)
            .toList());
  }
}
