package isdnquote.input.layout;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.Node;
import isdnquote.format.table.ColumnName;
import isdnquote.format.table.ColumnVocabulary;
import isdnquote.format.table.GivenKeys;
import isdnquote.format.table.TableWords;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every kind of table shares in knowing its columns: it knows, is told, or has a doubt. */
public abstract class LayoutColumns implements ColumnVocabulary {
  private static final int LONGEST_HEADING = 80;

  /** This many different values of a column show whether they fit a key. */
  private static final int MOST_TRIED = 20;

  private final Layout layout;
  private final ColumnNames names;
  private final Map<String, ToldColumn> byHeading = new HashMap<>();
  private final Map<Integer, ToldColumn> byNumber = new HashMap<>();

  /** Cells that are not headings are asked about too, so each answer is remembered. */
  private final Map<String, Optional<ColumnName>> remembered = new HashMap<>();

  /**
   * {@code takesNumbers} is false for an input beside the main one, which numbers do not describe.
   */
  protected LayoutColumns(Layout layout, Layout.TableKind kind, boolean takesNumbers) {
    this.layout = layout;
    this.names = layout.names(kind);
    for (ToldColumn column : layout.told()) {
      if (column.key() == null || keyFor(column.key()) != null) {
        if (column.number() == 0) {
          byHeading.put(ToldColumn.fold(column.heading()), column);
        } else if (takesNumbers) {
          byNumber.put(column.number(), column);
        }
      }
    }
  }

  public final Layout layout() {
    return layout;
  }

  /** What this kind of table calls a key that a user names; null if it has none such. */
  protected final @Nullable String keyFor(String word) {
    ColumnName name = names.find(word);
    return names.keys().contains(word) ? word : name == null ? null : name.key();
  }

  /** The key that the layout's names give a heading; null if none. */
  protected @Nullable ColumnName known(String heading) {
    return heading.contains("%")
        ? null
        : names.find(layout.words(Wording.HEADING_TRIMMING).blanked(heading));
  }

  /** The key that a column's values show it to hold beyond doubt; null if none. */
  protected @Nullable ColumnName shownBy(
      String heading, @Nullable ColumnName named, List<String> values) {
    return named;
  }

  /** Whether a key can move money, applies to the table's rows, and comes from nowhere. */
  protected abstract boolean lacks(String key, GivenKeys given);

  /** Whether a key decides so much of the money that any column whose values fit could be it. */
  protected abstract boolean decides(String key, List<String> values);

  protected abstract boolean isValid(String key, Node.Scalar value, Dialect dialect);

  /** Whether a name of a key makes a heading that holds it suspect. */
  protected boolean hintsAt(String key, String name) {
    return true;
  }

  private ColumnName nameOf(ToldColumn told) {
    String key = told.key();
    return key == null
        ? ColumnName.IGNORED
        : new ColumnName(columnFor(requireNonNull(keyFor(key)), told.heading()), ColumnName.TOLD);
  }

  /** The column that a told key stands for. */
  protected String columnFor(String key, String heading) {
    return key;
  }

  private @Nullable ColumnName named(String heading) {
    if (remembered.size() > Limits.ITEMS) {
      remembered.clear();
    }
    return remembered
        .computeIfAbsent(
            heading,
            unseen -> {
              ToldColumn told = byHeading.get(ToldColumn.fold(heading));
              return Optional.ofNullable(
                  told != null
                      ? nameOf(told)
                      : heading.length() > LONGEST_HEADING ? null : known(heading));
            })
        .orElse(null);
  }

  @Override
  public final @Nullable String match(String heading) {
    ColumnName name = named(heading);
    return name == null || name.equals(ColumnName.IGNORED) ? null : name.key();
  }

  @Override
  public final @Nullable ColumnName name(String heading, int number, List<String> values) {
    layout.sawTable();
    ToldColumn told = byNumber.getOrDefault(number, byHeading.get(ToldColumn.fold(heading)));
    if (told != null) {
      layout.saw(told);
      return nameOf(told);
    }
    ColumnName named = named(heading);
    if (named == null && layout.neverMatters(heading)) {
      return ColumnName.IGNORED;
    }
    // "Circuits" names the circuit IDs, unless it may be a count of them.
    boolean hasOtherSense =
        named != null
            && names.hintedBy(heading).stream()
                .anyMatch(
                    key ->
                        !columnFor(key, heading).equals(named.key())
                            && fit(key, values, new Dialect()));
    return hasOtherSense ? null : shownBy(heading, named, values);
  }

  /** Whether the user has said what a page's heading is. If so, an input has it. */
  public final boolean isTold(String heading) {
    ToldColumn told = byHeading.get(ToldColumn.fold(heading));
    if (told != null) {
      layout.saw(told);
    }
    return told != null;
  }

  @Override
  public final Map<Integer, String> numbered() {
    Map<Integer, String> keys = new HashMap<>();
    byNumber.forEach((number, told) -> keys.put(number, nameOf(told).key()));
    return keys;
  }

  @Override
  public final List<String> couldBe(
      String heading, List<String> values, GivenKeys given, Dialect dialect) {
    List<String> fitting =
        names.keys().stream()
            .filter(key -> lacks(key, given) && fit(key, values, dialect))
            .toList();
    List<String> suggested =
        fitting.stream()
            .filter(
                key ->
                    heading.length() <= LONGEST_HEADING
                        && names.suggests(heading, key, name -> hintsAt(key, name)))
            .toList();
    // The first is the one that the message's layout shows, so it should be the likeliest.
    return Stream.concat(
            suggested.stream().sorted(Comparator.comparing(key -> !decides(key, values))),
            fitting.stream().filter(key -> decides(key, values)))
        .distinct()
        .toList();
  }

  /** Half of them will do, so that a "TBD" among counts does not hide their column. */
  private boolean fit(String key, List<String> values, Dialect dialect) {
    List<String> some = values.stream().distinct().limit(MOST_TRIED).toList();
    long valid =
        some.stream()
            .filter(
                value -> {
                  try {
                    return isValid(key, new Node.Scalar(value, Place.of(key)), dialect.copy());
                  } catch (Refusal invalid) {
                    return false;
                  }
                })
            .count();
    return valid > 0 && valid * 2 >= some.size();
  }

  @Override
  public final boolean isDayFirst() {
    return layout.isDayFirst();
  }

  @Override
  public final TableWords words() {
    return new TableWords(
        layout.words(Wording.TOTAL),
        layout.words(Wording.SUBTOTAL),
        layout.words(Wording.GRAND_TOTAL),
        layout.words(Wording.TOTAL_OF),
        layout.words(Wording.PROSE_HEADING),
        layout.words(Wording.PIVOT_CAPTION),
        layout.words(Wording.PAGE),
        layout.words(Wording.CONTINUED));
  }
}
