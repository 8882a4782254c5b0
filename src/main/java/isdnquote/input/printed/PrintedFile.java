package isdnquote.input.printed;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.Dates;
import isdnquote.format.InputFile;
import isdnquote.format.Limits;
import isdnquote.format.pdf.PdfLine;
import isdnquote.format.pdf.PdfPage;
import isdnquote.format.pdf.PdfText;
import isdnquote.format.pdf.PdfWord;
import isdnquote.format.text.DecodedLines;
import isdnquote.input.bill.DraftBill;
import isdnquote.input.bill.Mentions;
import isdnquote.input.bill.PaperSettings;
import isdnquote.input.bill.RoleTally;
import isdnquote.input.bill.SheetReader;
import isdnquote.input.layout.Wording;
import isdnquote.input.printed.BillSplitter.BillLines;
import isdnquote.money.Money;
import isdnquote.pricing.Notice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the bills and service records in a text file or a PDF, one at a time. */
public final class PrintedFile {
  /** What may follow the name of a record in its title, which is no sentence. */
  private static final Pattern REST_OF_TITLE = Pattern.compile("(?![:.]$|: \\p{L}).{0,60}");

  private static final int MOST_WORDS_BEFORE = 3;

  private static final int MOST_NAMED = 5;

  /** A text with no form feeds is handed on in runs of this many lines. */
  private static final int LONGEST_PAGE = 2000;

  /** The height of a line of type, as a multiple of its size. */
  private static final double LEADING = 1.2;

  private final InputFile source;
  private final PaperSettings settings;
  private final RoleTally tally;
  private final List<PrintedBill> bills = new ArrayList<>();
  private final BillSplitter splitter;
  private final Map<String, Money> sumsByDate = new HashMap<>();
  private final List<PageLine> page = new ArrayList<>();
  private int lineNumber;

  /** Whether a page so far has shown the file to be an invoice that may have two columns. */
  private boolean mayHaveColumns;

  /** A bill waits for the next, whose page numbers show whether its own are all there. */
  private @Nullable BillLines waiting;

  /** The date of the bill before, if that was a service record. */
  private @Nullable String recordDate;

  public PrintedFile(InputFile source, PaperSettings settings) {
    this.source = source;
    this.settings = settings;
    tally = new RoleTally(source.name(), null);
    splitter = new BillSplitter(settings, this::follow);
  }

  /** {@code progress} is told of each page that a form feed ends. */
  public List<PrintedBill> readText(DecodedLines lines, Runnable progress) {
    double drop = PageLine.NEW_PAGE;
    for (String text = lines.next(); text != null; text = lines.next()) {
      Place place = Place.line(source.name(), lines.number());
      if (text.length() > Limits.PRINTED_LINE || text.equals(DecodedLines.TOO_LONG)) {
        throw new Refusal(
            Fault.TOO_LARGE,
            "this line is too long for a printed page; if the file is a table, begin it with column"
                + " names such as `usoc,quantity,amount`",
            place);
      }
      if (text.indexOf('\f') >= 0) {
        drop = PageLine.NEW_PAGE;
        endPage();
        progress.run();
      }
      PageLine line = PageLine.typed(place, text, drop, settings.layout());
      if (line.cells().isEmpty()) {
        drop = Math.max(drop, PageLine.GAP);
      } else {
        page.add(line);
        drop = 1;
        if (page.size() == LONGEST_PAGE) {
          endPage();
        }
      }
    }
    finish();
    return bills;
  }

  /** {@code progress} is told of each page once it is read. */
  public List<PrintedBill> readPdf(byte[] bytes, Runnable progress) {
    List<Integer> pictures = new ArrayList<>();
    Set<String> setAside = new LinkedHashSet<>();
    PdfText.read(
        bytes,
        source.place(),
        read -> {
          if (read.isPicture()) {
            pictures.add(read.number());
          }
          read.setAside().forEach(text -> setAside.add(text.description()));
          add(read);
          endPage();
          progress.run();
        });
    finish();
    if (!pictures.isEmpty()) {
      settings.warn(
          source.place(),
          (pictures.size() == 1
                  ? "page " + pictures.get(0) + " is only a picture, and is"
                  : "pages " + Words.list(pictures, "and") + " are only pictures, and are")
              + " not read; run the file through OCR if that has charges");
    }
    if (!setAside.isEmpty()) {
      settings.warn(
          source.place(),
          "not read as part of its lines: "
              + Words.list(setAside.stream().limit(MOST_NAMED).toList(), "and"));
    }
    return bills;
  }

  private void add(PdfPage read) {
    PdfWord above = null;
    for (PdfLine printed : read.lines()) {
      List<PdfWord> words = printed.words();
      if (words.isEmpty()) {
        continue;
      }
      double drop =
          above == null
              ? PageLine.NEW_PAGE
              : (words.get(0).baseline() - above.baseline()) / (LEADING * above.size());
      Place place = Place.line(source.name(), ++lineNumber).onPage(Integer.toString(read.number()));
      PageLine line = PageLine.printed(place, words, drop, settings.layout());
      if (!line.cells().isEmpty()) {
        page.add(line);
        above = words.get(0);
      }
    }
  }

  private void endPage() {
    mayHaveColumns =
        mayHaveColumns || page.stream().anyMatch(line -> line.says(Wording.TWO_COLUMN_MARK));
    (mayHaveColumns
            ? TwoColumns.inOrder(
                page, line -> !LabelledLine.of(line, false, settings).identity().isEmpty())
            : page)
        .forEach(splitter::add);
    page.clear();
  }

  private void follow(BillLines next) {
    if (waiting != null) {
      read(waiting, PageNumbers.of(next.lines()));
    }
    waiting = next;
  }

  private void finish() {
    endPage();
    splitter.finish();
    if (waiting != null) {
      read(waiting, null);
    }
  }

  private void read(BillLines lines, @Nullable PageNumbers next) {
    LocalDate date = Dates.find(lines.date());
    boolean pagesMissing = PageNumbers.of(lines.lines()).lackSome(next);
    List<SortedLine> sorted = LineSorter.sort(lines.lines(), settings, date);
    Money earlier = sumsByDate.getOrDefault(lines.date(), Money.ZERO);
    TotalProof.Verdict verdict =
        TotalProof.of(
            RestatedSums.asTotals(PrintedItems.of(sorted, date, settings.layout())),
            earlier,
            pagesMissing,
            settings.layout());
    sumsByDate.merge(lines.date(), verdict.sum(), Money::plus);
    boolean isRecord = isRecord(lines, verdict.items());
    recordDate = isRecord ? lines.date() : null;
    PrintedRows rows = PrintedRows.of(lines.identity(), verdict.items(), tally, settings);
    for (DraftBill bill : SheetReader.read(rows, null, settings, tally)) {
      String name = source.name() + ": " + bill.title();
      bills.add(
          new PrintedBill(
              bill,
              isRecord,
              verdict.isProved() ? null : FailedProof.notice(name, verdict, pagesMissing, settings),
              verdict.missed() == null ? null : verdict.missed().charges()));
      if (verdict.items().stream().anyMatch(PrintedItem.Copy.class::isInstance)) {
        String message = name + " is printed twice, whole or in part, and is read once.";
        settings.notices().add(new Notice(Notice.Topic.COPY_SKIPPED, message));
      }
      if (bill.date() == null
          && bill.latestPeriod().isEmpty()
          && lines.lines().stream()
              .anyMatch(line -> Mentions.DAY.matcher(line.line().text()).find())) {
        settings.warn(
            source.place(),
            "none of the dates on "
                + bill.title()
                + " is labelled as its own; give that with --date");
      }
    }
  }

  /** The title of a file of records may stand only over its first account. */
  private boolean isRecord(BillLines lines, List<PrintedItem> items) {
    return lines.lines().stream()
            .map(LabelledLine::line)
            .takeWhile(line -> !line.hasAmount())
            .flatMap(line -> line.cellTexts().stream())
            .anyMatch(this::isTitleOfRecord)
        || (lines.date().equals(recordDate)
            && PrintedItem.all(items, PrintedItem.Total.class)
                .noneMatch(total -> total.scope() == SumWording.DUE));
  }

  private boolean isTitleOfRecord(String cell) {
    return settings.words(Wording.RECORD_SECTION).include(cell)
        || settings.words(Wording.RECORD).in(cell).stream()
            .anyMatch(
                name ->
                    cell.substring(0, name.start()).split(" ", -1).length <= MOST_WORDS_BEFORE + 1
                        && REST_OF_TITLE.matcher(cell.substring(name.end())).matches());
  }
}
