package isdnquote.filing.scan.tables;

import isdnquote.core.Citation;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.tariff.Element;
import isdnquote.tariff.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Accounts for every USOC that a page names. One that is in no row may have a new rate that was not
 * read, so its earlier rate must not stay in force.
 */
final class NamedUsocs {
  private static final Pattern ANNOUNCED = Pattern.compile("USOC: ?(\\w{3,5})\\b");

  private final KnownElements known;
  private final Map<String, Mention> first = new LinkedHashMap<>();
  private final Map<String, Mention> unplaced = new LinkedHashMap<>();

  private record Mention(TextLine line, Citation page) {}

  NamedUsocs(KnownElements known) {
    this.known = known;
  }

  void take(TextLine line, Citation page) {
    List<String> usocs = known.spelling().namedIn(line.text());
    usocs.forEach(usoc -> first.putIfAbsent(usoc, new Mention(line, page)));
    for (MatchResult announced : ANNOUNCED.matcher(line.flat()).results().toList()) {
      String code = announced.group(1);
      String mended = known.spelling().mend(code);
      if (RowParser.isCode(code)
          && usocs.stream().noneMatch(usoc -> usoc.startsWith(code) || usoc.equals(mended))) {
        first.putIfAbsent(code, new Mention(line, page));
      }
    }
  }

  /** Takes in a row that was reported as unread. It may be any use of its USOC that has no row. */
  void unplaced(List<String> usocs, TextLine line, Citation page) {
    usocs.forEach(usoc -> unplaced.putIfAbsent(usoc, new Mention(line, page)));
  }

  /**
   * An illegible row for each earlier rate that is in doubt. A USOC that has none goes to {@code
   * unread}.
   */
  List<Element> lackingIn(List<Element> rows, List<String> unread) {
    Map<String, Mention> lacking = new LinkedHashMap<>(first);
    rows.forEach(row -> lacking.remove(row.usoc()));
    lacking.putAll(unplaced);
    Set<String> present = rows.stream().map(Element::key).collect(Collectors.toSet());
    List<Element> standIns = new ArrayList<>();
    lacking.forEach(
        (usoc, at) -> {
          List<Element> earlier =
              known.before().elements().stream()
                  .filter(old -> usoc.equals(printedCode(old)) && !present.contains(old.key()))
                  .toList();
          String why = "the page names it, and no row of it could be read";
          for (Element old : earlier) {
            standIns.add(StandIns.illegible(old, at.page, at.line.place(), why));
          }
          if (earlier.isEmpty() && !unplaced.containsKey(usoc) && !at.line.marks().contains("D")) {
            unread.add(
                Words.capitalized(at.line.place().position())
                    + " names "
                    + usoc
                    + ", and no row of it could be read.");
          }
        });
    return standIns;
  }

  private static String printedCode(Element row) {
    return Objects.requireNonNullElse(
        row.usoc(), row.role().per() == Role.Unit.MINUTE ? RowText.NO_USOC : "");
  }
}
