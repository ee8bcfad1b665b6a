package org.labelpack.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** Each member that we compile against exists in the real renderer, with the same types. */
@EnabledIf(
    value = "org.labelpack.render.Samples#hasRenderer",
    disabledReason = "no real renderer was given")
class DeclarationsTest {
  private static final String OPTIONAL = "org.labelpack.declarations.OnlyInSomeVersions";

  @Test
  void eachDeclarationIsReal(@TempDir Path folder) throws Exception {
    Path root = Path.of("src/declarations/src/main/java");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.walk(root)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    JavaClasses declared = new ClassFileImporter().importPath(folder);
    assertThat(declared.size()).isGreaterThan(10);
    for (JavaClass type : declared) {
      if (type.isAnnotation() || type.isAnnotatedWith(OPTIONAL)) {
        continue;
      }
      Class<?> real = Class.forName(type.getName());
      assertThat(real.isInterface()).as(type.getName()).isEqualTo(type.isInterface());
      type.getRawSuperclass()
          .ifPresent(parent -> assertThat(parent.reflect()).isAssignableFrom(real));
      List<String> wanted =
          type.getMembers().stream()
              .filter(member -> !member.isAnnotatedWith(OPTIONAL))
              .filter(
                  member ->
                      member.getModifiers().contains(JavaModifier.PUBLIC)
                          || member.getModifiers().contains(JavaModifier.PROTECTED))
              .map(
                  member ->
                      member.getModifiers().contains(JavaModifier.STATIC)
                          + member.getName()
                          + member.getDescriptor())
              .toList();
      assertThat(members(real)).as(type.getName()).containsAll(wanted);
    }
  }

  private static List<String> members(Class<?> type) {
    List<String> members = new ArrayList<>();
    for (Constructor<?> one : type.getConstructors()) {
      members.add(
          "false<init>"
              + MethodType.methodType(void.class, one.getParameterTypes()).descriptorString());
    }
    for (Method one : type.getMethods()) {
      members.add(
          Modifier.isStatic(one.getModifiers())
              + one.getName()
              + MethodType.methodType(one.getReturnType(), one.getParameterTypes())
                  .descriptorString());
    }
    for (Field one : type.getDeclaredFields()) {
      if (Modifier.isPublic(one.getModifiers()) || Modifier.isProtected(one.getModifiers())) {
        members.add(
            Modifier.isStatic(one.getModifiers())
                + one.getName()
                + one.getType().descriptorString());
      }
    }
    return members;
  }
}
