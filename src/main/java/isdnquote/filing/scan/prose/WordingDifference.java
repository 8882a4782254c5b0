package isdnquote.filing.scan.prose;

import static java.util.Objects.requireNonNull;

import isdnquote.core.Citation;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.filing.scan.pages.PrintedFiling;
import isdnquote.filing.scan.pages.SourceText;
import isdnquote.filing.scan.pages.TextLine;
import isdnquote.filing.scan.tables.RateTableHeading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Two documents compared paragraph by paragraph, without their line breaks, headers and marks.
 *
 * @param uncompared what lies on pages that only one of them has, or that could not be read
 */
public record WordingDifference(
    String oldName, String newName, int compared, List<Reworded> changes, List<String> uncompared) {

  private static final int OPENING_LETTERS = 40;

  /** One paragraph that differs. It is null on a side that lacks it. */
  public record Reworded(String paragraph, @Nullable String before, @Nullable String after) {}

  /** A paragraph's whole text, and the number of the page that it begins on if that is known. */
  private record Entry(String text, @Nullable String page) {
    Entry then(Entry more) {
      return new Entry(text + " " + more.text, page);
    }
  }

  public static WordingDifference between(SourceText a, SourceText b) {
    Map<String, Entry> before = entries(a);
    Map<String, Entry> after = entries(b);
    alignNotes(before, after);
    foldUnnumbered(before, after);
    foldUnnumbered(after, before);
    List<Reworded> changes = new ArrayList<>();
    int compared = 0;
    for (Map.Entry<String, Entry> is : after.entrySet()) {
      Entry was = before.get(is.getKey());
      compared += was == null ? 0 : 1;
      if (was != null && !was.text.equals(is.getValue().text)) {
        changes.add(new Reworded(is.getKey(), was.text, is.getValue().text));
      }
    }
    List<String> uncompared = new ArrayList<>();
    oneSided(after, before, b, uncompared)
        .forEach((number, entry) -> changes.add(new Reworded(number, null, entry.text)));
    oneSided(before, after, a, uncompared)
        .forEach((number, entry) -> changes.add(new Reworded(number, entry.text, null)));
    if (compared == 0) {
      throw new Refusal(
          Fault.CONTRADICTION,
          "it has no numbered paragraph in common with "
              + a.name()
              + "; give two versions of the same pages",
          Place.of(b.name()));
    }
    changes.sort(Comparator.comparing(Reworded::paragraph, Citation::inOutlineOrder));
    return new WordingDifference(a.name(), b.name(), compared, changes, uncompared);
  }

  private static Map<String, Entry> entries(SourceText source) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Paragraph paragraph : Paragraph.in(PrintedFiling.read(source, date -> null))) {
      String text =
          Paragraph.text(paragraph.lines().stream().filter(WordingDifference::isWording).toList());
      String page = paragraph.page().header.number;
      String number = paragraph.number();
      // Each page numbers its own notes.
      for (int repeat = 2;
          number.contains("Note")
              && entries.containsKey(number)
              && !entries.get(number).text.equals(text);
          repeat++) {
        number = paragraph.number() + " (" + Words.ordinal(repeat) + ")";
      }
      if (!text.isEmpty()) {
        entries.merge(
            number,
            new Entry(text, page),
            (first, more) -> first.text.contains(more.text) ? first : first.then(more));
      }
    }
    return entries;
  }

  /** A table's heading is not wording, but a discount tier that looks like one is. */
  private static boolean isWording(TextLine line) {
    return !RateTableHeading.isHeadingLine(line.flat()) || line.flat().matches("\\d+ to \\d+ \\d+");
  }

  /**
   * A scan may lose a paragraph's number, and so run it into the one before. This does the same on
   * the side that kept it.
   */
  private static void foldUnnumbered(Map<String, Entry> own, Map<String, Entry> other) {
    String last = null;
    for (String number : List.copyOf(own.keySet())) {
      Entry entry = requireNonNull(own.get(number));
      Entry theirs = last == null ? null : other.get(last);
      String opening = entry.text.substring(0, Math.min(OPENING_LETTERS, entry.text.length()));
      if (other.containsKey(number)) {
        last = number;
      } else if (last != null
          && theirs != null
          && theirs.text.indexOf(opening) > 0
          && !requireNonNull(own.get(last)).text.contains(opening)) {
        own.merge(last, entry, Entry::then);
        own.remove(number);
      }
    }
  }

  /** A note that both have word for word is unchanged, whichever page and number each gives it. */
  private static void alignNotes(Map<String, Entry> before, Map<String, Entry> after) {
    Set<String> common = noteTexts(before);
    common.retainAll(noteTexts(after));
    Set<String> inPlace =
        before.keySet().stream()
            .filter(
                number ->
                    after.containsKey(number)
                        && after.get(number).text.equals(requireNonNull(before.get(number)).text))
            .collect(Collectors.toSet());
    Predicate<Map.Entry<String, Entry>> moved =
        entry ->
            entry.getKey().contains("Note")
                && !inPlace.contains(entry.getKey())
                && common.contains(entry.getValue().text);
    before.entrySet().removeIf(moved);
    after.entrySet().removeIf(moved);
  }

  private static Set<String> noteTexts(Map<String, Entry> entries) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().contains("Note"))
        .map(entry -> entry.getValue().text)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * The paragraphs that one side has and the other drops. It takes their page, or the paragraphs on
   * both sides of them, to show that the other could have had them.
   */
  private static Map<String, Entry> oneSided(
      Map<String, Entry> own,
      Map<String, Entry> other,
      SourceText source,
      List<String> uncompared) {
    Set<@Nullable String> otherPages = new HashSet<>();
    other.values().forEach(entry -> otherPages.add(entry.page));
    List<String> numbers = List.copyOf(own.keySet());
    Map<String, Entry> dropped = new LinkedHashMap<>();
    List<String> elsewhere = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      Entry entry = requireNonNull(own.get(numbers.get(i)));
      if (other.containsKey(numbers.get(i))) {
        continue;
      }
      boolean paginated = entry.page != null && !otherPages.contains(null);
      boolean between =
          numbers.subList(Math.max(0, i - 2), i).stream().anyMatch(other::containsKey)
              && (i + 2 >= numbers.size()
                  || numbers.subList(i + 1, i + 3).stream().anyMatch(other::containsKey));
      if (paginated ? otherPages.contains(entry.page) : between) {
        dropped.put(numbers.get(i), entry);
      } else {
        elsewhere.add(numbers.get(i));
      }
    }
    if (!elsewhere.isEmpty()) {
      uncompared.add(
          "Only "
              + source.name()
              + " has the pages with "
              + Words.count(elsewhere.size(), "paragraph")
              + ", from "
              + elsewhere.get(0)
              + " to "
              + elsewhere.get(elsewhere.size() - 1)
              + ".");
    }
    for (int page : source.picturePages()) {
      uncompared.add("Page " + page + " of " + source.name() + " has no text layer.");
    }
    return dropped;
  }
}
