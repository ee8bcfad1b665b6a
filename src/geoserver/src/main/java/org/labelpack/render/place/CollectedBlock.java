package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.slot.Legibility;
import org.labelpack.server.RequestBudget;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Makes one block's slots: drops candidates on obstacles, and adds the space around labels. */
final class CollectedBlock extends BlockContent<PaintPosition> {
  private static final long serialVersionUID = 1;

  /** The painter's bounds miss ink that overhangs a letter by up to this many ems. */
  private static final double OVERHANG = 0.3;

  private final MapOptions mapOptions;
  private final Block block;
  private final transient List<Collected> items;
  private final transient RequestBudget budget;

  /** As in GeoTools, of two labels the one that comes later keeps its own distance. */
  private record SpaceAroundRule(PaintPosition own, double distance)
      implements LabelSlot.ProximityRule<PaintPosition> {
    @Override
    public boolean excludes(PaintPosition other) {
      return other.rank() >= own.rank()
          && Legibility.areWithin(own.shapes(), other.shapes(), distance);
    }
  }

  CollectedBlock(MapOptions mapOptions, Block block, List<Collected> items, RequestBudget budget) {
    this.mapOptions = mapOptions;
    this.block = block;
    this.items = items;
    this.budget = budget;
  }

  @Override
  protected List<LabelSlot<PaintPosition>> make() {
    return slots(false);
  }

  /** The slots of the labels that ignore conflicts, or else of all the others. */
  List<LabelSlot<PaintPosition>> slots(boolean ignoringConflicts) {
    budget.check(0);
    BlockLabels blockLabels = new BlockLabels(mapOptions, block, items);
    List<LabelSlot<PaintPosition>> slots = new ArrayList<>();
    for (BlockLabels.LabelCandidates label : blockLabels.of(ignoringConflicts)) {
      LabelSlot<PaintPosition> slot = mapOptions.grid().trim(slot(label, blockLabels.symbols));
      if (!slot.choices().isEmpty()) {
        slots.add(slot);
      }
    }
    return slots;
  }

  private LabelSlot<PaintPosition> slot(BlockLabels.LabelCandidates label, NearbySymbols symbols) {
    SymbolizerOptions options = label.wanted().options();
    SymbolizerCandidate.CandidateSet set = label.candidates();
    double rank = mapOptions.rank(options, label.priority());
    double weight = mapOptions.weight(options, label.priority());
    double sides = Math.min(mapOptions.space(), options.spaceAround()) / 2;
    double gap =
        options.vendor().isClear()
            ? Legibility.wordGap(label.wanted().text(), options.em()) / 2 - options.halo()
            : 0;
    double ends = Math.max(sides, gap);
    Coordinate home = set.home();
    Optional<Box> graphic =
        label.wanted().geometry().getDimension() == 0 ? options.point().pin() : Optional.empty();
    Optional<Outline> pin = graphic.map(box -> Outline.of(Shapes.moved(box, home.x, home.y)));
    List<LabelSlot.Choice<PaintPosition>> choices = new ArrayList<>(set.candidates().size());
    for (SymbolizerCandidate candidate : set.candidates()) {
      PaintPosition position =
          new PaintPosition(
              label.wanted().key(),
              rank,
              candidate.size(),
              candidate.origin(),
              candidate.path(),
              set.home(),
              Legibility.with(candidate.shapes(0, 0), pin));
      if (isAllowed(options, candidate, position, symbols)) {
        List<Outline> room = candidate.shapes(ends, sides);
        choices.add(
            new LabelSlot.Choice<>(
                candidate.isLevel() ? room.get(0).extent() : candidate.core(),
                Legibility.with(candidate.isLevel() ? List.of() : room, pin),
                Math.max(0, candidate.clearance() - sides),
                options.spaceAround() > mapOptions.space()
                    ? new SpaceAroundRule(position, options.spaceAround())
                    : null,
                weight * candidate.value(),
                position));
      }
    }
    String text = label.wanted().text();
    double crowding = OVERHANG * options.em() + 1;
    return new LabelSlot<>(home.x, home.y, rank, set.dot(), text, set.spacing(), crowding, choices);
  }

  private boolean isAllowed(
      SymbolizerOptions options,
      SymbolizerCandidate candidate,
      PaintPosition position,
      NearbySymbols symbols) {
    Envelope world = mapOptions.world();
    double space = options.spaceAround();
    return (world == null || world.covers(Shapes.envelope(position.extent())))
        && (options.ignoresConflicts()
            || !symbols.forbid(space == 0 ? position.shapes() : candidate.shapes(space, space)));
  }
}
