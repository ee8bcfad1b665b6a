package org.labelpack.render.tiled;

import java.util.ArrayList;
import java.util.List;
import org.labelpack.render.place.LabelShape;
import org.labelpack.render.place.MeasuredText;
import org.labelpack.render.place.PaintPosition;
import org.labelpack.render.place.Scenes;
import org.labelpack.render.place.StockScene.WantedLabel;
import org.labelpack.render.tiled.Collected.TileLabel;
import org.labelpack.shape.Shapes;
import org.labelpack.solve.problem.Box;
import org.locationtech.jts.geom.Geometry;

/**
 * Stands in for the stock code: level text at the middle of what is in the frame, if that is free.
 */
final class PlainPlacer implements StockPlacer {
  /** How many labels it has been given. */
  int tried;

  @Override
  public MeasuredText measure(TileLabel label) {
    return Scenes.measure(label.text());
  }

  @Override
  public List<WantedLabel> place(List<UnitLabel> labels, Box frame, List<Box> obstacles) {
    List<Box> taken = new ArrayList<>(obstacles);
    List<WantedLabel> wanted = new ArrayList<>();
    Geometry view = Shapes.FACTORY.toGeometry(Shapes.envelope(frame));
    for (UnitLabel label : labels) {
      tried++;
      String text = label.first().text();
      Geometry whole = Shapes.FACTORY.buildGeometry(label.geometries());
      Geometry seen =
          label.isUnclipped() || whole.getDimension() == 0 ? whole : whole.intersection(view);
      List<PaintPosition> positions = new ArrayList<>();
      if (!seen.isEmpty() && (seen.getDimension() != 1 || seen.getLength() > 5 * text.length())) {
        PaintPosition first =
            Scenes.first(
                text,
                label.options(),
                seen.getCentroid().getCoordinate(),
                seen.getDimension() == 0);
        LabelShape shape = first.shape();
        if (shape.isInside(frame)
            && taken.stream()
                .noneMatch(shape.extent().grown(label.options().spaceAround())::touches)) {
          positions.add(first);
          taken.add(shape.extent());
        }
      }
      wanted.add(
          new WantedLabel(
              text,
              label.priority(),
              label.options(),
              label.geometries(),
              Scenes.measure(text),
              positions));
    }
    return wanted;
  }
}
