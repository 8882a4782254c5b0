package isdnquote.input.layout;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Spelling;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import isdnquote.format.Node;
import isdnquote.format.Phrases;
import isdnquote.format.tree.Documents;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The bundled layout, with whatever the user has told laid over it. It serves one run. */
public final class Layout {
  /** The kinds of table that have names of their own. */
  public enum TableKind {
    ORDERS,
    BILLS,
    PAGES
  }

  /** The user's first. */
  private final List<LayoutFile> files;

  private final List<ToldColumn> told = new ArrayList<>();
  private final Set<ToldColumn> seen = new HashSet<>();
  private final Set<String> neverMatter = new HashSet<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, Node.Scalar> usocs = new HashMap<>();
  private final Map<TableKind, ColumnNames> names = new EnumMap<>(TableKind.class);
  private final Map<Wording, Phrases> words = new ConcurrentHashMap<>();
  private final Phrases skipped;
  private boolean anyTable;

  private Layout(List<LayoutFile> files, List<ToldColumn> options) {
    this.files = files;
    LayoutFile bundled = files.get(files.size() - 1);
    bundled.columns().forEach(column -> neverMatter.add(ToldColumn.fold(column.heading())));
    tell(options);
    files.subList(0, files.size() - 1).forEach(file -> tell(file.columns()));
    for (LayoutFile file : files) {
      file.labels()
          .forEach(
              (key, texts) ->
                  texts.forEach(
                      text ->
                          labels.putIfAbsent(
                              Spelling.fold(text.text()),
                              key(key, text.place(), TableKind.BILLS, TableKind.ORDERS))));
      file.descriptions().forEach((text, usoc) -> usocs.putIfAbsent(Spelling.fold(text), usoc));
    }
    skipped = Phrases.literal(files.stream().flatMap(file -> file.skip().stream()).toList());
  }

  public static Layout bundled() {
    return of(List.of(), List.of());
  }

  /**
   * Lays the files over the bundled layout, and the options over those.
   *
   * @throws Refusal if a file is no layout, or something is told that cannot be so
   */
  public static Layout of(List<? extends InputFile> userFiles, List<ToldColumn> options) {
    List<LayoutFile> files = new ArrayList<>();
    userFiles.forEach(file -> files.add(LayoutFile.read(Documents.single(file))));
    files.add(LayoutFile.BUNDLED);
    Layout layout = new Layout(files, options);
    files.subList(0, userFiles.size()).forEach(file -> file.requireKeysOf(LayoutFile.BUNDLED));
    return layout;
  }

  /**
   * Adds what nothing stronger has told already. Within one source, nothing may be told two ways.
   */
  private void tell(List<ToldColumn> columns) {
    int stronger = told.size();
    for (ToldColumn given : columns) {
      ToldColumn column =
          given.key() == null
              ? given
              : new ToldColumn(
                  key(given.key(), given.place(), TableKind.BILLS, TableKind.ORDERS),
                  given.heading(),
                  given.place(),
                  given.required());
      ToldColumn rival =
          told.stream()
              .filter(
                  other ->
                      isSameColumn(other, column)
                          || (other.key() != null && other.key().equals(column.key())))
              .findFirst()
              .orElse(null);
      if (rival == null) {
        told.add(column);
      } else if (told.indexOf(rival) >= stronger
          && !(isSameColumn(rival, column) && Objects.equals(rival.key(), column.key()))) {
        throw new Refusal(
            Fault.CONTRADICTION,
            (isSameColumn(rival, column)
                    ? "the column " + Words.quoted(column.heading())
                    : "`" + column.key() + "`")
                + " is told in two ways; keep one",
            column.place());
      }
    }
  }

  private static boolean isSameColumn(ToldColumn one, ToldColumn other) {
    return ToldColumn.fold(one.heading()).equals(ToldColumn.fold(other.heading()));
  }

  private static String key(String word, Place place, TableKind... kinds) {
    return LayoutFile.BUNDLED.key(word, place, List.of(kinds));
  }

  List<ToldColumn> told() {
    return told;
  }

  /** Notes that a table has this column. */
  void saw(ToldColumn column) {
    seen.add(column);
  }

  void sawTable() {
    anyTable = true;
  }

  /** Once every input is read, a problem for each told column that none had. */
  public List<Problem> unseenColumns() {
    return told.stream()
        // A layout may be for pages too, and in a month of pages its columns are not needed.
        .filter(
            column ->
                column.required()
                    && !seen.contains(column)
                    && (anyTable || column.place().line() == 0))
        .map(
            column ->
                new Problem(
                    Fault.USAGE,
                    "no input has a column "
                        + (column.number() > 0
                            ? column.heading()
                            : "headed " + Words.quoted(column.heading()))
                        + "; check its spelling",
                    column.place()))
        .toList();
  }

  boolean neverMatters(String heading) {
    return neverMatter.contains(ToldColumn.fold(heading));
  }

  public boolean isDayFirst() {
    return files.stream()
        .map(LayoutFile::dayFirst)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(false);
  }

  /** The key that a text labels; null if the layout does not say. */
  public @Nullable String labelled(String text) {
    return labels.get(Spelling.fold(text));
  }

  /** The USOC that a description is told to be; empty if none. */
  public String usocDescribedAs(String description) {
    Node.Scalar usoc = usocs.isEmpty() ? null : usocs.get(Spelling.fold(description));
    return usoc == null ? "" : usoc.text().toUpperCase(Locale.ROOT);
  }

  /** The USOCs that descriptions are told to be, as they were written. */
  public Collection<Node.Scalar> describedUsocs() {
    return usocs.values();
  }

  /** Whether a title heads a section that gives the same money again. */
  public boolean skips(String title) {
    return skipped.include(words(Wording.CONTINUED).blanked(title));
  }

  public ColumnNames names(TableKind kind) {
    return names.computeIfAbsent(
        kind,
        first -> {
          ColumnNames all = new ColumnNames();
          files.forEach(file -> file.addNames(kind, all));
          return all;
        });
  }

  public Phrases words(Wording wording) {
    Phrases known = words.get(wording);
    return known != null
        ? known
        : words.computeIfAbsent(
            wording,
            first ->
                Phrases.of(
                    files.stream()
                        .flatMap(
                            file -> file.words().getOrDefault(wording.key(), List.of()).stream())
                        .toList()));
  }

  /** Whether a text has a phrase of any of these lists. */
  public boolean finds(String text, Wording... lists) {
    for (Wording wording : lists) {
      if (words(wording).areIn(text)) {
        return true;
      }
    }
    return false;
  }
}
