package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Run;
import isdnquote.audit.simulation.CsvExport;
import isdnquote.audit.simulation.History;
import isdnquote.audit.simulation.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The program's audit of a simulated history, which keeps its files if a check of it fails. */
record SimulatedAudit(
    History history, String bill, String inventory, String options, Run run, JsonNode report) {
  private static final Path FAILURES = Path.of("target", "ledger-failures");

  static SimulatedAudit of(History history, Path folder) {
    return of(history, history.printed(), folder);
  }

  static SimulatedAudit of(History history, List<Row> rows, Path folder) {
    return of(
        history,
        CsvExport.bill(rows, history.practice().discounts()),
        CsvExport.inventory(history, true),
        folder);
  }

  static SimulatedAudit of(History history, String bill, String inventory, Path folder) {
    boolean needsFlag = history.practice().arrears() && !history.practice().periods();
    String options = "--format json" + (needsFlag ? " --billed arrears" : "");
    Run run =
        Run.piping(
            bill,
            "audit - --order {} " + options,
            write(folder.resolve("inventory.csv"), inventory));
    return new SimulatedAudit(history, bill, inventory, options, run, run.json());
  }

  /** Runs assertions on an audit that reached a result, and on failure says how to repeat it. */
  void check(String name, Runnable assertions) {
    try {
      assertThat(run.exit()).as("exit code").isEqualTo(findings().isEmpty() ? 0 : 1);
      assertThat(total("difference"))
          .as("totals.difference")
          .isEqualByComparingTo(sum("findings", "difference"));
      assertThat(total("claimed"))
          .as("totals.claimed")
          .isEqualByComparingTo(sum("claims", "amount"));
      assertions.run();
    } catch (AssertionError failure) {
      String stem = name + "-" + history.seed();
      throw new AssertionError(
          String.join(
              "\n",
              "Seed " + history.seed() + ", " + name + ": " + failure.getMessage(),
              history.practice().toString(),
              "isdn-quote audit "
                  + write(FAILURES.resolve(stem + ".csv"), bill)
                  + " --order "
                  + write(FAILURES.resolve(stem + ".inventory.csv"), inventory)
                  + " "
                  + options,
              String.join(
                  "\n",
                  each("findings", "circuit", "usoc", "code", "from", "difference", "message")),
              String.join("\n", each("errors", "message")),
              run.err()),
          failure);
    }
  }

  /** Each claim's amount, by {@link #key}. */
  Map<String, BigDecimal> claims() {
    Map<String, BigDecimal> claims = new TreeMap<>();
    for (JsonNode claim : report.path("claims")) {
      String key = key(claim.path("circuit").asText(), claim.path("code").asText());
      assertThat(claims.put(key, money(claim.path("amount"))))
          .as("a second claim for " + key)
          .isNull();
    }
    return claims;
  }

  static String key(String circuit, String code) {
    return circuit.replace(' ', '.') + " " + code;
  }

  List<String> findings() {
    return each("findings", "circuit", "usoc", "code", "from", "thru", "difference");
  }

  /** The given fields of each item of one of the report's lists, sorted. */
  List<String> each(String list, String... fields) {
    return report
        .path(list)
        .valueStream()
        .map(
            item ->
                Stream.of(fields)
                    .map(field -> item.path(field).asText())
                    .collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  BigDecimal total(String name) {
    return money(report.path("totals").path(name));
  }

  private BigDecimal sum(String list, String field) {
    return report
        .path(list)
        .valueStream()
        .map(item -> money(item.path(field)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal money(JsonNode figure) {
    assertThat(figure.asText()).as("an amount of money").matches("-?\\d+\\.\\d\\d");
    return new BigDecimal(figure.asText());
  }

  private static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
