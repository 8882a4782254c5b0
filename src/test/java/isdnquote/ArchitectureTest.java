package isdnquote;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import isdnquote.core.UsState;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("isdnquote");

  @ParameterizedTest
  @CsvSource({
    "core, core",
    "money, core",
    "tariff, core money",
    "order, core money",
    "pricing, core money tariff order",
    "contract, core money tariff order pricing",
    "planning, core money tariff order pricing contract",
    "audit, core money tariff order pricing",
    "inventory, core money tariff order pricing contract audit",
    "filing, core money tariff"
  })
  void theDomainKnowsNoLibraryAndDoesNoInputOrOutput(String name, String allowed) {
    Stream<String> own =
        Arrays.stream((name + " " + allowed).split(" ", -1))
            .map(each -> "isdnquote." + each + "..");
    String[] packages =
        Stream.concat(
                own,
                Stream.of(
                    "java.lang..",
                    "java.util..",
                    "java.math..",
                    "java.time..",
                    "org.jspecify..",
                    "org.apache.commons.text.similarity"))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("isdnquote." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "input, isdnquote.report..",
    "input, isdnquote.cli..",
    "report, isdnquote.input..",
    "report, isdnquote.cli..",
    "input, picocli..",
    "report, picocli.."
  })
  void readingAndReportingKnowNeitherEachOtherNorTheCommands(String name, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("isdnquote." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(forbidden)
        .check(CLASSES);
  }

  @Test
  void onlyStorageOpensAFileForWriting() {
    noClasses()
        .that()
        .resideOutsideOfPackage("isdnquote.storage")
        // These two write only within a scratch folder, and the third only while the jar is built.
        .and()
        .haveNameNotMatching(".*(OpenFile|XlsxReader|TariffPack)")
        .should()
        .callMethodWhere(
            target(owner(type(Files.class)))
                .and(
                    target(
                        nameMatching(
                            "write.*|copy|createTemp.*|newOutputStream|newBufferedWriter"))))
        .check(CLASSES);
  }

  @Test
  void noCodeNamesAState() {
    for (UsState state : UsState.values()) {
      noClasses()
          .that()
          .doNotBelongToAnyOf(UsState.class)
          .should()
          .accessField(UsState.class, state.name())
          .check(CLASSES);
    }
  }

  @Test
  void nothingButPlacesOnAPageIsKeptInFloatingPoint() {
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackages("isdnquote.format.pdf", "isdnquote.input.printed")
        .should()
        .haveRawType(double.class)
        .orShould()
        .haveRawType(float.class)
        .check(CLASSES);
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    slices().matching("isdnquote.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void formatsKnowNoOrderBillOrTariff() {
    noClasses()
        .that()
        .resideInAPackage("isdnquote.format..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("isdnquote..")
                .and(resideOutsideOfPackages("..format..", "..core..", "..money..", "..storage..")))
        .check(CLASSES);
  }

  @Test
  void whatIsDueCannotSeeABillOrARow() {
    noClasses()
        .that()
        .resideInAPackage("isdnquote.audit.due")
        .should()
        .dependOnClassesThat(
            resideInAPackage("isdnquote.audit..")
                .and(resideOutsideOfPackages("isdnquote.audit.due")))
        .check(CLASSES);
  }
}
