package isdnquote.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import isdnquote.Run;
import isdnquote.audit.simulation.CsvExport;
import isdnquote.audit.simulation.History;
import isdnquote.audit.simulation.Overcharge;
import isdnquote.audit.simulation.Practice;
import isdnquote.audit.simulation.PrintStyle;
import isdnquote.audit.simulation.PrintedPages;
import isdnquote.audit.simulation.PrintedPages.Page;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulated histories, printed in random styles. {@code -Dhistories=N} tries more of them. */
class PrintedPropertiesTest {
  private static final int HISTORIES = 12;
  private static final int LINES_REMOVED = 4;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Math.max(HISTORIES, Integer.getInteger("histories", 0)));
  }

  private static History faulty(int seed) {
    History history = History.of(seed);
    return Overcharge.plant(history, Overcharge.choose(history));
  }

  private Run audit(History history, byte[] paper) throws IOException {
    Path inventory =
        Files.writeString(folder.resolve("inventory.csv"), CsvExport.inventory(history, true));
    boolean needsFlag = history.practice().arrears() && !history.practice().periods();
    return Run.piping(
        paper,
        "audit - --order {} --format json " + (needsFlag ? "--billed arrears" : ""),
        inventory);
  }

  private static List<String> claims(Run run) {
    return run.each("/claims", "circuit", "code", "from", "thru", "amount").stream()
        .map(claim -> claim.replace('.', ' '))
        .sorted()
        .toList();
  }

  private static List<String> leftOut(Run run) {
    return run.each("/notices", "code", "message").stream()
        .filter(notice -> notice.startsWith("total-"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pagesGiveTheClaimsOfTheirTable(int seed) throws IOException {
    History history = faulty(seed);
    PrintStyle style = PrintStyle.of(History.random(seed, "style"));
    PrintedPages pages = PrintedPages.of(history.printed(), style);
    Run table =
        audit(
            history, CsvExport.bill(history.printed(), Practice.Discounts.OWN_ROW).getBytes(UTF_8));
    assertThat(claims(table)).isNotEmpty();
    for (byte[] paper : List.of(pages.text().getBytes(UTF_8), pages.pdf())) {
      Run printed = audit(history, paper);
      String which = (paper[0] == '%' ? "PDF " : "text ") + style + printed.err();
      assertThat(leftOut(printed)).as(which).isEmpty();
      assertThat(claims(printed)).as(which).isEqualTo(claims(table));
      assertThat(printed.at("/totals/difference"))
          .as(which)
          .isEqualTo(table.at("/totals/difference"));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBillThatLacksAPageOrAChargeIsLeftOut(int seed) throws IOException {
    History history = faulty(seed);
    Random random = History.random(seed, "loss");
    PrintStyle style = PrintStyle.of(random);
    LocalDate date = History.pick(history.printed(), random).bill();
    PrintedPages bill =
        PrintedPages.of(
            history.printed().stream().filter(row -> row.bill().equals(date)).toList(), style);
    List<PrintedPages> damaged = new ArrayList<>();
    for (Page page : bill.pages()) {
      // A page whose amounts cancel takes nothing from the total, and a lone page leaves no bill.
      if (page.amount().signum() != 0 && page.amount().compareTo(amount(bill)) != 0) {
        damaged.add(bill.replacing(page));
      }
      List<PrintedPages.Line> charges =
          new ArrayList<>(
              page.lines().stream().filter(line -> line.amount().signum() != 0).toList());
      Collections.shuffle(charges, random);
      for (PrintedPages.Line charge : charges.subList(0, Math.min(LINES_REMOVED, charges.size()))) {
        List<PrintedPages.Line> rest = new ArrayList<>(page.lines());
        rest.remove(charge);
        damaged.add(bill.replacing(page, new Page(date, rest)));
      }
    }
    assertThat(damaged).isNotEmpty();
    for (PrintedPages pages : damaged) {
      Run run = audit(history, pages.text().getBytes(UTF_8));
      assertThat(leftOut(run)).as(pages.text() + run.err()).hasSize(1);
      assertThat(claims(run)).isEmpty();
      assertThat(run.exit()).isEqualTo(4);
    }
  }

  private static BigDecimal amount(PrintedPages bill) {
    return bill.pages().stream().map(Page::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
