package isdnquote.audit;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One row of a table of worked bills. An empty cell is null. */
final class WorkedBill {
  private static final String HEADER = Bills.HEADER + ",Rate,Disconnect Date,Invoice";

  /** The two bills that could credit March, with nothing to pay on them. */
  private static final String LATER = "4/5,A,PR7C1,,,,1,0 / 5/5,A,PR7C1,,,,1,0";

  private WorkedBill() {}

  /**
   * Audits a Kentucky bill, and holds a part of the report to what is expected.
   *
   * @param contract an inventory's services, where T36 is that term from June 2018; or else flags
   *     that change {@link Bills#CONTRACT}
   * @param part a JSON pointer, with the fields to show if it is a list; by default, the findings
   *     and the unchecked total
   * @param expected a star stands for any text
   */
  static void check(String contract, String rows, String part, String expected) throws IOException {
    Run run = audit(requireNonNullElse(contract, ""), rows.replace("LATER", LATER));
    String pattern = Pattern.quote(requireNonNullElse(expected, "")).replace("*", "\\E.*\\Q");
    assertThat(part == null ? outcome(run, rows) : shown(run, part.split(" ", -1)))
        .as(run.err())
        .matches(pattern);
  }

  private static Run audit(String contract, String rows) throws IOException {
    String bill = Bills.table(HEADER, rows);
    if (!contract.startsWith("{")) {
      String flags =
          Stream.of(Bills.CONTRACT.split(" (?=--)", -1))
              .filter(flag -> !contract.contains(flag.substring(0, flag.indexOf(' '))))
              .collect(Collectors.joining(" "));
      return Run.piping(bill, "audit - --format json " + flags + " " + contract);
    }
    Path inventory = Files.createTempFile("inventory", ".yaml");
    try {
      Files.writeString(
          inventory,
          "{state: KY, date: 2019-06-01, services: [%s]}"
              .formatted(contract.replaceAll("T(\\d\\d)", "term: $1, contract-start: 2018-06-01")));
      return Run.piping(bill, "audit - --format json --order {}", inventory);
    } finally {
      Files.delete(inventory);
    }
  }

  private static String shown(Run run, String[] part) {
    assertThat(run.json().at(part[0]).isMissingNode()).as(run.out()).isFalse();
    return part.length == 1
        ? run.at(part[0])
        : String.join("; ", run.each(part[0], Arrays.copyOfRange(part, 1, part.length)));
  }

  /** These bills are extracts, so a USOC that none of their rows has is not missed. */
  private static String outcome(Run run, String rows) {
    assertThat(run.exit()).as(run.err()).isLessThan(2);
    String unchecked = run.at("/totals/unchecked");
    String findings =
        run.each("/findings", "usoc", "code", "circuit", "difference").stream()
            .map(finding -> finding.split(" ", 2))
            .filter(finding -> rows.contains(finding[0]) || !finding[1].startsWith("not-billed"))
            .map(finding -> finding[1])
            .collect(Collectors.joining("; "));
    return (findings + (unchecked.equals("0.00") ? "" : " unchecked " + unchecked)).strip();
  }
}
