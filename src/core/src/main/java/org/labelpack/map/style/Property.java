package org.labelpack.map.style;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.labelpack.attribute.Formulas;
import org.labelpack.text.Fonts;

/**
 * A value of a {@link LabelStyle} that may differ from feature to feature. Each language of styles
 * has implementations of its own, such as {@link EcqlProperties}.
 */
@FunctionalInterface
public interface Property<T> extends Serializable {
  /**
   * Prepares the property for one layer at one scale.
   *
   * @throws IllegalArgumentException if it names a column, a font or a function that is not there
   */
  Function<SimpleFeature, T> bind(Binding binding);

  /** Whether the style's author gave it, which some defaults and output columns depend on. */
  default boolean isSet() {
    return true;
  }

  /**
   * What properties are bound to.
   *
   * @param formulas knows the layer's columns and the zoom, and notes which columns are read
   */
  record Binding(Formulas formulas, Fonts fonts, Consumer<String> warnings) {
    public void warn(String warning) {
      warnings.accept(warning);
    }
  }

  /** The same value for every feature. */
  record Constant<T>(T value, boolean isSet) implements Property<T> {
    @Override
    public Function<SimpleFeature, T> bind(Binding binding) {
      return feature -> value;
    }
  }
}
