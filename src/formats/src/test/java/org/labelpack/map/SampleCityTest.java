package org.labelpack.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.labelpack.io.read.Dataset;
import org.labelpack.io.read.ReadOptions;
import org.labelpack.map.spec.LabelRules;
import org.labelpack.map.spec.MapView;

class SampleCityTest {
  @Test
  void labelsMostOfAstanasStreets() {
    try (Dataset city =
        new Dataset(
            Path.of("sample-data/astana.gpkg"), new ReadOptions("", "", false, note -> {}))) {
      Labelling result =
          Labelpack.place(city.layer("streets"), LabelRules.text("name"), MapView.zoom(15));
      Maps.assertDisjoint(Maps.shapes(result.boxes()));
      assertThat(new HashSet<>(Maps.column(result.boxes(), "text")))
          .hasSizeGreaterThanOrEqualTo(547);
    }
  }
}
