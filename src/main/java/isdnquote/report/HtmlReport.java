package isdnquote.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import isdnquote.core.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Renders a report as one page that needs no other file and runs no script. */
public final class HtmlReport {
  /** Messages mark what is typed with backticks, as in "set `term`". */
  private static final Pattern TYPED =
      Pattern.compile("(?<![^\\s(\\[])`([^`]+)`(?![^\\s.,;:?)\\]])");

  /** The elements that hold messages. Titles and facts hold names, which are shown as written. */
  private static final Set<String> PROSE = Set.of("h2", "p", "li", "td");

  private final StringBuilder out = new StringBuilder();

  private HtmlReport() {}

  public static String render(Report report) throws IOException {
    HtmlReport html = new HtmlReport();
    html.head(report.title());
    html.element("h1", "", report.title());
    report.blocks().forEach(html::block);
    html.element("footer", "", Report.DISCLAIMER);
    return html.end();
  }

  /** Letters for the user to sign, each on its own sheet of paper. They carry no disclaimer. */
  public static String letters(List<Report> letters) throws IOException {
    HtmlReport html = new HtmlReport();
    html.head(letters.get(0).title());
    for (Report letter : letters) {
      html.out.append("<article class=\"letter\">\n");
      html.element("h1", "", letter.title());
      letter.blocks().forEach(html::block);
      html.out.append("</article>\n");
    }
    return html.end();
  }

  private void head(String title) throws IOException {
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"generator\" content=\"isdn-quote\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", "", title);
    try (InputStream css = requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
      out.append("<style>\n")
          .append(new String(css.readAllBytes(), UTF_8))
          .append("</style>\n</head>\n<body>\n");
    }
  }

  private String end() {
    return out.append("</body>\n</html>\n").toString();
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      element("h2", "", heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", paragraph.lead() ? " class=\"lead\"" : "", paragraph.text());
    } else if (block instanceof Block.Redline redline) {
      redline(redline);
    } else if (block instanceof Block.Bullets bullets) {
      out.append("<ul>\n");
      bullets.items().forEach(item -> element("li", "", item));
      out.append("</ul>\n");
    } else if (block instanceof Block.Facts facts) {
      out.append("<dl>\n");
      for (Block.Fact fact : facts.facts()) {
        element("dt", "", fact.label());
        element("dd", "", fact.value());
      }
      out.append("</dl>\n");
    } else if (block instanceof Block.Drawing drawing) {
      element("h2", "", drawing.title());
      out.append(drawing.svg().get());
    } else if (block instanceof Block.Signature signature) {
      out.append("<div class=\"signature\">\n");
      element("p", "", signature.closing());
      signature.blanks().forEach(blank -> element("span", "", blank));
      out.append("</div>\n");
    } else if (block instanceof Grid grid) {
      grid(grid);
    }
  }

  private void redline(Block.Redline redline) {
    out.append("<p>");
    for (Block.Stretch stretch : redline.stretches()) {
      if (stretch.isUnchanged()) {
        out.append(escape(stretch.after())).append(' ');
        continue;
      }
      if (!stretch.before().isEmpty()) {
        element("del", "", stretch.before());
      }
      if (!stretch.after().isEmpty()) {
        element("ins", "", stretch.after());
      }
    }
    out.append("</p>\n");
  }

  private void grid(Grid grid) {
    int count = grid.columns().size();
    List<String> classes =
        IntStream.range(0, count)
            .mapToObj(i -> grid.isNumeric(i) ? " class=\"number\"" : "")
            .toList();
    out.append("<div class=\"scroll\"><table>\n<thead><tr>\n");
    for (int i = 0; i < count; i++) {
      element("th", " scope=\"col\"" + classes.get(i), grid.columns().get(i));
    }
    out.append("</tr></thead>\n<tbody>\n");
    for (Grid.Entry row : grid.rows()) {
      out.append("<tr class=\"").append(Spelling.code(row.style())).append("\">\n");
      if (row.spans()) {
        element("th", " colspan=\"" + count + "\"", row.title());
      }
      for (int i = 0; i < count && !row.spans(); i++) {
        String text = CellText.shown(row.cell(i));
        boolean code = text.endsWith("]") || (text.length() < 16 && !text.contains(" "));
        element(
            "td",
            classes.get(i).isEmpty() && code && text.length() < 30
                ? " class=\"code\""
                : classes.get(i),
            text);
      }
      out.append("</tr>\n");
      if (row.note() != null) {
        out.append("<tr class=\"note\">").append(row.spans() ? "" : "<td></td>");
        element("td", " colspan=\"" + (row.spans() ? count : count - 1) + "\"", row.note());
        out.append("</tr>\n");
      }
    }
    out.append("</tbody>\n</table></div>\n");
  }

  private void element(String tag, String attributes, String text) {
    out.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(
            PROSE.contains(tag)
                ? TYPED.matcher(escape(text)).replaceAll("<code>$1</code>")
                : escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  static String escape(String text) {
    return CellText.harmless(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
