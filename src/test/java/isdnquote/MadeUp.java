package isdnquote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Made-up filings. Where a figure is unchanged, it is Kentucky's of 2018. */
public final class MadeUp {
  public static final String COVER =
      """
      FILE PACKAGE NO.: KY-27-0002
      STATE: KENTUCKY
      EFFECTIVE DATE: 03/01/2027
      PURPOSE: Try out the reader.
      G042\t29\t0016
      KY-27-0002 EFFECTIVE: March 1, 2027
      A42. INTEGRATED SERVICES DIGITAL NETWORK (ISDN)
      """;

  /** Raises the access line and lowers the ATM channel, and marks both. */
  public static final String WHOLE_PAGE =
      COVER
          + """
          A42.3.4 Rates and Charges
          \tNonrecurring Charge\tMonth to Month\t12 to 23\t24 to 48²\t49 to 72²\tUSOC
          A. Lines (Provisioning USOC: 1LD1F)
          (a) Each\t$875.00\t$ 500.00(I)\t$135.00\t$130.00\t$120.00\t1LD1E
          B. Mileage
          (a) Fixed\t125.00\t75.00\t70.00\t65.00\t60.00\t1LN1A
          (b) Each mile\t-\t24.00\t23.00\t22.00\t20.00\t1LN1B
          C. Interfaces and channels
          (a) Voice\t110.00\t1,283.00\t400.00\t375.00\t350.00\tPR71V
          (b) Data¹\t110.00\t1,283.00\t400.00\t375.00¹\t350.00¹\tPR71D
          (c) Inward\t110.00\t1,283.00\t400.00\t375.00\t350.00\tPR71E
          (d) Dedicated\t110.00\t1,283.00\t400.00\t375.00\t350.00\tPR71C
          (e) Final\t110.00\t1,283.00\t400.00\t375.00\t350.00\tPR71U
          (a) Voice\t5.00\t239.00\t60.00\t55.00\t50.00\tPR7BV
          (b) ATM\t5.00\t36.00\t34.00\t32.00\t30.00\tPR7BT\t(R)
          (c) Data\t5.00\t26.65\t25.50\t24.00\t22.75\tPR7BF
          (d) Inward\t5.00\t41.00\t39.50\t36.05\t33.49\tPR7BD
          (e) Dedicated\t5.00\t50.00\t48.00\t46.00\t42.00\tPR7BE
          (f) Final\t5.00\t67.00\t65.00\t62.00\t57.00\tPR7BL
          Note 1: Since January 25, 2013, long data terms are closed to all.
          """;

  public static final String SCAN = "[a scanned page]";

  private MadeUp() {}

  /** {@link #WHOLE_PAGE} with each first text of a pair replaced by the second. */
  public static String pageWith(String... pairs) {
    String page = WHOLE_PAGE;
    for (int i = 0; i < pairs.length; i += 2) {
      assertThat(page).contains(pairs[i]);
      page = page.replace(pairs[i], pairs[i + 1]);
    }
    return page;
  }

  /**
   * A real PDF of the text: each cell at its own position, footnotes as small raised digits, a rule
   * through whatever stands between ~~ and ~~, the two lines of a cell divided by //, and a new
   * page at each form feed. A page that says only {@link #SCAN} is a picture.
   */
  public static byte[] pdf(String text) throws IOException {
    try (PDDocument document = new PDDocument()) {
      for (String sheet : text.split("\f", -1)) {
        PDPage page = new PDPage();
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          if (sheet.equals(SCAN)) {
            content.drawImage(
                org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory.createFromImage(
                    document,
                    new java.awt.image.BufferedImage(
                        8, 8, java.awt.image.BufferedImage.TYPE_BYTE_GRAY)),
                0,
                0,
                600,
                780);
            continue;
          }
          float y = 760;
          for (String line : sheet.lines().toList()) {
            String[] cells = line.split("\t", -1);
            for (int i = 0; i < cells.length; i++) {
              String[] stacked = cells[i].split("//", -1);
              for (int j = 0; j < stacked.length; j++) {
                cell(
                    content,
                    stacked[j],
                    i == 0 ? 20 : 50 + 72 * i,
                    y + 4 * (stacked.length - 1) - 8 * j);
              }
            }
            y -= 12;
          }
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.setDocumentId(1L);
      document.save(out);
      return out.toByteArray();
    }
  }

  private static void cell(PDPageContentStream content, String text, float x, float y)
      throws IOException {
    PDType1Font font = new PDType1Font(Standard14Fonts.FontName.HELVETICA);
    content.beginText();
    content.setFont(font, 7);
    content.newLineAtOffset(x, y);
    content.showText(text.replace("~~", "").replaceAll("[¹²]$", ""));
    if (text.matches(".*[¹²]")) {
      content.setFont(font, 5);
      content.setTextRise(2);
      content.showText(text.endsWith("¹") ? "1" : "2");
      content.setTextRise(0);
    }
    content.endText();
    String[] runs = text.split("~~", -1);
    float left = x;
    for (int i = 0; i < runs.length - 1; i++) {
      float width = font.getStringWidth(runs[i]) * 7 / 1000;
      if (i % 2 == 1) {
        content.moveTo(left, y + 2.2f);
        content.lineTo(left + width, y + 2.2f);
        content.stroke();
      }
      left += width;
    }
  }
}
