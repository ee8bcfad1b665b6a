package org.labelpack.render.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelpack.map.cells.Block;
import org.labelpack.map.cells.BlockContent;
import org.labelpack.map.cells.LabelSlot;
import org.labelpack.map.slot.Legibility;
import org.labelpack.server.RequestBudget;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Outline;
import org.locationtech.jts.geom.Envelope;

/**
 * Makes the sites of one block: lets the obstacles have their say, and sets the labels' distances.
 */
final class CollectedBlock extends BlockContent<PaintPosition> {
  private static final long serialVersionUID = 1;

  /** The painter's bounds miss ink that overhangs a letter by up to this many ems. */
  private static final double OVERHANG = 0.3;

  private final MapOptions terms;
  private final Block block;
  private final transient List<Collected> items;
  private final transient RequestBudget allowance;

  /** As in GeoTools, of two labels the one that comes later keeps its own distance. */
  private record SpaceAroundRule(PaintPosition own, double distance)
      implements LabelSlot.ProximityRule<PaintPosition> {
    @Override
    public boolean excludes(PaintPosition other) {
      return other.rank() >= own.rank()
          && own.shapes().stream()
              .anyMatch(
                  mine ->
                      other.shapes().stream().anyMatch(theirs -> mine.isWithin(theirs, distance)));
    }
  }

  CollectedBlock(MapOptions terms, Block block, List<Collected> items, RequestBudget allowance) {
    this.terms = terms;
    this.block = block;
    this.items = items;
    this.allowance = allowance;
  }

  @Override
  protected List<LabelSlot<PaintPosition>> make() {
    return slots(false);
  }

  /** The sites of the labels that are always painted, or of those that compete. */
  List<LabelSlot<PaintPosition>> slots(boolean always) {
    allowance.check(0);
    BlockLabels drafts = new BlockLabels(terms, block, items);
    List<LabelSlot<PaintPosition>> slots = new ArrayList<>();
    for (BlockLabels.LabelCandidates draft : drafts.of(always)) {
      LabelSlot<PaintPosition> slot = terms.grid().trim(slot(draft, drafts.marks()));
      if (!slot.choices().isEmpty()) {
        slots.add(slot);
      }
    }
    return slots;
  }

  private LabelSlot<PaintPosition> slot(BlockLabels.LabelCandidates draft, NearbySymbols marks) {
    SymbolizerOptions look = draft.wish().look();
    SymbolizerCandidate.CandidateSet set = draft.offers();
    double rank = terms.rank(look, draft.priority());
    double weight = terms.weight(look, draft.priority());
    double sides = Math.min(terms.space(), look.space()) / 2;
    double gap =
        look.terms().isClear()
            ? Legibility.wordGap(draft.wish().text(), look.em()) / 2 - look.halo()
            : 0;
    double ends = Math.max(sides, gap);
    Optional<Outline> pin =
        look.beside()
            .pin()
            .filter(box -> draft.wish().geometry().getDimension() == 0)
            .map(box -> Outline.of(Shapes.moved(box, set.home().x, set.home().y)));
    List<LabelSlot.Choice<PaintPosition>> choices = new ArrayList<>(set.offers().size());
    for (SymbolizerCandidate offer : set.offers()) {
      PaintPosition spot =
          new PaintPosition(
              draft.wish().key(),
              rank,
              offer.size(),
              offer.origin(),
              offer.path(),
              set.home(),
              with(offer.shapes(0, 0), pin));
      if (isAllowed(look, offer, spot, marks)) {
        List<Outline> room = offer.shapes(ends, sides);
        choices.add(
            new LabelSlot.Choice<>(
                offer.isLevel() ? room.get(0).extent() : offer.core(),
                with(offer.isLevel() ? List.of() : room, pin),
                Math.max(0, offer.clearance() - sides),
                look.space() > terms.space() ? new SpaceAroundRule(spot, look.space()) : null,
                weight * offer.value(),
                spot));
      }
    }
    return new LabelSlot<>(
        set.home().x,
        set.home().y,
        rank,
        set.dot(),
        draft.wish().text(),
        set.spacing(),
        OVERHANG * look.em() + 1,
        choices);
  }

  private boolean isAllowed(
      SymbolizerOptions look, SymbolizerCandidate offer, PaintPosition spot, NearbySymbols marks) {
    Envelope world = terms.world();
    return (world == null || world.covers(Shapes.envelope(spot.extent())))
        && (look.isAlways()
            || !marks.forbid(
                look.space() == 0 ? spot.shapes() : offer.shapes(look.space(), look.space())));
  }

  private static List<Outline> with(List<Outline> shapes, Optional<Outline> pin) {
    return pin.isEmpty() ? shapes : Stream.concat(shapes.stream(), pin.stream()).toList();
  }
}
