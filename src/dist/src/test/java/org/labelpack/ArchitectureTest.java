package org.labelpack;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
          .importPackages("org.labelpack");

  @ParameterizedTest
  @CsvSource({
    "collection, ~solve.problem",
    "concurrent, ''",
    "solve.problem, ''",
    "solve, ~collection ~concurrent",
    "text, ~shape ~solve.problem",
    "shape, org.locationtech ~solve.problem",
    "attribute, org.locationtech org.geotools com.fasterxml ~shape",
    "spill, org.locationtech org.apache.commons ~shape ~attribute",
    "geo, org.locationtech org.geotools javax.measure tech.units ~shape ~attribute",
    "candidate, org.locationtech ~text ~shape ~solve.problem ~collection",
    "rule, ~attribute",
    "map.style, org.geotools ~attribute ~text ~candidate",
    "map.spec, org.geotools ~rule ~map.style ~text ~candidate ~solve.problem",
    "setting, org.locationtech org.geotools ~rule ~map.spec ~solve ~attribute ~geo",
    "map.feature, org.locationtech org.geotools org.apache.commons ~map.style ~map.spec"
        + " ~solve.problem ~text ~shape ~geo ~attribute ~spill",
    "map.cells, ~solve ~collection",
    "map.slot, org.locationtech org.geotools.geometry ~map.style ~map.feature ~map.cells ~solve"
        + " ~collection ~text ~shape ~geo ~candidate",
    "map.box, org.locationtech org.geotools ~map.feature ~map.cells ~solve.problem ~shape"
        + " ~attribute",
    "map.sweep, ~map.cells ~solve ~collection ~concurrent",
    "map.result, org.locationtech org.geotools org.apache.commons ~map.style ~map.feature ~map.slot"
        + " ~map.cells ~map.sweep ~solve ~text ~shape ~geo ~attribute ~candidate",
    "map.previous, org.locationtech org.geotools ~map.style ~map.feature ~map.slot ~map.cells"
        + " ~map.result ~solve.problem ~text ~shape ~geo ~attribute ~candidate",
    "map, org.locationtech org.geotools org.apache.commons ~rule ~text ~solve ~collection"
        + " ~concurrent ~shape ~spill ~geo ~attribute ~candidate",
    "markup, javax.xml com.fasterxml",
    "io, org.locationtech org.geotools org.apache.commons org.sqlite org.wololo com"
        + " org.apache.parquet org.apache.hadoop io org.postgresql ~markup ~collection ~concurrent"
        + " ~shape ~spill ~geo ~attribute",
    "mapfile, org.snakeyaml org.apache.commons ~io ~markup ~rule ~setting ~map.spec ~solve ~text"
        + " ~attribute",
    "image, com.github javax ~attribute ~solve.problem ~map.style ~map.feature ~map.result",
    "stylesheet, ~markup ~text ~solve.problem ~geo ~candidate ~map.feature ~map.result ~image",
    "web, org.locationtech com.sun ~io ~stylesheet ~markup ~text ~solve.problem ~shape ~geo"
        + " ~candidate ~map.feature ~map.slot ~map.result",
    "preview, org.locationtech javax org.w3c ~image ~markup ~text ~solve.problem ~shape ~geo"
        + " ~candidate ~map",
    "server, org.geotools.api org.geotools.util",
    "tile, org.locationtech org.geotools com.google.common ~solve ~shape ~geo ~map.cells",
    "process, org.locationtech org.geotools ~text ~solve ~shape ~spill ~geo ~attribute ~candidate"
        + " ~setting ~map ~tile ~server",
    "render.place, org.locationtech ~solve ~collection ~text ~shape ~candidate ~map.cells"
        + " ~map.slot",
    "render.tiled, org.locationtech com.google.common ~solve ~collection ~shape ~candidate"
        + " ~map.cells ~tile ~server ~render.place",
    "render.sld, org.locationtech javax.measure org.geotools.api org.geotools.factory"
        + " org.geotools.geometry org.geotools.measure org.geotools.styling ~solve.problem ~shape"
        + " ~geo ~attribute ~map.cells ~tile ~server ~render.place ~render.tiled",
    "render, org.locationtech org.geotools org.springframework com.google ~solve ~shape ~geo"
        + " ~attribute ~collection ~text ~candidate ~tile ~server ~map.cells ~map.slot"
        + " javax.measure"
  })
  void aPackageUsesOnlyWhatItMay(String name, String allowed) {
    String[] packages =
        Arrays.stream(("java org.jspecify ~" + name + " " + allowed).split(" "))
            .map(one -> one.replace("~", "org.labelpack.") + "..")
            .toArray(String[]::new);
    ArchRuleDefinition.classes()
        .that()
        .resideInAPackage("org.labelpack." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void noSimpleNameStandsForTwoTypes() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.matches("|package-info")))
        .hasSizeGreaterThan(300)
        .doesNotHaveDuplicates();
  }

  @Test
  void theArchitecturePageNamesOnlyClassesThatExist() throws IOException {
    Set<String> known = CLASSES.stream().map(JavaClass::getSimpleName).collect(Collectors.toSet());
    String page = Files.readString(Path.of("docs/architecture.md"));
    assertThat(
            Pattern.compile("`([A-Z][a-z]\\w+)[`.]")
                .matcher(page)
                .results()
                .map(name -> name.group(1)))
        .filteredOn(name -> !name.matches(".*Test|Surface|Spark.*"))
        .isNotEmpty()
        .allMatch(known::contains);
  }

  @Test
  void packagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.labelpack.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
