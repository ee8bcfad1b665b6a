package org.labelpack;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.Arrays;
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
    "solve.problem, ''",
    "solve, ''",
    "text, ''",
    "markup, javax.xml com.fasterxml",
    "shape, org.locationtech ~solve.problem",
    "spill, org.locationtech ~shape ~feature",
    "geo, org.locationtech org.geotools javax.measure tech.units ~shape ~feature",
    "feature, org.locationtech org.geotools com.fasterxml ~shape",
    "candidate, org.locationtech ~text ~shape ~solve.problem ~solve.graph",
    "io, org.locationtech org.geotools org.apache.commons org.sqlite org.wololo com"
        + " org.apache.parquet org.apache.hadoop io org.postgresql ~markup ~solve.graph ~shape"
        + " ~spill ~geo ~feature",
    "map.spec, org.geotools",
    "setting, ~map.spec ~solve ~feature",
    "map.subject, org.locationtech org.geotools ~map.spec ~solve.problem ~text ~shape ~geo ~feature"
        + " ~candidate ~spill",
    "map.cells, ~solve",
    "map.site, org.locationtech org.geotools.geometry ~map.subject ~map.cells ~solve ~text ~shape"
        + " ~geo ~candidate",
    "map.box, org.locationtech org.geotools ~map.subject ~map.cells ~solve.problem ~shape ~feature",
    "map.sweep, ~map.cells ~solve",
    "map.result, org.locationtech org.geotools ~map.subject ~map.site ~map.cells ~map.sweep ~solve"
        + " ~text ~shape ~geo ~feature ~candidate ~map.spec",
    "map.previous, org.locationtech org.geotools ~map.subject ~map.site ~map.cells ~map.result"
        + " ~solve.problem ~text ~shape ~geo ~feature ~candidate",
    "image, com.github javax ~feature ~solve.problem ~map.spec ~map.subject ~map.result",
    "map, org.locationtech org.geotools ~text ~solve ~shape ~spill ~geo ~feature ~candidate",
    "tile, org.locationtech org.geotools ~solve ~shape ~geo ~map.cells",
    "process, org.locationtech org.geotools ~text ~solve ~shape ~spill ~geo ~feature ~candidate"
        + " ~setting ~map ~tile",
    "render.place, org.locationtech ~solve ~shape ~candidate ~map.cells ~map.site ~tile",
    "render.sld, org.locationtech javax.measure org.geotools.api org.geotools.factory"
        + " org.geotools.geometry org.geotools.measure org.geotools.styling ~solve.problem ~shape"
        + " ~geo ~feature ~map.cells ~tile ~render.place",
    "render, org.locationtech org.geotools org.springframework com.google ~solve ~shape ~geo"
        + " ~feature ~candidate ~tile ~map.cells ~map.site javax.measure",
    "style, ~markup ~text ~solve.problem ~geo ~candidate ~map.subject ~map.site ~map.result ~image",
    "web, org.locationtech com.sun ~io ~style ~markup ~text ~solve.problem ~shape ~geo ~candidate"
        + " ~map.subject ~map.site ~map.result",
    "preview, org.locationtech javax org.w3c ~image ~markup ~text ~solve.problem ~shape ~geo"
        + " ~candidate ~map"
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
  void packagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.labelpack.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
