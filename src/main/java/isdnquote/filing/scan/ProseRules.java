package isdnquote.filing.scan;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import isdnquote.core.Words;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What can be had from a filing's prose: its two percentages, and which other lines are marked as
 * changed.
 */
final class ProseRules {
  private static final Map<Rule, Pattern> PERCENTAGES =
      Map.of(
          Rule.TERMINATION,
              Pattern.compile(
                  "Termination Liability Charge[^%]{0,250}?(\\d{1,3}) ?%\\)? of the monthly"),
          Rule.MONTHLY_EXTENSION,
              Pattern.compile("Monthly Extension rates are[^%.]{0,80}?(\\d{1,3}) ?%"));

  /** Marks that mean a change of substance. (T) is wording alone, and (M) a move. */
  private static final List<String> SUBSTANTIVE = List.of("C", "N", "D", "I", "R");

  private final List<Integer> marked = new ArrayList<>();

  /** Takes in a line that is not a rate row. */
  void follow(TextLine line) {
    if (line.flat().length() > 20 && line.marks().stream().anyMatch(SUBSTANTIVE::contains)) {
      marked.add(line.number());
    }
  }

  void remark(List<String> remarks) {
    if (!marked.isEmpty()) {
      remarks.add(
          "Wording is marked as changed on "
              + (marked.size() == 1 ? "line " : "lines ")
              + Words.list(marked, "and")
              + ". Only the termination and Monthly Extension percentages are read from prose; any"
              + " other change of terms must be added under `rules`.");
    }
  }

  /**
   * The percentages that differ from the state's own on file. One printed two ways is left unread.
   */
  static List<Provision> percentages(
      List<PrintedPage> leaves,
      KnownElements identities,
      Function<PrintedPage, Citation> citations,
      List<String> unread) {
    List<Provision> provisions = new ArrayList<>();
    for (Rule rule : new TreeSet<>(PERCENTAGES.keySet())) {
      Map<Integer, PrintedPage> printed = new LinkedHashMap<>();
      for (PrintedPage leaf : leaves) {
        String prose =
            leaf.lines.stream()
                .map(TextLine::flat)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        requireNonNull(PERCENTAGES.get(rule))
            .matcher(prose)
            .results()
            .forEach(match -> printed.putIfAbsent(Integer.valueOf(match.group(1)), leaf));
      }
      Provision known = identities.provision(rule);
      if (printed.size() > 1
          || (rule == Rule.TERMINATION
              && printed.keySet().stream().anyMatch(percent -> percent > 100))) {
        unread.add(
            "The percentage of `"
                + rule.id()
                + "` is printed as "
                + Words.list(printed.keySet(), "and")
                + "; the earlier one stays in force.");
        continue;
      }
      printed.forEach(
          (percent, leaf) -> {
            if (known != null && known.percent().compareTo(BigDecimal.valueOf(percent)) != 0) {
              Citation page = citations.apply(leaf);
              provisions.add(
                  new Provision(
                      known.definition(),
                      Map.of(Setting.PERCENT, BigDecimal.valueOf(percent)),
                      page.withParagraph(known.paragraph()),
                      Place.line(String.valueOf(page.userFile()), leaf.lines.get(0).number())));
            }
          });
    }
    return provisions;
  }
}
