package isdnquote.input.printed;

import static java.util.Objects.requireNonNullElse;

import isdnquote.audit.charge.BillRow;
import isdnquote.audit.charge.BillingPeriod;
import isdnquote.core.Place;
import isdnquote.input.bill.BillColumns;
import isdnquote.input.bill.ChargeWording;
import isdnquote.input.printed.PrintedItem.Charge;
import isdnquote.input.printed.SortedLine.Sort;
import isdnquote.money.Money;
import isdnquote.order.Circuits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one bill's lines from the top down, giving each charge the circuit, section and period that
 * it stands under.
 */
final class PrintedItems {
  /** A section of charges that are not the month's own. */
  private static final Pattern IRREGULAR =
      Pattern.compile("(?i)\\b(other|prorat|partial|fraction|adjust|addition|changes|activity)");

  private static final Pattern NAMES_A_PERIOD =
      Pattern.compile("(?i)\\b(period|monthly|service|charges?|added|removed|prorat\\w*)\\b|^$");
  private static final int FEWEST_NUMBERED = 3;

  private final List<PrintedItem> items = new ArrayList<>();
  private final boolean numbered;
  private String circuit = "";
  private String section = "";
  private boolean sectionIsOfCircuit;
  private boolean sectionIsNew;
  private @Nullable BillingPeriod month;
  private @Nullable BillingPeriod days;

  private PrintedItems(List<SortedLine> lines) {
    List<Long> leading =
        lines.stream().map(line -> line.parts().leadingCount()).filter(Objects::nonNull).toList();
    numbered =
        leading.size() >= FEWEST_NUMBERED
            && IntStream.range(1, leading.size())
                        .filter(i -> leading.get(i) == leading.get(i - 1) + 1)
                        .count()
                    * 3
                > (leading.size() - 1) * 2L;
  }

  static List<PrintedItem> of(List<SortedLine> lines) {
    PrintedItems reader = new PrintedItems(lines);
    List<List<SortedLine>> groups = ChargeLines.group(lines);
    int accountFrom = accountChargesFrom(groups);
    for (int i = 0; i < groups.size(); i++) {
      if (i == accountFrom) {
        reader.circuit = "";
      }
      reader.read(groups.get(i));
    }
    return reader.items;
  }

  /**
   * Nothing marks the end of the last circuit. It ends where the bill first does what it did under
   * no earlier circuit: begins a section, or lists an amount with no USOC.
   */
  private static int accountChargesFrom(List<List<SortedLine>> groups) {
    int[] headings =
        IntStream.range(0, groups.size())
            .filter(i -> groups.get(i).get(0).values().containsKey(BillColumns.CIRCUIT))
            .toArray();
    if (IntStream.of(headings)
            .mapToObj(i -> groups.get(i).get(0).values().get(BillColumns.CIRCUIT))
            .distinct()
            .count()
        < 2) {
      return -1;
    }
    int last = headings[headings.length - 1];
    Set<String> usual =
        IntStream.range(headings[0], last)
            .mapToObj(i -> novelty(groups.get(i)))
            .collect(Collectors.toSet());
    boolean charged = false;
    for (int i = last + 1; i < groups.size(); i++) {
      String novelty = novelty(groups.get(i));
      boolean closed =
          groups.subList(i, groups.size()).stream().anyMatch(group -> closesCircuit(group.get(0)));
      if (charged && !novelty.isEmpty() && !usual.contains(novelty) && !closed) {
        return i;
      }
      charged |= groups.get(i).stream().anyMatch(line -> line.sort() == Sort.CODED);
    }
    return -1;
  }

  private static String novelty(List<SortedLine> group) {
    boolean uncoded =
        group.stream().anyMatch(line -> line.sort() == Sort.AMOUNT)
            && group.stream().noneMatch(line -> line.sort() == Sort.CODED);
    return uncoded
        ? "an amount with no USOC"
        : group
            .get(0)
            .values()
            .getOrDefault(BillColumns.KIND, "")
            .replaceAll("(?i)\\W*cont(inued|'?d)\\W*", "");
  }

  private static boolean closesCircuit(SortedLine line) {
    return line.sort() == Sort.TOTAL
        && !line.values().containsKey(BillColumns.CIRCUIT)
        && (!line.parts().circuit().isEmpty()
            || line.parts().words().matches("(?i).*\\b(circuit|ckt)\\b.*"));
  }

  private void read(List<SortedLine> group) {
    SortedLine line = group.get(0);
    Place place = line.line().place();
    if (group.stream().anyMatch(each -> each.sort() == Sort.CODED || each.sort() == Sort.AMOUNT)) {
      charge(group);
      return;
    }
    List<Money> figures = line.figures().stream().map(Money::new).toList();
    boolean givesPeriod =
        figures.isEmpty()
            && line.parts().period() != null
            && NAMES_A_PERIOD.matcher(line.parts().words()).find();
    if (line.sort() == Sort.HEADING || !line.values().isEmpty() || givesPeriod) {
      heading(line, givesPeriod);
    } else if (line.sort() == Sort.TEXT || line.sort() == Sort.FURNITURE) {
      items.add(new PrintedItem.Other(place, line.line().words()));
    }
    String label =
        line.parts().words().isEmpty()
                && !items.isEmpty()
                && items.get(items.size() - 1) instanceof PrintedItem.Other above
            ? above.text()
            : line.line().words();
    if (line.sort() == Sort.TOTAL) {
      items.add(new PrintedItem.Total(place, label, figures));
      circuit = closesCircuit(line) ? "" : circuit;
    } else if (line.sort() == Sort.BALANCE) {
      Money amount = figures.get(figures.size() - 1);
      items.add(
          new PrintedItem.Balance(
              place,
              label.matches("(?i).*\\b(payments?|paid)\\b.*") ? amount.abs().negate() : amount));
    }
  }

  private void heading(SortedLine line, boolean givesPeriod) {
    Map<String, String> values = new LinkedHashMap<>(line.values());
    String named = values.get(BillColumns.CIRCUIT);
    if (named != null && !Circuits.key(named).equals(Circuits.key(circuit))) {
      circuit = named;
      sectionIsOfCircuit &= !sectionIsNew;
      section = sectionIsOfCircuit ? "" : section;
      days = sectionIsNew ? days : null;
    }
    String title = values.get(BillColumns.KIND);
    if (title != null) {
      section = title;
      sectionIsOfCircuit = !circuit.isEmpty();
      sectionIsNew = true;
      days = null;
    }
    BillingPeriod period = line.parts().period();
    if (givesPeriod && period != null) {
      if (period.isOneMonth() && !IRREGULAR.matcher(section).find()) {
        month = period;
      } else if (items.stream().anyMatch(Charge.class::isInstance)) {
        days = period;
      }
    }
    // The bill's own are given once for all its lines, and each charge carries its circuit and
    // kind.
    values
        .keySet()
        .removeAll(
            Set.of(
                BillColumns.ACCOUNT,
                BillColumns.BTN,
                BillColumns.INVOICE,
                BillColumns.DATE,
                BillColumns.AS_OF,
                BillColumns.KIND,
                BillColumns.CIRCUIT));
    items.add(new PrintedItem.Heading(line.line().place(), values));
  }

  private void charge(List<SortedLine> lines) {
    sectionIsNew = false;
    List<LineParts> parts = lines.stream().map(SortedLine::parts).toList();
    LineParts lead =
        parts.stream()
            .filter(part -> part.usoc() != null)
            .findFirst()
            .orElseGet(
                () ->
                    parts.stream()
                        .filter(part -> !part.figures().isEmpty())
                        .findFirst()
                        .orElseThrow());
    String usoc = lead.usoc() == null ? "" : lead.usoc().text();
    String description =
        parts.stream()
            .map(LineParts::words)
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining(" "));
    String own =
        parts.stream()
            .map(LineParts::circuit)
            .filter(id -> !id.isEmpty())
            .findFirst()
            .orElse(circuit);
    ChargeFigures figures =
        ChargeFigures.of(
            lines,
            Stream.concat(
                    parts.stream().map(LineParts::count),
                    numbered ? Stream.empty() : parts.stream().map(LineParts::leadingCount))
                .filter(Objects::nonNull)
                .toList());
    ChargeWording wording = ChargeWording.of(description, !usoc.isEmpty());
    String given = requireNonNullElse(ChargeWording.section(section), "");
    boolean irregular = IRREGULAR.matcher(section).find();
    boolean regular =
        !irregular
            && given.isEmpty()
            && wording.kind() == null
            && (wording.nature() == BillRow.Nature.CHARGE
                || wording.nature() == BillRow.Nature.DISCOUNT);
    BillingPeriod period =
        parts.stream()
            .map(LineParts::period)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(days != null ? days : regular ? month : null);
    Place place = lead.line().place();
    if (figures.amounts().isEmpty()) {
      items.add(
          new Charge(place, usoc, description, given, own, period, figures.quantity(), null, null));
    }
    boolean first = true;
    for (Map.Entry<String, Money> amount : figures.amounts().entrySet()) {
      String kind = amount.getKey().isEmpty() ? given : amount.getKey();
      // Among other charges, one with no period is not known to be for a whole month.
      if (irregular
          && kind.isEmpty()
          && period == null
          && !usoc.isEmpty()
          && amount.getValue().signum() > 0) {
        kind = "prorated";
      }
      boolean counted = first || kind.equals(BillColumns.ONE_TIME);
      items.add(
          new Charge(
              place,
              usoc,
              description,
              kind,
              own,
              period,
              counted ? figures.quantity() : null,
              first ? figures.rate() : null,
              amount.getValue()));
      first = false;
    }
  }
}
