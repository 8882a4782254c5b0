package isdnquote.input.printed;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An audit of printed pages under a running Kentucky contract, with the charges that it read. */
record Reading(Run run, List<Map<String, String>> charges) {
  static Reading of(Path paper, String term, Path folder) throws IOException {
    Path table = folder.resolve("charges.csv");
    Files.deleteIfExists(table);
    Run run =
        Run.of(
            "audit {} --state KY --term {} --charges {} --format json"
                + (term.equals("mtm") ? "" : " --contract-start 2018-01-15"),
            paper,
            term,
            table);
    return new Reading(
        run, Files.exists(table) ? new Run(0, Files.readString(table), "").csv() : List.of());
  }

  /**
   * What is claimed, then each bill, circuit and charge that has a USOC, costs something and is no
   * tax. A period is shown unless it is the month from the bill's date.
   */
  List<String> outline() {
    List<String> lines = new ArrayList<>(run.each("/errors", "message"));
    run.each("/notices", "code", "message").stream()
        .filter(notice -> notice.startsWith("total-"))
        .forEach(lines::add);
    lines.add("claimed " + run.at("/totals/claimed"));
    String bill = "";
    String circuit = "";
    for (Map<String, String> charge : charges) {
      if (charge.get("usoc").isEmpty()
          || charge.get("amount").matches("|0.00")
          || charge.get("kind").equals("tax")) {
        continue;
      }
      if (!bill.equals(charge.get("account") + " | " + charge.get("date"))) {
        bill = charge.get("account") + " | " + charge.get("date");
        lines.add("bill " + bill);
        circuit = "";
      }
      if (!circuit.equals(charge.get("circuit"))) {
        circuit = charge.get("circuit");
        lines.add(("circuit " + circuit).strip());
      }
      lines.add(figures(charge));
    }
    return lines;
  }

  private static String figures(Map<String, String> charge) {
    String days = charge.get("from") + " " + charge.get("thru");
    String date = charge.get("date");
    boolean usual =
        !date.isEmpty()
            && days.equals(date + " " + LocalDate.parse(date).plusMonths(1).minusDays(1));
    return String.join(
            " ",
            charge.get("usoc"),
            charge.get("quantity").isEmpty() ? "-" : charge.get("quantity"),
            charge.get("amount"),
            charge.get("kind").startsWith("one-time") ? "one-time" : usual ? "" : days)
        .strip();
  }
}
