package org.labelpack.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  private final Encodings encodings = new Encodings();
  private final List<String> notes = new ArrayList<>();

  private void observe(String text, Charset charset) {
    encodings.observe(new String(text.getBytes(charset), ISO_8859_1));
  }

  private Charset decide(String given, Charset... declared) {
    return encodings.decide(
        "a.dbf", List.of(declared), new ReadOptions(given, "", false, notes::add));
  }

  @Test
  void asciiIsReadAsUtf8WithoutANote() {
    observe("Bern", UTF_8);
    assertThat(decide("", CYRILLIC)).isEqualTo(UTF_8);
    assertThat(notes).isEmpty();
  }

  @Test
  void aDeclaredEncodingThatFitsNeedsNoNote() {
    observe("Москва", CYRILLIC);
    assertThat(decide("", CYRILLIC)).isEqualTo(CYRILLIC);
    assertThat(notes).isEmpty();
  }

  @Test
  void validUtf8OverridesTheDeclaredEncoding() {
    observe("Zürich", UTF_8);
    assertThat(decide("", CYRILLIC)).isEqualTo(UTF_8);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("not the declared windows-1251", "Zürich");
  }

  @Test
  void wordsOfMixedScriptsRuleOutAnEncoding() {
    observe("Zürich", ISO_8859_1);
    assertThat(decide("", CYRILLIC).name()).isEqualTo("windows-1252");
  }

  @Test
  void anUnknownEncodingIsRefusedWithItsPossibleReadings() {
    observe("Москва", CYRILLIC);
    assertThatThrownBy(() -> decide("")).hasMessageContaining("windows-1251 reads 'Москва'");
  }

  @Test
  void aLenientReaderOnlyNotesAnUnknownEncoding() {
    observe("Москва", CYRILLIC);
    encodings.decide("a.dbf", List.of(), new ReadOptions("", "", true, notes::add));
    assertThat(notes).singleElement().asString().startsWith("cannot tell the encoding of a.dbf");
  }

  @Test
  void aGivenEncodingWinsIfTheBytesAreValidInIt() {
    observe("Zürich", ISO_8859_1);
    assertThat(decide("1251")).isEqualTo(CYRILLIC);
    assertThatThrownBy(() -> decide("UTF-8")).hasMessageContaining("is not valid UTF-8");
  }

  @Test
  void aCharacterCutByTheFieldsWidthIsDropped() {
    String bytes = new String("Köniz ü".getBytes(UTF_8), ISO_8859_1);
    assertThat(Encodings.decode(bytes.substring(0, bytes.length() - 1), UTF_8)).isEqualTo("Köniz ");
  }

  @ParameterizedTest
  @CsvSource({
    "0x01, IBM437",
    "0x57, windows-1252",
    "0x65, IBM866",
    "0xC8, windows-1250",
    "0x4D, GBK"
  })
  void aLanguageByteNamesItsCodePage(int code, String name) {
    assertThat(Encodings.ofLanguageByte(code)).contains(Charset.forName(name));
  }

  @Test
  void anUnknownNameOrByteGivesNoEncoding() {
    assertThat(Encodings.ofLanguageByte(0)).isEmpty();
    assertThat(Encodings.named("no such thing!")).isEmpty();
  }
}
