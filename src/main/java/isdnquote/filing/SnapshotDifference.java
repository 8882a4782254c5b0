package isdnquote.filing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import isdnquote.core.Citation;
import isdnquote.money.Decimals;
import isdnquote.tariff.Cell;
import isdnquote.tariff.Column;
import isdnquote.tariff.Element;
import isdnquote.tariff.Filing;
import isdnquote.tariff.Part;
import isdnquote.tariff.Provision;
import isdnquote.tariff.Rule;
import isdnquote.tariff.RuleDefinition;
import isdnquote.tariff.Setting;
import isdnquote.tariff.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What changes from one snapshot to another, and what cannot be compared.
 *
 * @param reworded the filings of one side only whose changed wording no person has cleared
 */
public record SnapshotDifference(
    List<Change> changes, List<Uncompared> uncompared, List<Filing> reworded) {
  /** How many rates, rules and paragraphs differ. */
  public int count() {
    return changes.size()
        + reworded.stream().mapToInt(filing -> filing.changedWording().size()).sum();
  }

  /** The kinds of change. Their codes are part of the public interface. */
  public enum Kind {
    INCREASE,
    REDUCTION,
    NEW,
    WITHDRAWN,
    RULE
  }

  /**
   * One figure that differs. A value is a rate, or for a rule its setting as text.
   *
   * @param column the rate's column, or the rule and setting
   */
  public record Change(
      Kind kind,
      @Nullable String usoc,
      String description,
      String column,
      @Nullable Object before,
      @Nullable Object after,
      @Nullable Citation beforeCitation,
      @Nullable Citation afterCitation,
      boolean inferred) {
    public @Nullable BigDecimal percent() {
      return before instanceof BigDecimal from && after instanceof BigDecimal to
          ? Decimals.percentChange(from, to)
          : null;
    }
  }

  /**
   * Something that one side has and the other has no page, or no legible figure, for.
   *
   * @param inFirst whether it is the first side that has it
   */
  public record Uncompared(
      @Nullable String usoc, String description, Part part, boolean inFirst, boolean illegible) {}

  public static SnapshotDifference between(Snapshot a, Snapshot b) {
    SnapshotDifference difference =
        new SnapshotDifference(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Stream.concat(a.filings().stream(), b.filings().stream())
        .filter(
            filing ->
                !filing.changedWording().isEmpty()
                    && !(a.filings().contains(filing) && b.filings().contains(filing)))
        .forEach(difference.reworded::add);
    Map<String, Element> all = new LinkedHashMap<>();
    Stream.concat(b.elements().stream(), a.elements().stream())
        .sorted(
            Comparator.comparing(
                element -> element.citation().paragraph(), Citation::inOutlineOrder))
        .forEach(element -> all.putIfAbsent(element.key(), element));
    all.values().forEach(element -> difference.compare(element, a, b));
    for (Rule rule : Rule.values()) {
      difference.compare(a.provision(rule), b.provision(rule), a, b);
    }
    return difference;
  }

  private void compare(Element either, Snapshot a, Snapshot b) {
    Element before = a.element(either.key());
    Element after = b.element(either.key());
    Part part = either.role().part();
    if ((before == null && !a.rulesOut(either.key(), part))
        || (after == null && !b.rulesOut(either.key(), part))) {
      uncompared.add(
          new Uncompared(either.usoc(), either.description(), part, after == null, false));
      return;
    }
    Element shown = requireNonNullElse(after, either);
    Stream.of(before, after)
        .filter(Objects::nonNull)
        .flatMap(element -> element.cells().stream())
        .map(Cell::column)
        .distinct()
        .sorted()
        .forEach(column -> compare(shown, column, before, after));
    Element moved = before == null ? null : b.obsoleted(either.key());
    if (before != null && moved != null) {
      changes.add(
          new Change(
              Kind.RULE,
              shown.usoc(),
              shown.description(),
              "moved-to",
              null,
              moved.movedTo(),
              before.citation(),
              moved.citation(),
              false));
    }
    if (before != null && after != null && !Objects.equals(before.window(), after.window())) {
      changes.add(
          new Change(
              Kind.RULE,
              shown.usoc(),
              shown.description(),
              "months",
              String.valueOf(before.window()),
              String.valueOf(after.window()),
              before.citation(),
              after.citation(),
              false));
    }
  }

  private void compare(
      Element element, Column column, @Nullable Element first, @Nullable Element second) {
    Cell before = first == null ? null : first.cell(column);
    Cell after = second == null ? null : second.cell(column);
    BigDecimal from = before == null ? null : before.rate();
    BigDecimal to = after == null ? null : after.rate();
    if ((before != null && from == null) || (after != null && to == null)) {
      String what = element.description() + ", " + column;
      uncompared.add(
          new Uncompared(element.usoc(), what, element.role().part(), from != null, true));
      return;
    }
    int direction =
        requireNonNullElse(to, BigDecimal.ZERO)
            .compareTo(requireNonNullElse(from, BigDecimal.ZERO));
    // On an element that both sides have, a column of dashes and no column come to the same.
    if (direction != 0 || first == null || second == null) {
      Kind kind =
          from == null
              ? Kind.NEW
              : to == null ? Kind.WITHDRAWN : direction > 0 ? Kind.INCREASE : Kind.REDUCTION;
      changes.add(
          new Change(
              kind,
              element.usoc(),
              element.description(),
              column.name(),
              from,
              to,
              before == null ? null : before.citation(),
              after == null ? null : after.citation(),
              (before != null && before.doubt() != null)
                  || (after != null && after.doubt() != null)));
    }
  }

  private void compare(
      @Nullable Provision before, @Nullable Provision after, Snapshot a, Snapshot b) {
    if (before != null && after != null) {
      for (Setting setting : Setting.values()) {
        if (!setting.isRemark() && !before.shown(setting).equals(after.shown(setting))) {
          changes.add(
              new Change(
                  Kind.RULE,
                  null,
                  after.definition().about(),
                  after.rule().id() + "." + setting.id(),
                  before.shown(setting),
                  after.shown(setting),
                  before.citation(),
                  after.citation(),
                  false));
        }
      }
    } else if (before != null || after != null) {
      Provision only = requireNonNull(before == null ? after : before);
      RuleDefinition definition = only.definition();
      // A rule that closes a service dates itself, so the other side is known to lack it.
      boolean closes = only.rule() == Rule.closing(definition.part().service());
      if (closes || (before == null ? a : b).covers(definition.part())) {
        String stated = only.shown().isEmpty() ? "applies" : only.shown();
        changes.add(
            new Change(
                Kind.RULE,
                null,
                definition.about(),
                only.rule().id(),
                before == null ? null : stated,
                after == null ? null : stated,
                before == null ? null : only.citation(),
                after == null ? null : only.citation(),
                false));
      } else {
        uncompared.add(
            new Uncompared(null, definition.about(), definition.part(), before != null, false));
      }
    }
  }
}
