package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypefaceTest {
  private static final Typeface FACE = BundledFont.REGULAR.typeface();

  /** At this size a pixel is one unit of DejaVu Sans, whose tables give the expected values. */
  private static final double EM = 2048;

  private static Typeface.Extent measure(String text, boolean kerns) {
    // A new face has no glyphs left from another test.
    return TextMeasurer.AWT.measure(text, new Typeface("", FACE.font(1)), EM, kerns);
  }

  private static Object copy(Object original) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aLineSpansTheAscentAndTheDescent() {
    assertThat(TextMeasurer.AWT.lineHeight(FACE, EM)).isCloseTo(1901 + 483, within(0.5));
    assertThat(TextMeasurer.AWT.middle(FACE, EM)).isCloseTo((1901 - 483) / 2.0, within(0.5));
  }

  @Test
  void plainLettersAddTheirAdvancesAndFillTheLine() {
    Typeface.Extent extent = measure("nnn", false);
    assertThat(
            new double[] {
              extent.advance(), extent.left(), extent.right(), extent.bottom(), extent.top()
            })
        .containsExactly(new double[] {3 * 1298, 0, 3 * 1298, -483, 1901}, within(0.5));
  }

  @Test
  void kerningPullsAPairTogether() {
    assertThat(measure("AV", false).advance()).isCloseTo(2 * 1401, within(0.5));
    assertThat(measure("AV", true).advance()).isLessThan(2 * 1401 - 100);
  }

  @Test
  void joinedLettersAreMeasuredAsTheyAreShaped() {
    assertThat(measure("ببب", false).advance()).isLessThan(2 * measure("ب", false).advance());
  }

  @ParameterizedTest
  @ValueSource(strings = {"jf", "Ẳn", "n\u0323\u0323\u0323", "\u0530a", "نيل"})
  void theExtentHoldsAllInk(String text) {
    Typeface.Extent extent = measure(text, false);
    Rectangle2D ink = FACE.outline(text, EM, false).getBounds2D();
    assertThat(extent.left()).isCloseTo(Math.min(0, ink.getMinX()), within(1.0));
    assertThat(extent.right()).isCloseTo(Math.max(extent.advance(), ink.getMaxX()), within(1.0));
    assertThat(extent.top()).isCloseTo(Math.max(1901, -ink.getMinY()), within(1.0));
    assertThat(extent.bottom()).isCloseTo(Math.min(-483, -ink.getMaxY()), within(1.0));
  }

  @Test
  void aKernedOutlineIsNarrower() {
    assertThat(FACE.outline("AV", EM, true).getBounds2D().getWidth())
        .isLessThan(FACE.outline("AV", EM, false).getBounds2D().getWidth() - 100);
  }

  @Test
  void theFirstMissingGlyphIsNamed() {
    assertThat(FACE.firstMissing("a東京")).hasValue('東');
    assertThat(FACE.firstMissing("東")).hasValue('東');
    assertThat(FACE.firstMissing("aя")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"REGULAR, false, false", "BOLD, true, false", "OBLIQUE, false, true"})
  void aFaceKnowsItsFamilyWeightAndSlant(BundledFont font, boolean bold, boolean italic) {
    assertThat(font.typeface())
        .extracting(Typeface::family, Typeface::isBold, Typeface::isItalic)
        .containsExactly("DejaVu Sans", bold, italic);
  }

  @Test
  void aSerializedFaceIsFoundAgainByItsName() throws Exception {
    assertThat(copy(FACE)).isSameAs(FACE).hasToString("DejaVu Sans");
  }

  @Test
  void aSerializedFaceThatIsNotInstalledIsNamed() {
    assertThatThrownBy(() -> copy(new Typeface("No Such Face", FACE.font(1))))
        .hasMessage("the font No Such Face is not installed here");
  }

  @Test
  void anEmptyTextHasTheHeightOfALine() {
    assertThat(measure("", false).bottom()).isCloseTo(-483, within(0.5));
    assertThat(measure("", false).advance()).isZero();
  }
}
