package isdnquote.input.layout;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any one heading that nobody listed gives the same result or a stop; told, it gives the same. */
class UnknownHeadingPropertiesTest {
  /** The keys that decide most of the money, whose values alone give them away. */
  private static final Set<String> DECISIVE =
      Set.of("interfaces", "term", "contract-start", "amount", "usoc");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 12));
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String unlisted(String key, Random random) {
    String words = key.replace('-', ' ');
    int at = 1 + random.nextInt(words.length() - 1);
    return switch (random.nextInt(DECISIVE.contains(key) ? 4 : 3)) {
      case 0 -> pick(random, "Our ", "Agreed ", "Portal ") + words;
      case 1 -> words + pick(random, " on file", " (portal)", " 2");
      case 2 -> words.substring(0, at) + words.charAt(at) + words.substring(at).replace(" ", "x");
      default -> pick(random, "Field 7", "Value B", "Misc");
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inATableOfOrders(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder();
    for (int site = 0; site < 3; site++) {
      rows.append(
              String.join(
                  ",",
                  "KY",
                  pick(random, "12", "24", "36"),
                  "2018-1" + random.nextInt(3) + "-01",
                  pick(random, "2", "3", "4"),
                  pick(random, "10", "20", "23"),
                  pick(random, "40", "100"),
                  pick(random, "3", "12")))
          .append('\n');
    }
    holds(
        List.of("state", "term", "contract-start", "interfaces", "b-channels", "numbers", "miles"),
        rows.toString(),
        "batch {} --date 2019-01-15 --format csv",
        run -> run.out().lines().map(row -> row.replaceAll("(\\.\\d\\d),[^\\d].*", "$1")).toList(),
        random);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inATableOfCharges(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder();
    for (String account : List.of("502-0101", "502-0102")) {
      for (String month : List.of("03", "04")) {
        String start = account + "," + month + "/05/2019,CKT-" + account + ",";
        int channels = 10 + random.nextInt(14);
        rows.append(start + "PR71V,1," + pick(random, "375.00", "400.00") + "\n")
            .append(
                start
                    + "PR7BV,"
                    + channels
                    + ","
                    + channels * (55 + 5 * random.nextInt(2))
                    + ".00\n");
      }
    }
    holds(
        List.of("account", "date", "circuit", "usoc", "quantity", "amount"),
        rows.toString(),
        "audit {} --state KY --term 36 --contract-start 2018-02-05 --format json",
        run -> run.each("/findings", "account", "circuit", "code", "difference"),
        random);
  }

  private void holds(
      List<String> keys,
      String rows,
      String command,
      Function<Run, List<String>> result,
      Random random)
      throws IOException {
    Path table =
        Files.writeString(folder.resolve("table.csv"), String.join(",", keys) + "\n" + rows);
    Run clean = Run.of(command, table);
    assertThat(clean.exit()).as(clean.err()).isLessThan(2);
    for (String key : keys) {
      String heading = unlisted(key, random);
      Files.writeString(
          table,
          keys.stream()
                  .map(each -> each.equals(key) ? heading : each)
                  .collect(Collectors.joining(","))
              + "\n"
              + rows);
      Run untold = Run.of(command, table);
      if (untold.exit() == 2) {
        assertThat(untold.err() + untold.out()).contains(key + "=" + heading);
      } else {
        assertThat(result.apply(untold)).as(heading).isEqualTo(result.apply(clean));
      }
      assertThat(result.apply(Run.of(command + " --column {}", table, key + "=" + heading)))
          .as(heading)
          .isEqualTo(result.apply(clean));
    }
  }
}
