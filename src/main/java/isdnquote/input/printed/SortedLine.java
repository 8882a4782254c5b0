package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.format.Dialect;
import isdnquote.format.Node;
import isdnquote.format.Numbers;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.printed.PageLine.Span;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line with what it is by itself, before the lines of one charge are joined.
 *
 * @param headings those that it stands under
 * @param values what it gives as a heading, by column
 */
record SortedLine(Sort sort, LineParts parts, ColumnHeadings headings, Map<String, String> values) {
  enum Sort {
    /** Labels, column headings, or the title of a section. */
    HEADING,
    /** What each page repeats at its head or foot. */
    FURNITURE,
    TOTAL,
    BALANCE,
    /** It has a USOC, and perhaps an amount. */
    CODED,
    /** It has an amount and no USOC. */
    AMOUNT,
    TEXT
  }

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)\\b((sub[- ]?)?totals?|(current|new) charges|(amount|balance|payment|now) due|please"
              + " pay|pay this|amount (enclosed|payable)|new balance|(carried|brought) forward|if"
              + " paid|due (by|after))\\b");
  private static final Pattern BALANCE =
      Pattern.compile(
          "(?i)\\b(payments?(?! plan)|paid|balance|past due|(last|previous|prior)"
              + " (bill|month|statement|invoice|charges))\\b");
  private static final Pattern FEE = Pattern.compile("(?i)\\b(late|returned|fee)\\b");
  private static final Pattern NOT_MONEY =
      Pattern.compile(
          "(?i)\\btotal (minutes|calls|messages|miles|savings)\\b|year.to.date|\\byou saved\\b");
  private static final Pattern PAGE =
      Pattern.compile("(?i)\\bpage:? +\\d+|^\\(?continued\\b.*|^\\W*\\d+( ?(of|/) ?\\d+)?\\W*$");

  /** Sorts one bill's lines. */
  static List<SortedLine> all(
      List<LabelledLine> lines, Predicate<String> isUsoc, @Nullable LocalDate date) {
    BillColumns vocabulary = new BillColumns();
    List<SortedLine> sorted = new ArrayList<>();
    ColumnHeadings headings = ColumnHeadings.NONE;
    Set<String> opening = new HashSet<>();
    boolean begun = false;
    for (LabelledLine each : lines) {
      PageLine line = each.line();
      SortedLine above = sorted.isEmpty() ? null : sorted.get(sorted.size() - 1);
      ColumnHeadings own =
          ColumnHeadings.of(
              line,
              above == null || line.spacing() != PageLine.Spacing.CLOSE ? null : above.line(),
              vocabulary);
      headings = requireNonNullElse(own, headings);
      LineParts parts = new LineParts(line, headings, isUsoc, date);
      Map<String, String> values = new LinkedHashMap<>(each.values());
      Sort sort = own != null ? Sort.HEADING : byFigures(parts, !values.isEmpty(), above);
      if (own != null || sort == Sort.TEXT) {
        String title = own != null ? line.cellTexts().get(0) : parts.words();
        boolean repeated = begun && opening.contains(line.words());
        if (ChargeWording.section(title) != null && !repeated && !continuesCharge(parts, above)) {
          values.put(BillColumns.KIND, title);
        } else if (own == null
            && values.isEmpty()
            && !parts.circuit().isEmpty()
            && !parts.hasFields()
            && line.words().startsWith(parts.circuit())
            && !continuesCharge(parts, above)) {
          values.put(BillColumns.CIRCUIT, parts.circuit());
        }
        sort =
            own != null || !values.isEmpty()
                ? Sort.HEADING
                : repeated || PAGE.matcher(line.words()).find() ? Sort.FURNITURE : Sort.TEXT;
      }
      begun |=
          sort == Sort.CODED
              || sort == Sort.AMOUNT
              || own != null
              || values.containsKey(BillColumns.CIRCUIT);
      if (!begun && !line.words().matches("(?i).*(monthly|recurring|time).*")) {
        opening.add(line.words());
      }
      sorted.add(new SortedLine(sort, parts, headings, values));
    }
    return sorted;
  }

  private static Sort byFigures(LineParts parts, boolean labelled, @Nullable SortedLine above) {
    String words =
        parts.words().isEmpty() && parts.usoc() == null && above != null && above.sort == Sort.TEXT
            ? above.parts.words()
            : parts.words();
    if (parts.figures().isEmpty() || NOT_MONEY.matcher(words).find()) {
      return parts.usoc() == null ? Sort.TEXT : Sort.CODED;
    }
    if (parts.usoc() != null) {
      return words.matches("(?i)(sub[- ]?)?total\\b.*") ? Sort.TOTAL : Sort.CODED;
    }
    boolean balance = BALANCE.matcher(words).find() && !FEE.matcher(words).find();
    if (TOTAL.matcher(words).find() || labelled) {
      return balance
              && words.matches(
                  "(?i).*\\b(previous|prior|last|past|payments|balance (brought|carried))\\b.*")
          ? Sort.BALANCE
          : Sort.TOTAL;
    }
    return balance ? Sort.BALANCE : Sort.AMOUNT;
  }

  /** Whether words that could be a title are rather the rest of the charge above. */
  private static boolean continuesCharge(LineParts parts, @Nullable SortedLine above) {
    if (parts.words().matches("\\p{Ll}.*")) {
      return true;
    }
    if (above == null
        || above.sort != Sort.CODED
        || parts.line().spacing() != PageLine.Spacing.CLOSE
        || parts.words().matches("(?i).*(charges|credits)")) {
      return false;
    }
    return parts.line().cells().get(0).left() > above.line().cells().get(0).left() + 1;
  }

  PageLine line() {
    return parts.line();
  }

  boolean hasAmount() {
    return !parts.figures().isEmpty();
  }

  List<BigDecimal> figures() {
    return parts.figures().stream()
        .map(Span::text)
        .map(
            text ->
                Numbers.signed(
                    new Node.Scalar(text.replace(" ", ""), line().place(), true), new Dialect()))
        .toList();
  }
}
