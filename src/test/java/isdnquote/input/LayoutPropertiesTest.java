package isdnquote.input;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.SheetFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The same random orders and bills, in every format and a random layout, give the money that the
 * tariff does. Only a formula that was never calculated may be refused, and then by its place.
 */
class LayoutPropertiesTest {
  /** Kentucky's access line, interface and B-channel on 2018-11-15, by term. */
  private static final Map<String, List<Integer>> RATES =
      Map.of(
          "mtm", List.of(453, 1283, 239), "12", List.of(135, 400, 60), "36", List.of(130, 375, 55));

  static Stream<Arguments> seedsAndFormats() {
    return IntStream.range(0, 25)
        .boxed()
        .flatMap(
            seed -> Arrays.stream(SheetFile.values()).map(format -> Arguments.of(seed, format)));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @ParameterizedTest
  @MethodSource("seedsAndFormats")
  void ordersCostTheSameInAnyLayout(int seed, SheetFile format) throws IOException {
    Random random = new Random(seed * 7907L);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("id", "name", "customer", "state", "date", "term", "interfaces")));
    List<String> expected = new ArrayList<>();
    for (int order = 0; order < 4; order++) {
      String id = "A" + order;
      String term = pick(random, "mtm", "12", "36");
      List<Integer> rates = RATES.get(term);
      boolean merges = random.nextBoolean();
      List<String> shared =
          List.of(
              id,
              pick(random, "Total Health", "Sum", "Acme Total", "Clinic"),
              "KY",
              pick(random, "2018-11-15", "11/15/2018", "11152018", "43419", "=\"20181115\""),
              term);
      BigDecimal monthly = BigDecimal.ZERO;
      int total = 0;
      for (int service = 0; service <= random.nextInt(2); service++) {
        int interfaces = 1 + random.nextInt(2);
        List<String> row =
            new ArrayList<>(
                service > 0 && merges
                    ? Collections.nCopies(shared.size(), SheetFile.MERGED)
                    : shared);
        row.add(1, pick(random, "Main", "Total Care wing", "~~~ annex").replace("~", "`"));
        row.add((random.nextInt(40) == 0 ? "=0+" : "") + interfaces);
        rows.add(row);
        total += interfaces;
        monthly =
            monthly.add(
                BigDecimal.valueOf(
                    interfaces * (rates.get(0) + rates.get(1) + 23L * rates.get(2)) * 100 + 20, 2));
      }
      expected.add(id + " " + monthly);
      String sum = pick(random, Integer.toString(total), "=SUM(G1:G2)");
      switch (random.nextInt(4)) {
        case 0 -> rows.add(List.of(id, "Subtotal", "", "", "", "", sum));
        case 1 -> rows.add(List.of(id + " Total", "", "", "", "", "", sum));
        case 2 -> rows.add(List.of(id, "Total " + id, "", "KY", "", "", sum));
        default -> {}
      }
    }
    rows.add(List.of("Grand Total", "", "", "", "", "", "99"));
    Run run = Run.piping(format.of(dressed(rows, random)), "batch - --format csv");
    List<Map<String, String>> results = run.csv();
    assertThat(results).as(run.err()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      Map<String, String> result = results.get(i);
      if (result.get("status").equals("ok")) {
        assertThat(result.get("id") + " " + result.get("monthly")).isEqualTo(expected.get(i));
      } else {
        assertThat(result.get("message")).containsPattern("row \\d+.*`=0\\+");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seedsAndFormats")
  void billsAuditTheSameInAnyLayout(int seed, SheetFile format) throws IOException {
    Random random = new Random(seed * 104_729L);
    boolean signColumn = random.nextBoolean();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "BAN",
                    "Bill Date",
                    "USOC",
                    "Description",
                    "Qty",
                    "Amount",
                    signColumn ? pick(random, "Type", "Dr/Cr") : "Notes")));
    int billed = 0;
    int overcharged = 0;
    for (int account = 0; account < 3; account++) {
      String ban = "502-" + account;
      int interfaces = 1 + random.nextInt(9);
      int credit = interfaces >= 6 ? interfaces * 15 : 0;
      int error = random.nextInt(3) * 50;
      String above = pick(random, SheetFile.MERGED, "");
      String debit = signColumn ? "Debit" : "";
      rows.add(
          List.of(
              ban,
              pick(random, "12/15/2018", "12152018"),
              pick(random, "PR71V", "=\"PR71V\""),
              "Interface",
              "" + interfaces,
              String.format(Locale.US, pick(random, "%d", "$%,d.00"), interfaces * 375),
              debit));
      rows.add(
          List.of(
              above,
              above,
              "PR71V",
              "Volume credit",
              "",
              signColumn
                  ? "" + credit
                  : pick(random, "-%d", "(%d.00)", "%d.00CR").formatted(credit),
              signColumn ? "Credit" : ""));
      rows.add(
          List.of(
              above,
              above,
              "1LD1E",
              "Line",
              "" + interfaces,
              (random.nextInt(20) == 0 ? "=0+" : "") + (interfaces * 130 + error),
              debit));
      int sum = interfaces * 505 - credit + error;
      rows.add(
          pick(random, "a", "b").equals("a")
              ? List.of(ban + " Total", "", "", "", "", "" + sum, "")
              : List.of(
                  above,
                  above,
                  "",
                  pick(random, "Subtotal", "Account total", ""),
                  "",
                  "" + sum,
                  ""));
      billed += sum;
      overcharged += error;
    }
    rows.add(List.of("Total", "", "", "", "", "" + billed, ""));
    Run run =
        Run.piping(
            format.of(dressed(rows, random)),
            "audit - --state KY --term 36 --contract-start 2018-01-15 --format json");
    if (run.exit() == 2) {
      assertThat(run.err()).containsPattern("row \\d+.*`=0\\+");
    } else {
      assertThat(
              List.of(
                  run.at("/totals/billed"),
                  run.at("/totals/difference"),
                  run.at("/totals/unchecked")))
          .as(run.err())
          .containsExactly(billed + ".00", overcharged + ".00", "0.00");
    }
  }

  /** Hides some rows, and perhaps sets a title above them. */
  private static List<List<String>> dressed(List<List<String>> rows, Random random) {
    List<List<String>> dressed =
        new ArrayList<>(
            random.nextBoolean() ? List.of(List.of("Our sites"), List.of("")) : List.of());
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      cells.set(0, (random.nextInt(8) == 0 ? "~" : "") + cells.get(0));
      dressed.add(cells);
    }
    return dressed;
  }
}
