package isdnquote.audit.simulation;

import isdnquote.audit.simulation.PrintStyle.Circuits;
import isdnquote.audit.simulation.PrintStyle.Column;
import isdnquote.audit.simulation.PrintStyle.Wrap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Bills as pages, which can be written as typed text or as a PDF in proportional type. */
public record PrintedPages(List<Page> pages) {
  private static final int WRAP_AT = 14;
  private static final int AMOUNT_WIDTH = 14;
  private static final float TYPE_SIZE = 8;
  private static final float CHARACTER = 5.2f;

  /** Text that begins at a column, or for a figure ends there. */
  record Cell(int column, String text, boolean isFigure) {}

  /**
   * One line of a page.
   *
   * @param amount what it adds to its bill
   * @param opensRow whether a PDF puts more space over it
   */
  public record Line(List<Cell> cells, BigDecimal amount, boolean opensRow) {
    static Line of(Cell... cells) {
      return new Line(List.of(cells), BigDecimal.ZERO, true);
    }

    String text() {
      StringBuilder text = new StringBuilder();
      for (Cell cell : cells.stream().sorted(Comparator.comparingInt(Cell::column)).toList()) {
        text.append(
                " ".repeat(cell.column - (cell.isFigure ? cell.text.length() : 0) - text.length()))
            .append(cell.text);
      }
      return text.toString().stripTrailing();
    }
  }

  public record Page(LocalDate bill, List<Line> lines) {
    public BigDecimal amount() {
      return lines.stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  /** Lays out each account's rows for each date, with every discount as a row of its own. */
  public static PrintedPages of(List<Row> rows, PrintStyle style) {
    return new PrintedPages(
        rows.stream()
            .flatMap(row -> row.apart().stream())
            .collect(
                Collectors.groupingBy(
                    row -> row.account() + row.bill(), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .flatMap(bill -> new Printer(style, bill).pages().stream())
            .toList());
  }

  /** The same with one page replaced by these. */
  public PrintedPages replacing(Page page, Page... others) {
    return new PrintedPages(
        pages.stream()
            .flatMap(each -> each.equals(page) ? Stream.of(others) : Stream.of(each))
            .toList());
  }

  public String text() {
    return pages.stream()
        .map(
            page ->
                page.lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining()))
        .collect(Collectors.joining("\f"));
  }

  public byte[] pdf() throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDType1Font font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
      for (Page page : pages) {
        PDPage sheet = new PDPage(new PDRectangle(792, 792));
        document.addPage(sheet);
        try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
          float y = 770;
          for (Line line : page.lines) {
            y -= line.opensRow ? 13 : 10;
            for (Cell cell : line.cells) {
              float width = cell.isFigure ? font.getStringWidth(cell.text) * TYPE_SIZE / 1000 : 0;
              content.beginText();
              content.setFont(font, TYPE_SIZE);
              content.newLineAtOffset(30 + cell.column * CHARACTER - width, y);
              content.showText(cell.text);
              content.endText();
            }
          }
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.setDocumentId(1L);
      document.save(out);
      return out.toByteArray();
    }
  }

  /** Prints one bill. */
  private record Printer(PrintStyle style, List<Row> rows) {
    List<Page> pages() {
      List<Line> body = body();
      List<Page> pages = new ArrayList<>();
      int count = (body.size() - 1) / style.linesOnAPage() + 1;
      BigDecimal sum = BigDecimal.ZERO;
      for (int number = 1; number <= count; number++) {
        List<Line> own =
            body.subList(
                (number - 1) * style.linesOnAPage(),
                Math.min(body.size(), number * style.linesOnAPage()));
        List<Line> lines = head(number, count);
        if (style.carriesForward() && number > 1) {
          lines.add(sum("Brought forward", sum));
        }
        lines.addAll(own);
        sum = own.stream().map(Line::amount).reduce(sum, BigDecimal::add);
        if (style.carriesForward() && number < count) {
          lines.add(sum("Carried forward", sum));
        }
        pages.add(new Page(rows.get(0).bill(), lines));
      }
      return pages;
    }

    private List<Line> head(int number, int count) {
      Row first = rows.get(0);
      List<Line> lines = new ArrayList<>();
      lines.add(
          Line.of(
              words(0, "Example Telephone Company"), words(60, "Page " + number + " of " + count)));
      lines.add(
          Line.of(
              words(0, "Account " + first.account()),
              words(28, "Invoice " + first.invoice()),
              words(60, "Bill date " + style.dates().format(first.bill()))));
      if (number == 1 && style.summary()) {
        lines.add(sum("Previous balance", new BigDecimal("1234.56")));
        lines.add(sum("Payment received", new BigDecimal("-1234.56")));
        lines.add(sum("Plans and services", Row.total(rows)));
        lines.add(sum("Amount due", Row.total(rows)));
      }
      lines.add(Line.of());
      if (style.headings()) {
        lines.add(
            Line.of(
                Stream.concat(
                        style.columns().stream().map(column -> cell(column, column.heading)),
                        Stream.of(figure("Amount")))
                    .toArray(Cell[]::new)));
      }
      return lines;
    }

    /** The account's own charges come first, under no circuit. */
    private List<Line> body() {
      List<Line> lines = new ArrayList<>();
      rows.stream()
          .collect(Collectors.groupingBy(Row::circuit, TreeMap::new, Collectors.toList()))
          .forEach(
              (circuit, own) -> {
                if (style.circuits() == Circuits.HEADING && !circuit.isEmpty()) {
                  lines.add(Line.of(words(0, "Circuit " + circuit)));
                }
                own.forEach(row -> lines.addAll(charge(row)));
                if (style.subtotals()) {
                  lines.add(sum("Subtotal", Row.total(own)));
                }
              });
      lines.add(sum(style.total(), Row.total(rows)));
      return lines;
    }

    private List<Line> charge(Row row) {
      List<String> words = wrapped(row.description());
      int lead =
          style.wrap() == Wrap.ABOVE
              ? words.size() - 1
              : style.wrap() == Wrap.CENTRED ? (words.size() - 1) / 2 : 0;
      List<Line> lines = new ArrayList<>();
      for (int i = 0; i < words.size(); i++) {
        List<Cell> cells = new ArrayList<>(List.of(cell(Column.DESCRIPTION, words.get(i))));
        if (i == lead) {
          style.columns().stream()
              .filter(column -> column != Column.DESCRIPTION)
              .forEach(column -> cells.add(cell(column, value(column, row))));
        }
        boolean hasAmount = i == lead && !style.amountBelow();
        if (hasAmount) {
          cells.add(figure(style.money(row.amount())));
        }
        lines.add(new Line(cells, hasAmount ? row.amount() : BigDecimal.ZERO, i == 0));
      }
      if (style.circuits() == Circuits.FIELD && !row.circuit().isEmpty()) {
        lines.add(
            new Line(
                List.of(cell(Column.DESCRIPTION, "/CLS " + row.circuit())),
                BigDecimal.ZERO,
                false));
      }
      if (style.amountBelow()) {
        lines.add(new Line(List.of(figure(style.money(row.amount()))), row.amount(), false));
      }
      return lines;
    }

    private List<String> wrapped(String description) {
      List<String> lines = new ArrayList<>();
      for (String word : description.split(" ", -1)) {
        int last = lines.size() - 1;
        if (last >= 0
            && (style.wrap() == Wrap.NONE || lines.get(last).length() + word.length() < WRAP_AT)) {
          lines.set(last, lines.get(last) + " " + word);
        } else {
          lines.add(word);
        }
      }
      return lines;
    }

    private String value(Column column, Row row) {
      return switch (column) {
        case USOC -> row.usoc();
        case DESCRIPTION -> row.description();
        case CIRCUIT -> row.circuit();
        case QUANTITY -> Objects.toString(row.quantity(), "");
        case RATE ->
            row.rate() == null
                ? ""
                : row.rate().setScale(Math.max(2, row.rate().scale())).toPlainString();
        case PERIOD ->
            Stream.of(row.from(), row.thru())
                .filter(Objects::nonNull)
                .map(style.dates()::format)
                .collect(Collectors.joining(" - "));
      };
    }

    private Line sum(String label, BigDecimal amount) {
      return Line.of(words(0, label), figure(style.money(amount)));
    }

    private Cell cell(Column column, String text) {
      int start = width(style.columns().subList(0, style.columns().indexOf(column)));
      return new Cell(start + (column.isFigure() ? column.width : 0), text, column.isFigure());
    }

    private Cell figure(String text) {
      return new Cell(width(style.columns()) + AMOUNT_WIDTH, text, true);
    }

    private static Cell words(int column, String text) {
      return new Cell(column, text, false);
    }

    private static int width(List<Column> columns) {
      return columns.stream().mapToInt(column -> column.width + 2).sum();
    }
  }
}
