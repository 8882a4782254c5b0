package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.Dialect;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.pdf.PdfLine;
import isdnquote.format.pdf.PdfPage;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.pdf.PdfWord;
import isdnquote.format.text.DecodedLines;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.SheetReader;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the bills and service records in a text file or a PDF, one at a time. */
public final class PrintedFile {
  private static final Pattern RECORD = Pattern.compile("(?i)\\bservice record\\b|\\bCSR\\b");
  private static final Pattern LIKE_MONEY =
      Pattern.compile("[\\dOlS][.,] ?[\\dOlS]{2}\\b(?![./-]\\w)|\\$ ?\\d|" + PdfWord.BLOT);
  private static final int MOST_NAMED = 5;

  private final InputFile source;
  private final PaperSettings settings;
  private final RoleTally tally;
  private final Consumer<PrintedBill> found;
  private final BillSplitter splitter;
  private final Map<String, Money> sumsByDate = new HashMap<>();
  private int lineNumber;

  public PrintedFile(
      InputFile source, PaperSettings settings, RoleTally tally, Consumer<PrintedBill> found) {
    this.source = source;
    this.settings = settings;
    this.tally = tally;
    this.found = found;
    splitter = new BillSplitter(settings, this::read);
  }

  public void readText(DecodedLines lines) {
    PageLine.Spacing spacing = PageLine.Spacing.NEW_PAGE;
    for (String text = lines.next(); text != null; text = lines.next()) {
      Place place = Place.line(source.name(), lines.number());
      if (text.length() > Limits.PRINTED_LINE || text.equals(DecodedLines.TOO_LONG)) {
        throw new Refusal(
            Fault.TOO_LARGE,
            "this line is too long for a printed page; if the file is a table, begin it with column"
                + " names such as `usoc,quantity,amount`",
            place);
      }
      spacing = text.indexOf('\f') >= 0 ? PageLine.Spacing.NEW_PAGE : spacing;
      PageLine line = PageLine.typed(place, text, spacing);
      if (!line.text().isBlank()) {
        splitter.add(line);
        spacing = PageLine.Spacing.CLOSE;
      } else if (spacing == PageLine.Spacing.CLOSE) {
        spacing = PageLine.Spacing.GAP;
      }
    }
    splitter.finish();
  }

  /** {@code progress} is told of each page once it is read. */
  public void readPdf(byte[] bytes, Consumer<PdfPage> progress) {
    List<Integer> pictures = new ArrayList<>();
    Set<String> setAside = new LinkedHashSet<>();
    PdfText.read(
        bytes,
        source.place(),
        page -> {
          if (page.isPicture()) {
            pictures.add(page.number());
          }
          page.setAside().forEach(text -> setAside.add(text.description()));
          add(page);
          progress.accept(page);
        });
    splitter.finish();
    if (!pictures.isEmpty()) {
      settings
          .warnings()
          .accept(
              source.name()
                  + ": "
                  + (pictures.size() == 1
                      ? "page " + pictures.get(0) + " is only a picture, and is"
                      : "pages " + Words.list(pictures, "and") + " are only pictures, and are")
                  + " not read; run the file through OCR if there are charges on it");
    }
    if (!setAside.isEmpty()) {
      settings
          .warnings()
          .accept(
              source.name()
                  + ": not read as part of its lines: "
                  + Words.list(setAside.stream().limit(MOST_NAMED).toList(), "and"));
    }
  }

  private void add(PdfPage page) {
    PdfWord above = null;
    for (PdfLine printed : page.lines()) {
      List<PdfWord> words = printed.words();
      if (words.isEmpty()) {
        continue;
      }
      PageLine.Spacing spacing =
          above == null
              ? PageLine.Spacing.NEW_PAGE
              : words.get(0).baseline() - above.baseline() > 2 * above.size()
                  ? PageLine.Spacing.GAP
                  : PageLine.Spacing.CLOSE;
      PageLine line =
          PageLine.printed(
              Place.line(source.name(), ++lineNumber).onPage(Integer.toString(page.number())),
              words,
              spacing);
      if (!line.text().isBlank()) {
        splitter.add(line);
        above = words.get(0);
      }
    }
  }

  private void read(BillSplitter.BillLines lines) {
    if (lines.lines().isEmpty()) {
      return;
    }
    List<PrintedItem> items =
        PrintedItems.of(
            SortedLine.all(
                lines.lines(), settings.isUsoc(), Dates.find(lines.date(), new Dialect())));
    List<PrintedItem> proved =
        TotalProof.reading(items, sumsByDate.getOrDefault(lines.date(), Money.ZERO), lines.lines());
    List<PrintedItem> read = requireNonNullElse(proved, items);
    Money sum = OtherReadings.sum(OtherReadings.charges(read));
    sumsByDate.merge(lines.date(), sum, Money::plus);
    boolean isRecord =
        lines.lines().stream()
            .takeWhile(line -> !line.hasAmount())
            .anyMatch(line -> RECORD.matcher(line.line().text()).find());
    PrintedItem.Total total = proved == null ? TotalProof.expected(items) : null;
    for (DraftBill bill :
        SheetReader.read(
            new PrintedRows(lines.identity(), read, tally, settings.warnings()),
            null,
            settings,
            tally)) {
      found.accept(
          new PrintedBill(
              bill,
              isRecord,
              proved == null ? failure(bill.title(), items, total, sum) : null,
              total == null ? null : total.largest()));
      if (read.stream().anyMatch(PrintedItem.Copy.class::isInstance)) {
        settings
            .notices()
            .accept(
                new Notice(
                    Notice.Topic.COPY_SKIPPED,
                    source.name()
                        + ": "
                        + bill.title()
                        + " is printed twice, whole or in part, and is read once."));
      }
    }
  }

  private Notice failure(
      String title, List<PrintedItem> items, PrintedItem.@Nullable Total total, Money sum) {
    List<String> doubtful =
        items.stream()
            .map(
                item ->
                    item instanceof PrintedItem.Other other
                            && LIKE_MONEY.matcher(other.text()).find()
                        ? other.place().position() + ", " + Words.quoted(other.text())
                        : item instanceof PrintedItem.Charge charge && charge.amount() == null
                            ? charge.place().position()
                                + ", "
                                + Words.quoted((charge.usoc() + " " + charge.description()).strip())
                            : "")
            .filter(line -> !line.isEmpty())
            .toList();
    String message =
        source.name()
            + ": "
            + title
            + " is left out. Its charges add up to "
            + sum.dollars()
            + (total == null
                ? ", and no total for the whole of it is printed to prove them."
                : ", and its total, on "
                    + total.place().position()
                    + ", is "
                    + total.largest().dollars()
                    + ": it is out by "
                    + total.largest().minus(sum).abs().dollars()
                    + ".")
            + (doubtful.isEmpty()
                ? " No line with a figure was passed over, so a page may be missing."
                : " Not understood: "
                    + String.join("; ", doubtful.subList(0, Math.min(MOST_NAMED, doubtful.size())))
                    + (doubtful.size() > MOST_NAMED
                        ? "; and " + Words.count(doubtful.size() - MOST_NAMED, "more line")
                        : "")
                    + ".")
            + " `--charges FILE` writes what was read, to be checked, mended and audited.";
    return new Notice(
        total == null ? Notice.Topic.TOTAL_MISSING : Notice.Topic.TOTAL_MISMATCH, message);
  }
}
