package isdnquote.input.paper;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.SheetFile;
import isdnquote.audit.simulation.CsvExport;
import isdnquote.audit.simulation.History;
import isdnquote.audit.simulation.Overcharge;
import isdnquote.audit.simulation.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A simulated year, with overcharges put in, has the same claims however it is laid out. */
class TableShapePropertiesTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("layouts", 40));
  }

  private static History faulty(int seed) {
    History history = History.of(seed);
    return Overcharge.plant(history, Overcharge.choose(history));
  }

  private static List<Row> rows(History history) {
    return history.printed().stream().flatMap(row -> row.apart().stream()).toList();
  }

  private Run audit(History history, Path paper, String more) throws IOException {
    Path inventory =
        Files.writeString(folder.resolve("inventory.csv"), CsvExport.inventory(history, true));
    boolean arrears = history.practice().arrears() && !history.practice().periods();
    return Run.of(
        "audit {} --order {} --format json " + (arrears ? "--billed arrears " : "") + more,
        paper,
        inventory);
  }

  private static List<String> claims(Run run) {
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    return run.each("/claims", "circuit", "code", "amount").stream()
        .map(claim -> claim.replace('.', ' '))
        .sorted()
        .toList();
  }

  private static List<String> planted(int seed) {
    return Overcharge.choose(History.of(seed)).stream()
        .map(
            each ->
                (each.circuit() + " " + each.fault().code + " " + each.amount()).replace('.', ' '))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theLayoutChangesNoClaimAndEveryRowHasOneRole(int seed) throws IOException {
    History history = faulty(seed);
    TableLayout layout = TableLayout.of(History.random(seed, "layout"));
    int written = layout.write(rows(history), folder.resolve("paper"));
    Path charges = folder.resolve("charges.csv");

    Run run = audit(history, folder.resolve("paper"), "--charges " + charges);

    assertThat(claims(run)).as(layout.toString()).isEqualTo(planted(seed));
    assertThat(run.each("/notices", "code")).as(layout.toString()).doesNotContain("total-mismatch");
    assertThat(run.each("/read", "charges").stream().mapToInt(Integer::parseInt).sum())
        .as(layout.toString())
        .isEqualTo(rows(history).size());
    assertThat(
            run.each("/read", "charges", "headings", "totals", "copies", "other").stream()
                .flatMap(counts -> Stream.of(counts.split(" ", -1)))
                .mapToInt(Integer::parseInt)
                .sum())
        .as(layout.toString())
        .isEqualTo(written);
    assertThat(claims(audit(history, charges, "")))
        .as("as read from " + layout)
        .isEqualTo(planted(seed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aDeletedChargeIsMissedByItsTotal(int seed) throws IOException {
    Random random = History.random(seed, "deletion");
    History history = faulty(seed);
    TableLayout any = TableLayout.of(random);
    new TableLayout(
            TableLayout.Given.ON_EVERY_ROW,
            TableLayout.Given.ON_EVERY_ROW,
            any.circuit(),
            any.header(),
            any.totals() == TableLayout.Totals.NONE ? TableLayout.Totals.BY_BILL : any.totals(),
            TableLayout.Packing.ONE_TABLE,
            SheetFile.CSV,
            false)
        .write(rows(history), folder);
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("all.csv")));
    List<String> charges =
        lines.stream()
            .filter(line -> line.matches(".*,(PR7BV|LPRFX|LTBLB|PR71V),.*,\\d+\\.\\d\\d"))
            .toList();
    lines.remove(History.pick(charges, random));

    Run run = audit(history, Files.write(folder.resolve("all.csv"), lines), "");

    assertThat(run.each("/notices", "code")).containsOnlyOnce("total-mismatch");
  }
}
