package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
  private static final Typeface REGULAR = BundledFont.REGULAR.typeface();
  private static final Typeface OBLIQUE = BundledFont.OBLIQUE.typeface();

  @ParameterizedTest
  @CsvSource({
    "a.ttf, true",
    "/fonts/A.OTF, true",
    "a.ttc, true",
    "DejaVu Sans, false",
    "a.ttf.txt, false"
  })
  void aFileNameIsKnownByItsEnding(String name, boolean isFile) {
    assertThat(Fonts.isFileName(name)).isEqualTo(isFile);
  }

  @Test
  void aBundledFaceGoesBeforeAnInstalledOneOfItsName() {
    assertThat(Fonts.LOCAL.find("DejaVu Sans")).containsSame(REGULAR);
  }

  @Test
  void anInstalledFontIsFoundByItsFamilyOrItsFace() {
    assertThat(Fonts.LOCAL.find("dejavu serif").orElseThrow().family()).isEqualTo("DejaVu Serif");
    assertThat(Fonts.LOCAL.find("DejaVu Serif Italic").orElseThrow().isItalic()).isTrue();
  }

  @Test
  void anUnknownNameIsNotReplacedByJavasDefault() {
    assertThat(Fonts.LOCAL.find("No Such Face")).isEmpty();
  }

  @Test
  void installedFamiliesAreSortedAndHaveNoAliases() {
    assertThat(Fonts.installedFamilies())
        .contains("DejaVu Serif")
        .doesNotContain("Dialog", "Serif")
        .isSorted();
  }

  @Test
  void aFontFileIsFoundByItsPath(@TempDir Path folder) throws IOException {
    String file = Files.write(folder.resolve("own.ttf"), BundledFont.BOLD.bytes()).toString();
    assertThat(Fonts.LOCAL.find(file).orElseThrow())
        .extracting(Typeface::source, Typeface::isBold)
        .containsExactly(file, true);
    assertThat(Fonts.findInstalled(file)).isEmpty();
  }

  @Test
  void aFileThatIsNoFontIsRefusedWithTheRemedy(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("text.ttf"), "text").toString();
    assertThatThrownBy(() -> Fonts.LOCAL.find(file))
        .hasMessageContainingAll(file, "TrueType or OpenType");
  }

  @Test
  void aHostsSourceIsAskedFirstAndOnce() {
    List<String> asked = new ArrayList<>();
    Fonts fonts = new Fonts(name -> Optional.of(OBLIQUE.font(1)).filter(font -> asked.add(name)));
    fonts.find("DejaVu Sans");
    assertThat(fonts.find("DejaVu Sans").orElseThrow().isItalic()).isTrue();
    assertThat(asked).containsExactly("DejaVu Sans");
  }

  @Test
  void theFirstWantedFaceThatCoversATextIsUsed() {
    assertThat(Fonts.LOCAL.covering("a\nb", List.of(OBLIQUE, REGULAR))).containsSame(OBLIQUE);
    assertThat(Fonts.LOCAL.covering("نيل", List.of(OBLIQUE, REGULAR))).containsSame(REGULAR);
  }

  @Test
  void anInstalledFaceStandsInForMissingGlyphs() {
    assertThat(new Fonts(name -> Optional.empty()).covering("نيل", List.of(OBLIQUE)))
        .containsSame(REGULAR);
  }

  @Test
  void aProportionalSansFaceIsTriedBeforeOthers() {
    Fonts fonts = new Fonts(name -> Optional.of(REGULAR.font(1)));
    assertThat(fonts.covering("نيل", List.of(OBLIQUE)).orElseThrow().source())
        .contains("Sans")
        .doesNotContain("Mono");
  }

  @ParameterizedTest
  @ValueSource(strings = {"東", "ن東"})
  void noFaceIsGivenUnlessItHasEveryGlyph(String text) {
    assertThat(new Fonts(name -> Optional.empty()).covering(text, List.of(OBLIQUE))).isEmpty();
  }

  @Test
  void theCacheForgetsOldNamesAfterTenThousand() {
    Fonts fonts =
        new Fonts(name -> Optional.of(REGULAR.font(1)).filter(font -> name.equals("Old")));
    Typeface first = fonts.find("Old").orElseThrow();
    IntStream.rangeClosed(0, 10_000).forEach(i -> fonts.find("Other " + i));
    assertThat(fonts.find("Old").orElseThrow()).isNotSameAs(first);
  }
}
