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
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @ParameterizedTest
  @CsvSource({
    "solve.problem, ''",
    "solve, ''",
    "text, ''",
    "candidate, org.locationtech ~text ~solve.problem ~solve.graph",
    "map.cells, ~solve",
    "map, org.locationtech org.geotools javax.measure ~text ~solve ~candidate",
    "process, org.locationtech org.geotools ~text ~solve ~candidate ~map",
    "style, org.locationtech javax com.fasterxml ~text ~solve.problem ~candidate ~map",
    "io, org.locationtech org.geotools org.apache.commons org.sqlite org.wololo com ~candidate ~map"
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
