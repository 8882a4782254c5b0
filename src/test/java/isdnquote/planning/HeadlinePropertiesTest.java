package isdnquote.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isdnquote.Orders;
import isdnquote.Run;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each report's first sentences are held against its own table, and against the other commands. */
class HeadlinePropertiesTest {
  private static final String DOLLARS = "\\$([\\d,]+\\.\\d\\d)";
  private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("headlines", 30));
  }

  /** A Kentucky account in service, with contracts near their ends, renewals and successors. */
  private record Account(LocalDate date, List<String> rows) {
    static Account random(Random random, int contracts) {
      LocalDate date = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(900));
      List<String> rows = new ArrayList<>();
      for (int i = 0; i < contracts; i++) {
        int term = List.of(0, 12, 12, 18, 24, 36).get(random.nextInt(6));
        LocalDate start =
            random.nextBoolean()
                ? date.minusDays(random.nextInt(1300))
                : date.minusMonths(term).plusDays(term == 0 ? 0 : random.nextInt(90));
        String service =
            "{circuit: C"
                + i
                + ", interfaces: "
                + (2 + random.nextInt(5))
                + (random.nextInt(3) == 0
                    ? ", billing: usage-sensitive, usage-abc: " + random.nextInt(12_000)
                    : "");
        rows.add(
            service
                + ", term: "
                + term
                + ", contract-start: "
                + start
                + (term > 0 && random.nextBoolean() ? ", auto-renew: true" : "")
                + (term > 0 && random.nextInt(5) == 0 ? ", extensions: [12]" : "")
                + "}");
        if (random.nextInt(4) == 0) {
          rows.add(
              service
                  + ", term: "
                  + 12 * random.nextInt(4)
                  + ", contract-start: "
                  + date.plusDays(1 + random.nextInt(700))
                  + "}");
        }
      }
      return new Account(date, rows);
    }

    Run run(String command, Object... values) {
      Run run =
          Run.piping(
              "{state: KY, date: " + date + ", services: " + rows + "}",
              command.replaceFirst("^\\w+", "$0 -"),
              values);
      assertThat(run.exit()).as(this + run.err()).isZero();
      return run;
    }

    Run json(String command, Object... values) {
      return run(command + " --format json", values);
    }
  }

  private static Random random(long seed) {
    return new Random(seed * 7919 + 13);
  }

  /** The paragraph under the title. */
  private static String headline(Run text) {
    return text.out().split("\n\n", -1)[1].replace('\n', ' ');
  }

  private static String find(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? matcher.group(1).replace(",", "") : null;
  }

  private static BigDecimal dollars(String text, String before) {
    String found = find(text, before + DOLLARS);
    return new BigDecimal(found == null ? "0.00" : found);
  }

  private static BigDecimal amount(Run run, String pointer) {
    return new BigDecimal(run.at(pointer));
  }

  private static BigDecimal sum(Run run, String list, String field, String... kinds) {
    return run.json()
        .at(list)
        .valueStream()
        .filter(row -> kinds.length == 0 || List.of(kinds).contains(row.path("kind").asText()))
        .map(row -> new BigDecimal(row.at("/" + field).asText()))
        .reduce(new BigDecimal("0.00"), BigDecimal::add);
  }

  /**
   * The days that a headline calls free are free with no notice given, and those around are not.
   */
  private static void assertFreeDays(
      String headline, Run json, LocalDate on, Function<LocalDate, BigDecimal> due) {
    if (json.at("/free_from").equals("null")) {
      assertThat(headline).contains("no day on which");
      return;
    }
    LocalDate from = LocalDate.parse(json.at("/free_from"));
    if (from.isAfter(on)) {
      assertThat(find(headline, "[Ff]rom " + DAY)).isEqualTo(from.toString());
      assertThat(due.apply(from.minusDays(1))).isPositive();
    }
    if (headline.contains("only with written notice")) {
      assertThat(due.apply(on)).isPositive();
    } else if (json.at("/free_until").equals("null")) {
      IntStream.of(0, 20, 45, 400, 800)
          .forEach(days -> assertThat(due.apply(from.plusDays(days))).isZero());
    } else {
      LocalDate until = LocalDate.parse(json.at("/free_until"));
      assertThat(headline).contains(until.toString());
      assertThat(due.apply(from)).isZero();
      assertThat(due.apply(until)).isZero();
      assertThat(due.apply(until.plusDays(1))).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void terminate(long seed) {
    Random random = random(seed);
    Account account = Account.random(random, 1 + random.nextInt(2));
    LocalDate on = account.date.plusDays(random.nextInt(100));
    String headline = headline(account.run("terminate --on {}", on));
    Run json = account.json("terminate --on {}", on);
    assertThat(dollars(headline, "^"))
        .isEqualTo(sum(json, "/lines", "amount"))
        .isEqualTo(amount(json, "/total"));
    assertFreeDays(
        headline,
        json,
        on,
        day -> amount(account.json("terminate --on {} --date {}", day, day), "/total"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void change(long seed) {
    Random random = random(seed);
    Account account = Account.random(random, 1 + random.nextInt(2));
    String keys =
        List.of(
                "--set interfaces=1",
                "--set interfaces=8",
                "--set b-channels=9 --set changes=redesign",
                "--set billing=usage-sensitive --set usage-abc=9000 --set usage-other=50")
            .get(random.nextInt(4));
    String headline = headline(account.run("change " + keys));
    Run json = account.json("change " + keys);
    BigDecimal cost = dollars(headline, "costs ");
    BigDecimal rise =
        dollars(headline, "raises .*?by ").subtract(dollars(headline, "lowers .*?by "));
    assertThat(cost).isEqualTo(sum(json, "/lines", "amount", "one-time", "termination"));
    assertThat(rise).isEqualTo(sum(json, "/lines", "amount", "monthly", "usage"));

    Run before = account.json("schedule --months 120");
    Run after = account.json("schedule --months 120 " + keys);
    IntFunction<BigDecimal> saving =
        month ->
            Stream.of("monthly", "usage")
                .map(field -> "/months/" + month + "/" + field)
                .map(pointer -> amount(before, pointer).subtract(amount(after, pointer)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(rise).isEqualTo(saving.apply(0).negate());
    String payback = find(headline, "itself in month (\\d+)");
    if (payback != null) {
      int months = Integer.parseInt(payback);
      BigDecimal earlier =
          IntStream.range(0, months - 1).mapToObj(saving).reduce(BigDecimal.ZERO, BigDecimal::add);
      assertThat(earlier).isLessThan(cost);
      assertThat(earlier.add(saving.apply(months - 1))).isGreaterThanOrEqualTo(cost);
    }
    if (keys.endsWith("interfaces=1")) {
      assertFreeDays(
          headline,
          json,
          account.date,
          day -> amount(account.json("change --date {} " + keys, day), "/totals/termination"));
    }
    assertThat(account.json("change --remove C0").at("/totals/termination"))
        .isEqualTo(account.json("terminate --only C0 --on {}", account.date).at("/total"));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void compareAndPortfolio(long seed) {
    Random random = random(seed);
    Account account = Account.random(random, 1);
    int months = 6 + random.nextInt(40);
    String headline = headline(account.run("compare --months {}", months));
    Run json = account.json("compare --months {}", months);
    BigDecimal best = dollars(headline, "at ");
    assertThat(json.each("/plans", "total"))
        .map(BigDecimal::new)
        .contains(best)
        .allMatch(total -> total.compareTo(best) >= 0);
    BigDecimal saving = dollars(headline, "which is ");
    LocalDate end = account.date.plusMonths(months);
    assertThat(best.add(saving))
        .isEqualTo(
            amount(account.json("schedule --months {}", months), "/total")
                .add(amount(account.json("terminate --on {}", end), "/total")));

    Run portfolio = account.json("portfolio --months {} --date {}", months, account.date);
    // Where the next contract is signed, compare plans for the end of that, and portfolio waits.
    assertThat(amount(portfolio, "/contracts/0/best/saving"))
        .isEqualByComparingTo(account.rows.size() == 1 ? saving : BigDecimal.ZERO);
    String deadline = portfolio.at("/contracts/0/decide_by");
    boolean missed = !deadline.equals("null") && LocalDate.parse(deadline).isBefore(account.date);
    assertThat(headline.contains("too late")).isEqualTo(missed);
    if (missed) {
      LocalDate yearEnds =
          LocalDate.parse(portfolio.at("/contracts/0/ends")).plusYears(1).minusDays(1);
      json.json()
          .get("plans")
          .valueStream()
          .filter(plan -> !plan.get("choice").asText().equals("stay"))
          .forEach(
              plan -> assertThat(LocalDate.parse(plan.get("begins").asText())).isAfter(yearEnds));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void portfolio(long seed) {
    Account account = Account.random(random(seed), 4);
    String headline = headline(account.run("portfolio --date {}", account.date));
    Run json = account.json("portfolio --date {}", account.date);
    assertThat(dollars(headline, "save ")).isEqualTo(sum(json, "/contracts", "best/saving"));
    Run quote = account.json("quote");
    assertThat(sum(json, "/contracts", "monthly")).isEqualTo(amount(quote, "/totals/monthly"));
    if (headline.contains("Doing nothing")) {
      assertThat(dollars(headline, "bill from ")).isEqualTo(amount(quote, "/totals/monthly"));
      assertThat(dollars(headline, " to ")).isEqualTo(sum(json, "/contracts", "monthly_after"));
    }
    String next = find(headline, "by " + DAY);
    assertThat(next)
        .isEqualTo(
            json.each("/contracts", "next_decide_by").stream()
                .filter(day -> !day.equals("null"))
                .sorted()
                .findFirst()
                .orElse(null));
    if (next != null) {
      assertThat(LocalDate.parse(next)).isAfterOrEqualTo(account.date);
      String circuit = find(headline, "decision is on (C\\d)");
      assertThat(account.rows).filteredOn(row -> row.contains(circuit)).hasSize(1);
      assertThat(account.json("schedule").each("/dates", "date")).contains(next);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void designAndCompareMissNoTerm(long seed) {
    Random random = random(seed);
    int months = 3 + random.nextInt(45);
    String design =
        "design --set state=KY --date 2019-01-01 --calls "
            + (1 + random.nextInt(160))
            + " --months "
            + months;
    String headline = headline(Run.of(design));
    Run json = Run.of(design + " --format json");
    BigDecimal best = dollars(headline, ": ");
    assertThat(json.each("/designs", "total")).map(BigDecimal::new).startsWith(best).isSorted();
    BigDecimal least = headline.contains("less still") ? dollars(headline, "still: ") : best;
    String order = json.json().at("/designs/0/order").toString();
    String compared = headline(Run.piping(order, "compare - --months {}", months));
    assertThat(dollars(compared, "at ")).isEqualTo(best);
    assertThat(dollars(compared, "still: ")).isEqualTo(dollars(headline, "still: "));
    LocalDate end = LocalDate.of(2019, 1, 1).plusMonths(months);
    assertThat(
            IntStream.rangeClosed(12, 36)
                .mapToObj(
                    term ->
                        amount(
                                Run.piping(
                                    order,
                                    "schedule - --format json --months {} --set {}",
                                    months,
                                    "term=" + term),
                                "/total")
                            .add(
                                amount(
                                    Run.piping(
                                        order,
                                        "terminate - --format json --on {} --set {}",
                                        end,
                                        "term=" + term),
                                    "/total")))
                .min(Comparator.naturalOrder()))
        .contains(least);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void schedule(long seed) {
    String order = Orders.json(Orders.random(seed));
    String headline = headline(Run.piping(order, "schedule -"));
    Run json = Run.piping(order, "schedule - --format json");
    assertThat(dollars(headline, "service: ")).isEqualTo(sum(json, "/months", "total"));
    Run quote = Run.piping(order, "quote - --format json");
    assertThat(dollars(headline, "(?:starts at|bill is) "))
        .isEqualTo(amount(quote, "/totals/monthly").add(amount(quote, "/totals/usage")));
    String changes = find(headline, "month from " + DAY);
    if (changes != null) {
      JsonNode month =
          json.json()
              .get("months")
              .valueStream()
              .filter(each -> each.get("start").asText().equals(changes))
              .findFirst()
              .orElseThrow();
      assertThat(dollars(headline, ", to "))
          .isEqualTo(
              new BigDecimal(month.get("monthly").asText())
                  .add(new BigDecimal(month.get("usage").asText())));
    }
  }
}
