package isdnquote.filing.scan.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one cell of a line holds.
 *
 * @param figures its prices and dashes, in order
 * @param before the words in front of them
 * @param after the words behind them
 */
record CellFigures(List<String> figures, String before, String after) {
  static final Pattern MONEY_LIKE =
      Pattern.compile("(?<![\\w.])\\$?[\\d,]{0,9}\\.\\d\\d(?![.\\w])");
  static final Pattern FOOTNOTE = Pattern.compile("\\d?(,\\d?){0,4}");

  /** A price, and any footnote numbers that a PDF has stuck to it. */
  private static final Pattern PRICE =
      Pattern.compile(
          "\\$?((?:[1-9]\\d{0,2}(?:,\\d{3})?|[1-9]\\d{3,5}|0)?\\.\\d\\d)(\\d(?:,\\d){0,4})?");

  /** A price with a letter or a blot for a digit, or with a comma for its point. */
  private static final Pattern GARBLED =
      Pattern.compile("\\$?(?=.{0,9}\\d)[\\dOolI/,]{0,9}[.,][\\dOolI]{2}|.{0,20}\uFFFD.{0,20}");

  private static final Pattern SPLIT_PRICE =
      Pattern.compile("(\\$?[\\d,]{1,9}) (\\.\\d\\d)|(\\$?[\\d,]{1,9}\\.) (\\d\\d)");
  private static final Pattern TRAILING_FOOTNOTES =
      Pattern.compile("(?<=\\.\\d\\d) +[\\d, ]{1,9}$");
  private static final Set<String> DASHES = Set.of(RowText.DASH, "_", "$-", "NA", RowText.NO_USOC);

  /** Words that cannot be a misread digit of the price that follows them. */
  private static final Pattern PLAIN_WORDS = Pattern.compile("(?!(?:.* )?[lIOoSB]+$)[A-Za-z ]*");

  /** {@code hasNote} says whether the text has a footnote of some number. */
  static CellFigures of(String cell, Predicate<String> hasNote) {
    String text = SPLIT_PRICE.matcher(cell).matches() ? cell.replace(" ", "") : cell;
    List<String> words = List.of(TRAILING_FOOTNOTES.matcher(text).replaceAll("").split(" +", -1));
    List<String> read = words.stream().map(word -> figure(word, hasNote)).toList();
    int first = 0;
    while (first < read.size() && read.get(first).isEmpty()) {
      first++;
    }
    int end = first;
    while (end < read.size() && !read.get(end).isEmpty()) {
      end++;
    }
    return new CellFigures(
        read.subList(first, end),
        String.join(" ", words.subList(0, first)),
        String.join(" ", words.subList(end, words.size())));
  }

  /** Empty for a word that is no figure. */
  private static String figure(String word, Predicate<String> hasNote) {
    Matcher price = PRICE.matcher(word);
    if (!price.matches()) {
      return DASHES.contains(word.toUpperCase(Locale.ROOT))
          ? RowText.DASH
          : GARBLED.matcher(word).matches() ? RowText.UNREADABLE : "";
    }
    // In ".051", the 1 is a footnote only if the text has a Note 1, and else a part of a cent.
    boolean partOfCent =
        price.group(1).matches("0?\\..*")
            && price.group(2) != null
            && !hasNote.test(price.group(2).substring(0, 1));
    return partOfCent ? RowText.UNREADABLE : price.group(1).replace(",", "");
  }

  boolean hasWords() {
    return !before.isEmpty() || !after.isEmpty();
  }

  long prices() {
    return figures.stream().filter(RowText::isPrice).count()
        + MONEY_LIKE.matcher(after).results().count();
  }

  /**
   * The figure of one of the rows that share this cell. Words may trail a price, and where the
   * label runs into the first column they may lead one.
   */
  String share(int row, int rows, boolean followsLabel) {
    if (figures.isEmpty() && !hasWords()) {
      return "";
    }
    boolean clear =
        !hasWords()
            || (figures.stream().allMatch(RowText::isPrice)
                && (before.isEmpty() || (followsLabel && PLAIN_WORDS.matcher(before).matches()))
                && (after.isEmpty() || Character.isLetter(after.charAt(0))));
    return clear && figures.size() == rows ? figures.get(row) : RowText.UNREADABLE;
  }
}
