package org.labelpack.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
  private static final SimpleFeature ROW = row();

  private final Formulas formulas = new Formulas(ROW.getType(), 7, name -> true);

  private static SimpleFeature row() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("id", 2L);
    values.put("name", "Zu\u0308rich");
    values.put("people", 1.4e8);
    values.put("price", new Numeral(3.1, "3.10", "3.10"));
    values.put("code", "9");
    values.put("point", 5L);
    values.put("2020", 17L);
    values.put("tags", new JsonText("{\"ref\": \"A1\", \"lanes\": [2, 3]}"));
    values.put("day", LocalDate.of(1291, 8, 1));
    values.put("seen", new Moment("2024-01-01T12:00:00+02:00"));
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    values.forEach((name, value) -> columns.put(name, value.getClass()));
    return Features.feature(Features.type("towns", null, columns), "f", values.values().toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Concatenate(people, '!')           | 140000000!
          Concatenate(price, ' CHF')         | 3.10 CHF
          price * 2                          | 6.2
          0.1 + 0.2                          | 0.3
          point + 1                          | 6
          "2020"                             | 17
          tags.ref                           | A1
          tags.missing                       | ``
          jsonPointer(tags, '/lanes/1')      | 3
          dateFormat('d.M.yyyy', day)        | 1.8.1291
          dateFormat('HH:mm', seen)          | 12:00
          numberFormat('0', -0.04)           | 0
          strSubstring(name, 50, 60)         | ``
          """)
  void anExpressionGivesItsText(String source, String text) {
    assertThat(formulas.compile("text", source).text(ROW)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id IN (1, 2)                                          | true
          name = 'Zürich'                                       | true
          name LIKE 'Zü%'                                       | true
          code < 10                                             | true
          name < 10                                             | false
          name > 10                                             | false
          price BETWEEN 3.1 AND 4                               | true
          price BETWEEN 1 AND 3                                 | false
          id = 1 OR id = 3 OR id = 2                            | true
          id = 2 AND point = 5 AND code = '8'                   | false
          seen < '2024-01-01T11:00:00Z'                         | true
          seen BEFORE 2024-01-01T11:00:00Z                      | true
          seen AFTER 2024-01-01T11:00:00Z                       | false
          seen TEQUALS 2024-01-01T10:00:00Z                     | true
          seen DURING 2024-01-01T09:00:00Z/2024-01-01T11:00:00Z | true
          """)
  void aFilterComparesValuesByTheirMeaning(String source, boolean passes) {
    assertThat(formulas.filter(source).test(ROW)).isEqualTo(passes);
  }

  @Test
  void aBackslashAndNBreakOnlyALabelsText() {
    String source = "Concatenate(code, '\\n', id)";
    assertThat(formulas.compile("text", source).text(ROW)).isEqualTo("9\n2");
    assertThat(formulas.compile("icon", source).text(ROW)).isEqualTo("9\\n2");
  }

  @Test
  void onlyTheColumnsThatAreReadCountAsUsed() {
    formulas.compile("text", "Concatenate(NAME, tags.ref, zoom)");
    assertThat(formulas.used()).containsExactlyInAnyOrder("name", "tags");
  }

  @Test
  void aComputedColumnNameMayUseAnyColumn() {
    formulas.compile("text", "property(code)");
    assertThat(formulas.used()).hasSize(ROW.getAttributeCount());
  }

  @Test
  void anUnknownColumnIsNamedWithThoseThatExist() {
    assertThatThrownBy(() -> formulas.compile("size", "1 + hight"))
        .hasMessageStartingWith(
            "size: layer towns has no column 'hight'; its columns are id, name");
  }

  @Test
  void aSyntaxErrorQuotesTheSource() {
    assertThatThrownBy(() -> formulas.filter("id >"))
        .hasMessageStartingWith("filter: 'id >' is not an ECQL condition");
  }

  @Test
  void tooDeepOrTooLongAnExpressionIsRefused() {
    for (String source : List.of("(".repeat(101) + "1" + ")".repeat(101), "1" + "+1".repeat(501))) {
      assertThatThrownBy(() -> formulas.compile("size", source))
          .hasMessageContaining("100 levels of brackets");
    }
  }

  @Test
  void anAmbiguousSourceGetsANote() {
    assertThat(formulas.ambiguityNote("size", "2020").orElseThrow()).contains("taken as a number");
    assertThat(formulas.ambiguityNote("text", "tags").orElseThrow()).contains("holds JSON");
    assertThat(formulas.ambiguityNote("size", "2021")).isEmpty();
  }
}
