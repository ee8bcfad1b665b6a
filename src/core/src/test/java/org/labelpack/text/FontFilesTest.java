package org.labelpack.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FontFilesTest {
  private static final Font FONT = BundledFont.BOLD.typeface().font(1);

  @Test
  void aBundledFaceComesFromTheJar() throws IOException {
    assertThat(FontFiles.of(BundledFont.BOLD.typeface()).orElseThrow())
        .isEqualTo(BundledFont.BOLD.bytes());
  }

  @Test
  void aFaceFromAFileIsThatFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("own.OTF"), new byte[] {1, 2});
    assertThat(FontFiles.of(new Typeface(file.toString(), FONT)).orElseThrow())
        .containsExactly(1, 2);
  }

  @Test
  void aFaceFromACollectionHasNoFileOfItsOwn() throws IOException {
    assertThat(FontFiles.of(new Typeface("several.ttc", FONT))).isEmpty();
  }

  @Test
  void anInstalledFaceIsFoundAmongTheFilesOfItsFamily() throws Exception {
    byte[] bytes =
        FontFiles.of(Fonts.LOCAL.find("DejaVu Serif Italic").orElseThrow()).orElseThrow();
    assertThat(
            Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes))
                .getFontName(Locale.ROOT))
        .isEqualTo("DejaVu Serif Italic");
  }
}
