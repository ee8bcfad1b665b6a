package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void anExactNameWinsOverOneInAnotherCase() {
    assertThat(Names.match("name", List.of("NAME", "name"))).contains("name");
  }

  @Test
  void aNameMatchesInAnyCaseAndUnicodeForm() {
    assertThat(Names.match("HO\u0308HE", List.of("id", "höhe"))).contains("höhe");
  }

  @Test
  void anAccentIsNotIgnored() {
    assertThat(Names.match("hohe", List.of("höhe"))).isEmpty();
  }

  @Test
  void anEmptyListIsNone() {
    assertThat(Names.list(List.of())).isEqualTo("none");
  }

  @Test
  void aListEndsAfterFortyNames() {
    assertThat(Names.list(Collections.nCopies(40, "a"))).isEqualTo("a, ".repeat(39) + "a");
    assertThat(Names.list(Collections.nCopies(41, "a"))).isEqualTo("a, ".repeat(40) + "...");
  }

  @Test
  void controlCharactersBecomeOneSpace() {
    assertThat(Names.shorten("a\r\n\tb")).isEqualTo("a b");
  }

  @Test
  void sixtyCharactersStayWhole() {
    assertThat(Names.shorten("x".repeat(60))).isEqualTo("x".repeat(60));
    assertThat(Names.shorten("x".repeat(61))).isEqualTo("x".repeat(59) + "...");
  }

  @Test
  void shorteningSplitsNoSurrogatePair() {
    assertThat(Names.shorten("𠮷".repeat(40))).isEqualTo("𠮷".repeat(29) + "...");
  }

  @Test
  void aPlainPathNeedsNoQuotes() {
    assertThat(Names.quoted("maps/a-1.gpkg")).isEqualTo("maps/a-1.gpkg");
  }

  @Test
  void aShellSeesOneWord() {
    assertThat(Names.quoted("my $map")).isEqualTo("'my $map'");
    assertThat(Names.quoted("it's")).isEqualTo("'it'\\''s'");
  }

  @Test
  void eachRepeatGetsTheNextFreeNumber() {
    List<String> taken = new ArrayList<>(List.of("a", "A_2"));
    assertThat(Names.unique("a", taken)).isEqualTo("a_3");
    assertThat(Names.unique("a", taken)).isEqualTo("a_4");
  }
}
