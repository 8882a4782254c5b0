package isdnquote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String SITES =
      """
      id,customer,state,date,term,interfaces
      A,One,KY,2018-11-15,36,3
      A,,,,36,3
      B,Two,KY,2018-11-15,48,1
      C,"Un"closed,KY,2018-11-15,,1
      ,Four,TN,2019-10-01,,1
      A,One,KY,2018-11-15,36,1
      ,Six,GA,2024-06-01,,1
      """;

  @Test
  void eachOrderInGivesOneResultOutInOrder() throws IOException {
    Run run = Run.piping(SITES, "batch - --format csv");
    assertThat(run.out())
        .startsWith("id,customer,state,date,status,one_time,monthly,usage,notices,message\n");
    // The first is 6 x 130 + 0.96 x (6 x 375 + 138 x 55) + 2 x 0.20.
    assertThat(run.csv())
        .extracting(row -> row.get("status") + " " + row.get("monthly") + " " + row.get("notices"))
        .containsExactly(
            "ok 10226.80 ",
            "forbidden  ",
            "invalid  ",
            "not-on-file  ",
            "invalid  ",
            "ok 50770.20 inferred-rate");
    assertThat(run.csv().get(4).get("message"))
        .startsWith("standard input, row 7: id: `A` came earlier");
    assertThat(run.err()).startsWith("6 orders: 2 ok, 2 invalid, 1 forbidden, 1 not-on-file.");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void jsonIsAnArrayOfTheJsonLines(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("all.json");
    for (String orders : List.of(SITES, "id,state\n" + ",KY\n".repeat(128), "state: [")) {
      Run.piping(orders, "batch -o {}", file);
      assertThat(Run.JSON.readTree(file.toFile()).valueStream().map(Object::toString))
          .isNotEmpty()
          .isEqualTo(Run.piping(orders, "batch --format jsonl").out().lines().toList());
    }
  }

  @Test
  void textGivesANoticesCodeUntilAskedToExplain() {
    assertThat(Run.piping(SITES, "batch").out())
        .containsOnlyOnce("inferred-rate")
        .endsWith("each order's notices in words.\n");
    assertThat(Run.piping(SITES, "batch --explain").prose())
        .contains("is inferred:")
        .doesNotContain("--explain");
  }

  @Test
  void linesKeepARowForEachBadOrder() throws IOException {
    assertThat(Run.piping(SITES, "batch - --lines --format csv").csv())
        .extracting(
            row ->
                row.get("id")
                    + " "
                    + row.get("status")
                    + " "
                    + row.get("usoc")
                    + " "
                    + row.get("amount"))
        .contains("A ok PR71V -45.00", "B forbidden  ");
  }

  @Test
  void anUnclosedQuoteSpoilsOnlyItsRow() throws IOException {
    assertThat(Run.piping("id,state\n\"A,KY\nB,KY\nC,KY\n", "batch --format csv").csv())
        .extracting(row -> row.get("id") + row.get("status"))
        .containsExactly("invalid", "Bok", "Cok");
  }

  @Test
  void anOversizedRowSpoilsNeitherNeighbour() throws IOException {
    assertThat(
            Run.piping(
                    "id,state\nA,KY\n" + "x".repeat(1_100_000) + ",KY\n\"C\nc\",KY\nD,KY",
                    "batch --format csv")
                .csv())
        .extracting(row -> row.get("id") + row.get("status"))
        .containsExactly("Aok", "invalid", "C cok", "Dok");
  }

  @Test
  void aBadDocumentOrLineSpoilsNoOther() {
    for (String input :
        List.of(
            "state: KY\n---\nstate: [\n---\nstate: GA\n",
            "{\"state\": \"KY\"}\n{\"state\": \n{\"state\": \"GA\"}\n")) {
      assertThat(Run.piping(input, "batch --format jsonl").out().lines())
          .extracting(line -> new Run(0, line, "").at("/status"))
          .containsExactly("ok", "invalid", "ok");
    }
  }

  @Test
  void likelySlipsThatCanStillBePricedGetAWarning() {
    assertThat(Run.piping("id,state,term\nA,KY,36\nA,,\n", "batch").err())
        .contains("row 3: the term is empty");
    assertThat(Run.piping("customer,state\n\"A,KY\nB\",KY\n", "batch").err())
        .contains("may have swallowed other rows");
  }

  @Test
  void aLongRunKeepsItsOrder() throws IOException {
    List<String> ids = IntStream.range(0, 3000).mapToObj(i -> "S" + i).toList();
    assertThat(
            Run.piping("id,state\n" + String.join(",KY\n", ids) + ",KY\n", "batch --format csv")
                .csv())
        .extracting(row -> row.get("id"))
        .isEqualTo(ids);
  }

  @Test
  void foldersAreReadByNameAndAMissingFileIsOneMoreResult(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.YML"), "{id: second, state: KY}");
    Files.writeString(folder.resolve("a.json"), "{\"id\": \"first\", \"state\": \"KY\"}");
    Files.writeString(folder.resolve("notes.txt"), "not an order");
    Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("c.yaml"), "state: KY");
    assertThat(Run.of("batch {}", folder).err())
        .contains("old: this subfolder is not read", "2 orders");
    assertThat(Run.of("batch {} absent.csv --format csv", folder).csv())
        .extracting(row -> row.get("id") + row.get("message"))
        .containsExactly("first", "second", "absent.csv: no such file; check its name and folder");
  }

  @Test
  void quoteTakesATableOfOneOrderAndPointsToBatchForMore() {
    assertThat(
            Run.piping(SITES.substring(0, SITES.indexOf("B,")), "quote - --format json")
                .at("/totals/monthly"))
        .isEqualTo("10226.80");
    assertThat(Run.piping(SITES, "quote -").err()).contains("row 4", "isdn-quote batch");
  }

  @Test
  void quotedAndPlainRowsMayAlternate() throws IOException {
    Run run =
        Run.piping(
            "id,customer,state\n"
                + "A,Plain,KY\n"
                + "B,\"Two,\n"
                + "lines\",KY\n\n"
                + "C,\"Say \"\"hi\"\"\",KY\n"
                + "D, Spaced ,KY\n"
                + "E,\"Broken\" quote,KY\n"
                + "F,,KY\n"
                + "G,\"Last\",KY",
            "batch - --format csv");
    assertThat(run.csv())
        .extracting(row -> row.get("id") + ":" + row.get("customer") + ":" + row.get("status"))
        .containsExactly(
            "A:Plain:ok",
            "B:Two, lines:ok",
            "C:Say \"hi\":ok",
            "D:Spaced:ok",
            "::invalid",
            "F::ok",
            "G:Last:ok");
  }
}
