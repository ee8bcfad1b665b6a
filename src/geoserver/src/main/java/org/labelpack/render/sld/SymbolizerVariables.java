package org.labelpack.render.sld;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.Feature;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.style.ExternalGraphic;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.styling.visitor.DuplicatingStyleVisitor;
import org.jspecify.annotations.Nullable;

/** The values by which a symbolizer differs from feature to feature, apart from its text. */
public final class SymbolizerVariables {
  private final List<Expression> expressions = new ArrayList<>();
  private boolean areHidden;

  public SymbolizerVariables(TextSymbolizer symbolizer) {
    new DuplicatingStyleVisitor() {
      @Override
      protected @Nullable Expression copy(@Nullable Expression part) {
        if (part instanceof Literal literal) {
          areHidden |= String.valueOf(literal.getValue()).contains("${");
        } else if (part != null) {
          expressions.add(part);
        }
        return part;
      }

      @Override
      public void visit(ExternalGraphic graphic) {
        areHidden |= String.valueOf(graphic.getURI()).contains("${");
        super.visit(graphic);
      }
    }.visit(symbolizer);
    Stream.of(symbolizer.getLabel(), symbolizer.getPriority(), symbolizer.getGeometry())
        .forEach(expressions::remove);
  }

  /** The values for a feature, or empty if the style computes the name of a mark or an image. */
  public Optional<List<String>> of(Feature feature) {
    if (areHidden) {
      return Optional.empty();
    }
    return Optional.of(
        expressions.isEmpty()
            ? List.of()
            : expressions.stream().map(part -> String.valueOf(part.evaluate(feature))).toList());
  }
}
