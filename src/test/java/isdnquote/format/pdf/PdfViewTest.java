package isdnquote.format.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isdnquote.core.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A PDF is read as a viewer shows it when it opens. */
class PdfViewTest {
  private static final String COURIER = "/BaseFont/Courier/Encoding/WinAnsiEncoding";
  private static final String LAYERS = "/OCProperties<</OCGs[6 0 R]/D<</OFF[6 0 R]>>>>";

  private static String text(int x, int y, String words) {
    return "BT /F 10 Tf " + x + " " + y + " Td (" + words + ") Tj ET ";
  }

  private static List<String> lines(
      String catalog, String page, String font, String content, String trailer) {
    String objects =
        String.join(
            "\n",
            "%PDF-1.5",
            "1 0 obj<</Type/Catalog/Pages 2 0 R" + catalog + ">>endobj",
            "2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj",
            "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Contents 4 0 R"
                + page
                + "/Resources<</Font<</F 5 0 R>>/Properties<</Off 6 0 R/Any<</Type/OCMD/OCGs[6 0"
                + " R]>>/Not<</Type/OCMD/VE[/Not 6 0 R]>>>>>>>>endobj",
            "4 0 obj<</Length " + content.length() + ">>stream",
            content,
            "endstream endobj",
            "5 0 obj<</Type/Font/Subtype/Type1" + font + ">>endobj",
            "6 0 obj<</Type/OCG/Name(Draft)>>endobj",
            "7 0 obj<</Type/Annot/Subtype/Widget/FT/Tx/T(a)/V(375.00)/DA(/F 10 Tf 0 g)/Rect[200 697"
                + " 260 710]>>endobj",
            "8 0 obj<</Filter/Adobe.PubSec/SubFilter/adbe.pkcs7.s4/V 2/Length"
                + " 128/Recipients[(x)]>>endobj",
            "");
    String offsets =
        IntStream.rangeClosed(1, 8)
            .mapToObj(n -> "%010d 00000 n \n".formatted(objects.indexOf("\n" + n + " 0 obj") + 1))
            .collect(Collectors.joining());
    String pdf =
        objects
            + "xref\n0 9\n0000000000 65535 f \n"
            + offsets
            + "trailer<</Size 9/Root 1 0 R"
            + trailer
            + ">>\nstartxref\n"
            + objects.length()
            + "\n%%EOF";
    List<String> lines = new ArrayList<>();
    PdfText.read(
        pdf.getBytes(ISO_8859_1),
        Place.of("test.pdf"),
        read -> read.lines().forEach(line -> lines.add(line.text().strip().replaceAll(" +", " "))));
    return lines;
  }

  @Test
  void aLayerThatIsOffIsNotRead() {
    String content =
        "/OC /Off BDC "
            + text(50, 700, "off")
            + "EMC /OC /Any BDC "
            + text(50, 680, "any")
            + "EMC /OC /Not BDC "
            + text(50, 660, "not")
            + "EMC "
            + text(50, 640, "plain");
    assertThat(lines(LAYERS, "", COURIER, content, "")).containsExactly("not", "plain");
  }

  @Test
  void whatIsCroppedAwayIsNotRead() {
    assertThat(
            lines(
                "",
                "/CropBox[0 0 300 800]",
                COURIER,
                text(50, 700, "in") + text(400, 700, "out"),
                ""))
        .containsExactly("in");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/NeedAppearances true", ""})
  void aFormFieldWithNoAppearanceIsRead(String flag) {
    assertThat(
            lines(
                "/AcroForm<</Fields[7 0 R]/DR<</Font<</F 5 0 R>>>>" + flag + ">>",
                "/Annots[7 0 R]",
                COURIER,
                text(50, 700, "PR71V"),
                ""))
        .containsExactly("PR71V 375.00");
  }

  @Test
  void aPaintedSoftHyphenIsAMinusSign() {
    assertThat(
            lines(
                "",
                "",
                "/BaseFont/Courier/Encoding<</Differences[1/uni00AD]>>",
                text(50, 700, "\1" + "230.00"),
                ""))
        .containsExactly("-230.00");
  }

  @Test
  void aFontWithNoUnicodeMapIsRefused() {
    assertThatThrownBy(
            () ->
                lines(
                    "",
                    "",
                    "/BaseFont/Courier/Encoding<</Differences[49/g1/g2]>>",
                    text(50, 700, "1212"),
                    ""))
        .hasMessageContaining("fonts do not say");
  }

  @Test
  void aCertificatesLockIsNamed() {
    assertThatThrownBy(() -> lines("", "", COURIER, "", "/Encrypt 8 0 R"))
        .hasMessageContaining("locked by a certificate");
  }
}
