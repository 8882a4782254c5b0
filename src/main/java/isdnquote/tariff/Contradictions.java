package isdnquote.tariff;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where filings give two answers to one question, so that file order never picks a rate. */
public final class Contradictions {
  private Contradictions() {}

  /** Columns, tiers and termination rows of one filing that overlap. */
  public static List<Problem> overlapsWithin(Filing filing) {
    List<Problem> problems = new ArrayList<>();
    List<Element> rows = filing.elements();
    for (int i = 0; i < rows.size(); i++) {
      Element row = rows.get(i);
      for (Element other : rows.subList(0, i + 1)) {
        String overlap = overlap(row, other);
        if (overlap != null) {
          problems.add(
              bad(row.label() + ": " + overlap + " overlap; correct one of them", row.place()));
        }
      }
    }
    for (Provision provision : filing.provisions()) {
      List<Tier> tiers = provision.has(Setting.TIERS) ? provision.tiers() : List.of();
      for (int i = 1; i < tiers.size(); i++) {
        if (tiers.get(i).count().overlaps(tiers.get(i - 1).count())) {
          problems.add(
              bad(
                  "tiers "
                      + tiers.get(i - 1).count()
                      + " and "
                      + tiers.get(i).count()
                      + " overlap; correct one of them",
                  provision.place()));
        }
      }
    }
    return problems;
  }

  private static @Nullable String overlap(Element row, Element other) {
    if (!row.key().equals(other.key())) {
      Element.Window a = row.window();
      Element.Window b = other.window();
      return a != null
              && b != null
              && a.plan().overlaps(b.plan())
              && a.months().overlaps(b.months())
          ? b + " and " + a
          : null;
    }
    for (Cell cell : row.cells()) {
      for (Cell rival : other.cells()) {
        if (!cell.column().is(rival.column()) && cell.column().competesWith(rival.column())) {
          return "columns " + cell.column() + " and " + rival.column();
        }
      }
    }
    return null;
  }

  /** Rates and rules that one filing states twice. */
  public static List<Problem> repeatsWithin(Filing filing) {
    List<Problem> problems = new ArrayList<>();
    Map<String, Place> seen = new HashMap<>();
    for (Element row : filing.elements()) {
      for (Cell cell : row.cells()) {
        Place first = seen.putIfAbsent(row.key() + " " + cell.column(), row.place());
        if (first != null) {
          problems.add(
              bad(
                  "the "
                      + cell.column()
                      + " rate of "
                      + row.label()
                      + " is already on line "
                      + first.line()
                      + "; keep one",
                  row.place()));
          break;
        }
      }
    }
    for (Provision provision : filing.provisions()) {
      Place first = seen.putIfAbsent(provision.rule().id(), provision.place());
      if (first != null) {
        problems.add(
            bad("this rule is already on line " + first.line() + "; keep one", provision.place()));
      }
    }
    return problems;
  }

  /** Disagreements between filings of the same day and origin. */
  static List<Problem> between(List<Filing> filings) {
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < filings.size(); i++) {
      Filing filing = filings.get(i);
      for (Filing other : filings.subList(0, i)) {
        if (filing.effective().equals(other.effective())
            && (filing.userFile() == null) == (other.userFile() == null)) {
          disagreements(filing, other, problems);
          disagreements(other, filing, problems);
        }
      }
    }
    return problems;
  }

  private static void disagreements(Filing filing, Filing other, List<Problem> problems) {
    String cure =
        ", and both take effect on " + filing.effective() + "; remove one or correct its date";
    for (Element row : filing.elements()) {
      List<Element> rivals =
          other.elements().stream().filter(rival -> rival.key().equals(row.key())).toList();
      if (rivals.isEmpty() && other.covers().contains(row.role().part().id())) {
        problems.add(
            bad(
                row.label()
                    + " is left out of "
                    + other.place().source()
                    + ", which covers its part"
                    + cure,
                row.place()));
      }
      rivals.stream()
          .filter(rival -> differ(row, rival))
          .forEach(
              rival ->
                  problems.add(
                      bad(
                          row.label() + " has another rate at " + rival.place() + cure,
                          row.place())));
    }
    for (Provision provision : filing.provisions()) {
      other.provisions().stream()
          .filter(rival -> rival.rule() == provision.rule() && differ(provision, rival))
          .forEach(
              rival ->
                  problems.add(
                      bad(
                          "this rule has other settings at " + rival.place() + cure,
                          provision.place())));
    }
  }

  private static boolean differ(Element row, Element rival) {
    return row.withdrawn() != rival.withdrawn()
        || row.cells().stream()
            .anyMatch(
                a ->
                    rival.cells().stream()
                        .anyMatch(
                            b ->
                                a.rate() != null
                                    && b.rate() != null
                                    && a.column().competesWith(b.column())
                                    && !(a.column().is(b.column())
                                        && a.rate().compareTo(b.rate()) == 0)));
  }

  private static boolean differ(Provision provision, Provision rival) {
    return provision.settings().keySet().stream()
        .anyMatch(
            setting ->
                rival.has(setting) && !rival.shown(setting).equals(provision.shown(setting)));
  }

  private static Problem bad(String message, Place place) {
    return new Problem(Fault.BAD_FILING, message, place);
  }
}
