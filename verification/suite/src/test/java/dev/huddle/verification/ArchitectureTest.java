package dev.huddle.verification;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.huddle.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The module arrows, and the other rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/"))
          .withImportOption(place -> !place.contains("/dev/huddle/testing/"))
          .importPackages("dev.huddle");

  private static final String[] DOMAIN =
      packages("core", "plugin", "log", "cluster", "model", "estimator", "world", "theory");
  private static final String[] SIMULATIONS = packages("simulation", "evaluation");

  @Test
  void arrowsPointInward() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("domain")
        .definedBy(DOMAIN)
        .layer("dsl")
        .definedBy(packages("dsl"))
        .layer("simulations")
        .definedBy(SIMULATIONS)
        .layer("data")
        .definedBy(packages("data"))
        .layer("clustering")
        .definedBy(packages("clustering"))
        .layer("learning")
        .definedBy(packages("learning"))
        .layer("report")
        .definedBy(packages("report"))
        .optionalLayer("spark")
        .definedBy(packages("spark"))
        .layer("cli")
        .definedBy(packages("cli"))
        .optionalLayer("conformance")
        .definedBy(packages("conformance"))
        .whereLayer("domain")
        .mayNotAccessAnyLayer()
        .whereLayer("dsl")
        .mayNotAccessAnyLayer()
        .whereLayer("simulations")
        .mayOnlyAccessLayers("domain", "dsl")
        .whereLayer("data")
        .mayOnlyAccessLayers("simulations", "domain", "dsl")
        .whereLayer("clustering")
        .mayOnlyAccessLayers("domain")
        .whereLayer("learning")
        .mayOnlyAccessLayers("domain")
        .whereLayer("report")
        .mayOnlyAccessLayers("simulations", "domain", "dsl")
        .whereLayer("conformance")
        .mayOnlyAccessLayers("domain")
        .check(PRODUCT);
  }

  @Test
  void theDomainAndTheLanguageNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(DOMAIN)
        .or()
        .resideInAnyPackage(packages("dsl"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "dev.huddle..")
        .check(PRODUCT);
  }

  @Test
  void theDomainDoesNoInputOrOutputAndReadsNoClock() {
    noClasses()
        .that()
        .resideInAnyPackage(DOMAIN)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio..", "java.net..", "java.time..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.io\\.(?!Serializable$).*")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(PRODUCT);
  }

  @Test
  void randomnessIsPassedIn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.huddle.data..")
        .should()
        .callConstructor(SplittableRandom.class)
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .callMethod(ThreadLocalRandom.class, "current")
        .check(PRODUCT);
  }

  @Test
  void wiringStaysAtTheEdge() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.huddle.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.inject..", "com.beust..")
        .check(PRODUCT);
  }

  @Test
  void theManualNamesEveryPublicPackage() throws IOException {
    String manual = Files.readString(SharedData.checkout().resolve("docs/library.md"));
    List<String> documented =
        Pattern.compile("`(dev\\.huddle\\.[a-z.]+)`")
            .matcher(manual)
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(
            PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.contains(".internal"))
                .distinct())
        .isSubsetOf(documented);
  }

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "dev.huddle." + name + "..").toArray(String[]::new);
  }
}
