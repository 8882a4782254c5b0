package isdnquote.audit;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Orders;
import isdnquote.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AuditPropertiesTest {
  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  private static Run quote(long seed) {
    return Run.piping(Orders.json(Orders.random(seed)), "quote - --format csv");
  }

  private static Path order(long seed, Path folder) throws IOException {
    return Files.writeString(folder.resolve("order.json"), Orders.json(Orders.random(seed)));
  }

  private static String csv(List<Map<String, String>> rows) {
    List<String> columns = List.copyOf(rows.get(0).keySet());
    return String.join(",", columns)
        + "\n"
        + rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(column -> '"' + row.get(column) + '"')
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aQuoteReadBackAsABillIsClean(long seed, @TempDir Path folder) throws IOException {
    for (Run run :
        List.of(
            Run.piping(quote(seed).out(), "audit - --format json"),
            Run.piping(
                quote(seed).out(), "audit - --format json --order {}", order(seed, folder)))) {
      assertThat(run.each("/findings", "message")).isEmpty();
      assertThat(run.exit()).as(run.err()).isZero();
      assertThat(run.at("/totals/difference")).isEqualTo("0.00");
      assertThat(run.err()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachSeededErrorIsFoundAtItsExactAmount(long seed, @TempDir Path folder) throws IOException {
    for (String code :
        List.of(
            "wrong-rate",
            "bad-arithmetic",
            "missing-discount",
            "duplicate",
            "wrong-quantity",
            "not-ordered",
            "not-billed")) {
      List<Map<String, String>> rows = quote(seed).csv();
      rows.forEach(row -> row.put("circuit", row.get("service")));
      List<Map<String, String>> fitting =
          rows.stream()
              .filter(row -> row.get("kind").equals("monthly") && fits(code, row, rows))
              .toList();
      if (!fitting.isEmpty()) {
        Map<String, String> row = fitting.get(new Random(seed).nextInt(fitting.size()));
        String expected = seed(code, row, rows);
        boolean withOrder = code.startsWith("not-") || code.equals("wrong-quantity");
        Run run =
            withOrder
                ? Run.piping(csv(rows), "audit - --format json --order {}", order(seed, folder))
                : Run.piping(csv(rows), "audit - --format json");
        // In a month in which rates change, a small error may lie within what is right.
        if (run.each("/notices", "code").contains("proration-assumed")) {
          assertThat(run.each("/findings", "usoc")).isSubsetOf(expected.split(" ", -1)[0]);
          continue;
        }
        assertThat(run.each("/findings", "code", "usoc", "difference"))
            .as(run.err())
            .containsExactly(code + " " + expected);
        assertThat(run.exit()).isEqualTo(1);
      }
    }
  }

  private static boolean fits(
      String code, Map<String, String> row, List<Map<String, String>> rows) {
    boolean charge = new BigDecimal(row.get("amount")).signum() > 0;
    return switch (code) {
      case "missing-discount" -> row.get("description").startsWith("Volume credit");
      case "duplicate" -> charge && row.get("description").matches("(Access line|Interface|DSL).*");
      case "not-billed" ->
          charge
              && !row.get("description").matches("(?i).*number.*")
              && rows.stream()
                      .filter(
                          other ->
                              other.get("usoc").equals(row.get("usoc"))
                                  && other.get("kind").equals("monthly"))
                      .count()
                  == 1;
      // These orders do not say how many final numbers or profiles they have.
      case "wrong-quantity" ->
          charge && !row.get("description").matches("(?i).*(final number|profile).*");
      case "not-ordered" -> !row.get("state").equals("TN");
      default -> charge;
    };
  }

  /** Spoils the bill, and returns the USOC and the amount by which it is now wrong. */
  private static String seed(String code, Map<String, String> row, List<Map<String, String>> rows) {
    BigDecimal quantity = new BigDecimal(row.get("quantity"));
    BigDecimal rate = new BigDecimal(row.get("rate"));
    BigDecimal amount = new BigDecimal(row.get("amount"));
    BigDecimal slip = new BigDecimal("1.37");
    BigDecimal error =
        switch (code) {
          case "wrong-rate" -> {
            row.put("rate", rate.add(slip).toString());
            yield slip.multiply(quantity);
          }
          case "wrong-quantity" -> {
            row.put("quantity", quantity.add(BigDecimal.ONE).toString());
            yield rate;
          }
          case "bad-arithmetic" -> slip;
          case "duplicate" -> {
            rows.add(new LinkedHashMap<>(row));
            yield amount;
          }
          case "not-ordered" -> {
            Map<String, String> extra = new LinkedHashMap<>(row);
            extra.putAll(
                Map.of("usoc", "PR7OF", "quantity", "1", "rate", "30.00", "amount", "30.00"));
            rows.add(extra);
            yield new BigDecimal("30.00");
          }
          default -> {
            rows.remove(row);
            yield amount.negate();
          }
        };
    if (code.startsWith("wrong") || code.equals("bad-arithmetic")) {
      row.put("amount", amount.add(error).toString());
    }
    return (code.equals("not-ordered") ? "PR7OF" : row.get("usoc")) + " " + error;
  }
}
