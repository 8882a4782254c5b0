package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.DateReader;
import isdnquote.filing.scan.pages.ParagraphNumbering;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.filing.scan.tables.KnownElements.Identity;
import isdnquote.money.Money;
import isdnquote.tariff.Band;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns the text of a rate row into elements: one that is read, or one for each USOC that is
 * illegible.
 */
final class RowRecognizer {
  private static final Pattern VINTAGE =
      Pattern.compile("(?:prior to|before) (\\d\\d?/\\d\\d?/\\d{2,4}|[A-Z][a-z]+ \\d\\d?, \\d{4})");
  private static final Pattern PLAN = Pattern.compile("for (\\d{1,3}) ?- ?(\\d{1,3}) Mos");
  private static final Pattern MONTHS = Pattern.compile("(\\d{1,3}) ?- ?(\\d{1,3}) [Mm]onths");
  private static final Pattern LEADING_MARKERS =
      Pattern.compile("^(- |\\(\\w{1,2}\\) ?|\\w{1,2}\\. ){1,6}");

  private static final int LONGEST_CAPTION = 100;

  private final KnownElements known;
  private final ParagraphNumbering outline;
  private final RateTableHeading heading = new RateTableHeading();
  private final DateReader dates;
  private @Nullable Band plan;
  private String lastTitle = "";

  /** The short line above a run of rows, which may limit them to older contracts. */
  private String caption = "";

  /** One row of text in its setting. */
  record PlacedRow(
      RowText row, List<String> marks, ColumnPlaces columns, Citation page, Place place) {}

  RowRecognizer(KnownElements known, ParagraphNumbering outline, DateReader dates) {
    this.known = known;
    this.outline = outline;
    this.dates = dates;
  }

  /** Takes in a line that is not a rate row. */
  void follow(TextLine line) {
    heading.follow(line);
    if (!line.flat().isEmpty()) {
      caption =
          line.flat().length() < LONGEST_CAPTION && !line.flat().contains("Note")
              ? line.flat()
              : "";
    }
    Matcher title = PLAN.matcher(line.flat());
    plan = title.find() ? Band.parse(title.group(1) + "-" + title.group(2)) : plan;
    lastTitle =
        outline.opened() >= 0 ? LEADING_MARKERS.matcher(line.flat()).replaceFirst("") : lastTitle;
  }

  /** The row's elements; none if it cannot even be told whose it is. */
  List<Element> read(PlacedRow placed) {
    RowText row = placed.row;
    heading.close(row.filled().isEmpty());
    Matcher vintage = VINTAGE.matcher(row.label() + " " + caption);
    LocalDate plansBefore = vintage.find() ? dates.read(vintage.group(1)) : null;
    List<Element> elements = new ArrayList<>();
    // The one label of rows that were parted cannot say which of them it limits.
    boolean limited = plansBefore != null || MONTHS.matcher(row.label()).find();
    RowText judged =
        limited && row.sharing() > 1 ? row.damaged("several rows share the line") : row;
    PlacedRow read = new PlacedRow(judged, placed.marks, placed.columns, placed.page, placed.place);
    for (String usoc : new LinkedHashSet<>(row.usocs())) {
      List<Identity> uses = known.of(usoc);
      Identity identity =
          uses.isEmpty()
              ? newcomer(usoc, row)
              : KnownElements.choose(uses, outline.paragraph(), row.label());
      if (identity == null) {
        continue;
      }
      Element element = element(read, identity, usoc, plansBefore);
      // A code that is not on file, on a damaged line, may be nothing but debris.
      if (identity.model() == null && element.note() != null) {
        continue;
      }
      elements.add(element);
      if (plansBefore != null && (row.usocs().size() > 1 || row.sharing() > 1)) {
        elements.add(element(read, identity, usoc, null));
      }
    }
    return elements;
  }

  /** The withdrawal of a row that the text deletes; none if the state never had it. */
  List<Element> withdraw(PlacedRow placed, String why) {
    return read(placed).stream()
        .filter(row -> known.before().element(row.key()) != null)
        .map(row -> StandIns.withdrawn(row, row.citation(), placed.place, placed.marks, why))
        .toList();
  }

  private @Nullable Identity newcomer(String usoc, RowText row) {
    if (usoc.equals(RowText.NO_USOC) || row.filled().isEmpty() || row.sharing() > 1) {
      return null;
    }
    String label = LEADING_MARKERS.matcher(row.label()).replaceFirst("");
    boolean onlyUnit = label.matches("(?i)(per|each)\\b.*|") && !lastTitle.isEmpty();
    String description =
        Words.shortened(
            onlyUnit
                ? lastTitle + ", " + label.toLowerCase(Locale.ROOT)
                : label.isEmpty() ? usoc : label);
    return new Identity(
        known.catalog().newRole(usoc, description, outline.paragraph()), null, false);
  }

  /** A no-charge USOC that a sentence names. */
  Element provisioning(Identity identity, String usoc, Citation page, Place place) {
    Citation citation = cite(identity, page, List.of());
    List<Cell> cells = List.of(new Cell(Column.MONTHLY, Money.ZERO.amount(), null, citation));
    return new Element(
        identity.role(), usoc, null, cells, null, false, null, List.of(), null, citation, place);
  }

  private Element element(
      PlacedRow placed, Identity identity, String usoc, @Nullable LocalDate plansBefore) {
    RowFigures figures =
        new RowFigures(placed.row, identity, heading, placed.columns, plansBefore != null);
    List<Column> columns = figures.columns();
    String doubt = figures.doubt();
    Citation citation = cite(identity, placed.page, columns);
    List<Cell> cells = columns.stream().map(column -> figures.cell(column, citation)).toList();
    Matcher months = MONTHS.matcher(placed.row.label());
    Band served =
        doubt == null && months.find() && columns.equals(List.of(Column.ONE_TIME))
            ? Band.parse(months.group(1) + "-" + months.group(2))
            : null;
    return new Element(
        identity.role(),
        usoc.equals(RowText.NO_USOC) ? null : usoc,
        plansBefore,
        cells,
        plan == null || served == null ? null : new Element.Window(plan, served),
        false,
        null,
        placed.marks,
        doubt,
        citation,
        placed.place);
  }

  /** The paragraph that the state's own filings give, or else the one that the text is in. */
  private Citation cite(Identity identity, Citation page, List<Column> columns) {
    Element model = identity.local() ? identity.model() : null;
    Cell cell =
        model == null || columns.isEmpty() ? null : model.cell(columns.get(columns.size() - 1));
    return page.withParagraph(
        model == null
            ? outline.paragraph()
            : (cell == null ? model.citation() : cell.citation()).paragraph());
  }
}
