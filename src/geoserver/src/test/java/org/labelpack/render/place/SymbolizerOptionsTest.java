package org.labelpack.render.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;
import org.labelpack.tile.Fingerprint;

class SymbolizerOptionsTest {
  @Test
  void theFingerprintThatBreaksTiesIsThatOfRelease020() {
    SymbolizerOptions options =
        new SymbolizerOptions(
            1,
            "Serif",
            2,
            3,
            4,
            5,
            false,
            SymbolizerOptions.Grouping.NONE,
            new VendorOptions(true, false, true),
            new SymbolizerOptions.PointOptions(1, 2, 3, 4, 5, List.of(), Optional.empty()),
            new SymbolizerOptions.LineOptions(true, false, 1, 2, 3, 4, true, false, true),
            new SymbolizerOptions.AreaOptions(1, "mbr", 2));
    String text =
        "Look[symbolizer=1, type=Serif, em=2.0, halo=3.0, space=4.0, range=5.0, isAlways=false,"
            + " grouping=NONE, terms=Terms[isWeighted=true, isFree=false, isClear=true],"
            + " beside=Beside[anchorX=1.0, anchorY=2.0, dx=3.0, dy=4.0, rotation=5.0, angles=[],"
            + " pin=Optional.empty], along=Along[turns=true, follows=false, offset=1.0,"
            + " maxBend=2.0, repeat=3.0, minDistance=4.0, labelsAll=true, overruns=false,"
            + " isUpright=true], inside=Inside[fit=1.0, align=mbr, minSize=2.0]]";
    assertThat(options.fingerprint()).isEqualTo(Fingerprint.of(text.getBytes(UTF_8)));
  }
}
