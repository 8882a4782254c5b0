package isdnquote.format.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Limits;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfTextTest {
  private static final PDFont TIMES = new PDType1Font(FontName.TIMES_ROMAN);
  private static final PDFont BOLD = new PDType1Font(FontName.HELVETICA_BOLD);
  private static final int ROWS = 30;

  private interface Drawing {
    void on(PDPageContentStream page) throws IOException;
  }

  /** Something printed on a page, and how the note on it begins; null if it has no text. */
  private record Extra(String note, Drawing drawing) {}

  private static void write(PDPageContentStream page, String text, double x, double y)
      throws IOException {
    write(page, text, x, y, TIMES, 10, Color.BLACK, 0);
  }

  private static void write(
      PDPageContentStream page,
      String text,
      double x,
      double y,
      PDFont font,
      float size,
      Color color,
      double degrees)
      throws IOException {
    page.beginText();
    page.setNonStrokingColor(color);
    page.setFont(font, size);
    page.setTextMatrix(Matrix.getRotateInstance(Math.toRadians(degrees), (float) x, (float) y));
    page.showText(text);
    page.endText();
  }

  private static void box(
      PDPageContentStream page, Color color, float x, float y, float width, float height)
      throws IOException {
    page.setNonStrokingColor(color);
    page.addRect(x, y, width, height);
    page.fill();
  }

  private static float y(int row) {
    return 700 - 14 * row;
  }

  private static List<String> cells(int row) {
    return List.of(
        "(a) Each line of kind " + (char) ('A' + row % 26),
        row + "5.00",
        "1,4" + row % 10 + "0.00",
        "PR7" + row % 10 + "V");
  }

  private static void table(PDPageContentStream page) throws IOException {
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < 4; column++) {
        write(page, cells(row).get(column), column == 0 ? 100 : 220 + 80 * column, y(row));
      }
    }
  }

  private static List<String> tableLines() {
    return IntStream.range(0, ROWS).mapToObj(row -> String.join(" ", cells(row))).toList();
  }

  private static byte[] pdf(int pages, Drawing drawing) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (int i = 0; i < pages; i++) {
        // Square, so that a turned page still fits.
        PDPage page = new PDPage(new PDRectangle(792, 792));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          drawing.on(content);
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static PdfPage read(Drawing drawing) throws IOException {
    List<PdfPage> pages = new ArrayList<>();
    PdfText.read(pdf(1, drawing), Place.of("a.pdf"), pages::add);
    return pages.get(0);
  }

  private static List<String> lines(PdfPage page) {
    return page.lines().stream().map(PdfLine::text).toList();
  }

  private static Extra extra(int kind, Random random) {
    float x = 100 + random.nextInt(300);
    float y = 310 + random.nextInt(380);
    int row = random.nextInt(ROWS);
    int size = 24 + random.nextInt(70);
    int degrees = 5 + random.nextInt(350);
    String stamp = "the watermark or stamp";
    return switch (kind) {
      case 0 ->
          new Extra(stamp, page -> write(page, "DRAFT 2", x, y, BOLD, size, Color.LIGHT_GRAY, 0));
      case 1 ->
          new Extra(
              stamp,
              page -> write(page, "NOT FOR FILING", x, y, TIMES, size / 3f, Color.BLACK, degrees));
      case 2 ->
          new Extra(stamp, page -> write(page, "SAMPLE", x, y, TIMES, size + 14, Color.BLACK, 0));
      case 3 ->
          new Extra(
              stamp,
              page -> {
                write(page, "RECEIVED", x, y, BOLD, 12, Color.RED, 0);
                write(page, "FEB 12 2027", x, y - 12, BOLD, 9, Color.RED, 0);
              });
      case 4 -> new Extra(stamp, page -> write(page, "Docket 27-114", 20, y));
      case 5 ->
          new Extra(
              "the line numbers",
              page -> {
                for (int line = 1; line <= 28; line++) {
                  write(
                      page,
                      Integer.toString(line),
                      row % 2 == 0 ? 70 : 540,
                      730 - line * size / 6f);
                }
              });
      case 6 ->
          new Extra("`999.00`", page -> write(page, "999.00", 350, y, TIMES, 10, Color.WHITE, 0));
      case 7 -> new Extra(null, page -> box(page, Color.WHITE, 290, y(row) + 3, 200, 0.5f));
      case 8 ->
          new Extra(
              null,
              page -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(0f);
                state.setBlendMode(BlendMode.MULTIPLY);
                page.setGraphicsStateParameters(state);
                page.moveTo(290, y(row) + 3);
                page.lineTo(490, y(row) + 3);
                page.stroke();
                box(page, Color.YELLOW, 290, y(row) - 3, 200, 12);
              });
      default ->
          new Extra(
              "`999.00`",
              page -> {
                page.setRenderingMode(RenderingMode.NEITHER);
                write(page, "999.00", 300, y(row));
              });
    };
  }

  @Test
  void aPageReadsTheSameUnderAnyOverprintHoweverItIsTurned() throws IOException {
    Random random = new Random(23);
    for (int trial = 0; trial < 300; trial++) {
      Extra extra = extra(trial % 10, random);
      boolean under = random.nextBoolean();
      double degrees =
          90 * random.nextInt(4) + (random.nextBoolean() ? 0 : random.nextDouble() * 4 - 2);
      PdfPage read =
          read(
              page -> {
                page.transform(Matrix.getRotateInstance(Math.toRadians(degrees), 396, 396));
                page.transform(Matrix.getTranslateInstance(-396, -396));
                for (Drawing part :
                    under
                        ? List.<Drawing>of(extra.drawing(), PdfTextTest::table)
                        : List.<Drawing>of(PdfTextTest::table, extra.drawing())) {
                  page.saveGraphicsState();
                  part.on(page);
                  page.restoreGraphicsState();
                }
              });
      assertThat(lines(read)).as("trial %d", trial).isEqualTo(tableLines());
      assertThat(read.lines().get(0).words().get(0).left()).isCloseTo(100, within(0.1));
      if (extra.note() == null) {
        assertThat(read.setAside()).isEmpty();
      } else {
        assertThat(read.setAside())
            .as("trial %d", trial)
            .anyMatch(aside -> aside.description().startsWith(extra.note()))
            // A watermark's last word may lie beyond the edge of the page.
            .allMatch(
                aside ->
                    aside.description().startsWith(extra.note())
                        || aside.kind() == SetAside.Kind.HIDDEN);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, -0.5, 0.2, 1.3, 2})
  void levelWordsOnACrookedScanKeepTheirLines(double degrees) throws IOException {
    PdfPage read =
        read(
            page -> {
              for (int row = 0; row < ROWS; row++) {
                double x = 60;
                for (String word : tableLines().get(row).split(" ", -1)) {
                  write(page, word, x, y(row) + x * Math.tan(Math.toRadians(degrees)));
                  x += 55;
                }
              }
            });
    assertThat(lines(read)).isEqualTo(tableLines());
  }

  @Test
  void aFigureThatIsWhitedOutGivesWayToTheOneTypedOnIt() throws IOException {
    PdfPage read =
        read(
            page -> {
              table(page);
              box(page, Color.WHITE, 375, y(0) - 2, 50, 11);
              write(page, "1,500.00", 381, y(0) + 1, BOLD, 9, Color.BLUE, 0);
            });
    assertThat(lines(read).get(0)).endsWith("05.00 1,500.00 PR70V");
    assertThat(read.setAside()).containsExactly(new SetAside(SetAside.Kind.HIDDEN, "1,400.00"));
  }

  @Test
  void twoFiguresInOnePlaceAreNeitherUnlessTheyAreTheSame() throws IOException {
    PdfPage read =
        read(
            page -> {
              table(page);
              write(page, "1,500.00", 382, y(0) + 3);
              write(page, "1,410.00", 380.3, y(1));
            });
    assertThat(lines(read).get(0)).endsWith("05.00 #,###.## PR70V".replace("#", PdfWord.BLOT));
    assertThat(lines(read).subList(1, ROWS)).isEqualTo(tableLines().subList(1, ROWS));
  }

  @Test
  void aBillsOwnHeadingsAreNotSetAside() throws IOException {
    PdfPage read =
        read(
            page -> {
              write(page, "Monthly Statement", 100, 760, BOLD, 24, Color.BLUE, 0);
              box(page, Color.BLACK, 90, 725, 400, 18);
              write(page, "Bill Date: March 1, 2027", 100, 730, BOLD, 10, Color.WHITE, 0);
              table(page);
              write(page, "PAID $20", 100, 200, BOLD, 20, Color.RED, 0);
              write(
                  page,
                  ".00",
                  100 + BOLD.getStringWidth("PAID $20") / 50,
                  200,
                  BOLD,
                  20,
                  Color.BLACK,
                  0);
            });
    assertThat(read.setAside()).isEmpty();
    assertThat(lines(read))
        .startsWith("Monthly Statement", "Bill Date: March 1, 2027")
        .endsWith("PAID $20.00");
  }

  @Test
  void aHeadingAndARowWithCentredCellsReadCellByCell() throws IOException {
    PdfPage read =
        read(
            page -> {
              write(page, "The rates for each kind of line are as follows.", 100, 740);
              write(page, "24 to", 380, 712);
              write(page, "12 to 23", 300, 706);
              write(page, "48", 385, 700);
              write(page, "USOC", 460, 700);
              write(page, "Months", 300, 694);
              write(page, "Months", 376, 688);
              write(page, "(a) Access", 100, 672);
              write(page, "5.00", 300, 672);
              write(page, "4.00", 380, 666);
              write(page, "1LD1E", 460, 666);
              write(page, "Line, each", 100, 660);
              write(page, "(I)", 300, 660);
              write(page, "(b) Each mile", 100, 640);
              write(page, "or part -", 100, 628);
              write(page, "$ 3.00", 300, 628);
              write(page, "2.00", 380, 628);
              write(page, "1LN1B", 460, 628);
              write(page, "of one", 100, 616);
            });
    assertThat(
            WrappedCells.join(read.lines(), phrase -> phrase.contains("Months")).stream()
                .map(PdfLine::text))
        .endsWith(
            "12 to 23 Months 24 to 48 Months USOC",
            "(a) Access Line, each 5.00 (I) 4.00 1LD1E",
            "(b) Each mile or part - of one $ 3.00 2.00 1LN1B");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRuleUnderAMarkIsAChangeBarUnlessItIsATablesBorder(boolean border) throws IOException {
    PdfPage read =
        read(
            page -> {
              table(page);
              write(page, "(I)", 520, y(0));
              box(page, Color.BLACK, 525, y(1) - 3, 0.5f, 13);
              for (int i = 0; border && i < 2; i++) {
                box(page, Color.BLACK, 90, y(1) - 3 + 13 * i, 435, 0.5f);
              }
            });
    assertThat(Redlines.lines(read).get(1).text()).endsWith(border ? "PR71V" : "PR71V |");
    assertThat(lines(read).get(1)).endsWith("PR71V");
  }

  @Test
  void tooManyPagesAreRefusedBeforeAnyIsRead() throws IOException {
    List<PdfPage> pages = new ArrayList<>();
    byte[] bytes = pdf(Limits.PDF_PAGES + 1, page -> write(page, "Page", 100, 700));
    assertThatThrownBy(() -> PdfText.read(bytes, Place.of("a.pdf"), pages::add))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("over 2,000 pages");
    assertThat(pages).isEmpty();
  }

  @Test
  void aCallersOwnFailureIsNotTakenForDamage() throws IOException {
    byte[] bytes = pdf(2, PdfTextTest::table);
    assertThatThrownBy(
            () ->
                PdfText.read(
                    bytes,
                    Place.of("a.pdf"),
                    page -> {
                      throw new IllegalStateException("page " + page.number());
                    }))
        .hasMessage("page 1");
  }
}
