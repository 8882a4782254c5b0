package isdnquote.format.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import isdnquote.core.Fault;
import isdnquote.core.FormulaGuard;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.core.Words;
import isdnquote.format.Limits;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.text.LineFeed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of delimited text. After a broken row, reading resumes on its second line. */
final class CsvRows implements RowSupplier {
  private static final String DELIMITERS = ",;\t|";
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

  private final DecodedLines lines;
  private final char delimiter;
  private LineFeed feed;
  private @Nullable CsvParser parser;

  /** The number of the line that the parser began at. */
  private int firstLine;

  private int number;

  CsvRows(DecodedLines lines, ColumnVocabulary vocabulary) {
    this.lines = lines;
    this.feed = new LineFeed(lines, line -> line);
    List<String> head = lines.preview(Table.HEADER_SEARCH);
    String first =
        head.stream().filter(line -> !line.isBlank()).findFirst().orElse("").replace("\"", "");
    boolean declared = first.length() >= 5 && first.regionMatches(true, 0, "sep=", 0, 4);
    char best = declared ? first.charAt(4) : ',';
    int most = 0;
    for (int i = 0; i < DELIMITERS.length() && !declared; i++) {
      char candidate = DELIMITERS.charAt(i);
      int headings =
          vocabulary.numbered().isEmpty()
              ? matches(head, candidate, vocabulary)
              : head.stream().mapToInt(line -> line.split("\\" + candidate, -1).length).sum();
      if (headings > most) {
        best = candidate;
        most = headings;
      }
    }
    this.delimiter = best;
  }

  /** The most headings that any of the lines has under any delimiter. */
  static int matches(List<String> lines, ColumnVocabulary vocabulary) {
    return DELIMITERS
        .chars()
        .map(delimiter -> matches(lines, (char) delimiter, vocabulary))
        .max()
        .orElse(0);
  }

  private static int matches(List<String> lines, char delimiter, ColumnVocabulary vocabulary) {
    int most = 0;
    for (String line : lines) {
      most = Math.max(most, vocabulary.matches(List.of(line.split("\\" + delimiter, -1))));
    }
    return most;
  }

  char delimiter() {
    return delimiter;
  }

  @Override
  public @Nullable Row next() {
    Place place = Place.row(lines.source().name(), ++number);
    int start = lines.number() + 1;
    try {
      if (parser == null) {
        firstLine = start;
        parser = FACTORY.createParser(feed);
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      }
      start = firstLine + parser.currentLocation().getLineNr() - 1;
      feed.release(start);
      if (parser.nextToken() == null) {
        return null;
      }
      List<String> cells = new ArrayList<>();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        add(parser.getText().strip(), cells);
      }
      return cells.contains(DecodedLines.TOO_LONG)
          ? Row.broken(Limits.tooLarge("this row", place))
          : cells.size() > Limits.COLUMNS
              ? Row.broken(
                  new Problem(
                      Fault.TOO_LARGE,
                      "this row has over "
                          + Words.count(Limits.COLUMNS, "column")
                          + "; check that it is the right file",
                      place))
              : Row.of(place, cells);
    } catch (IOException | LineFeed.TooLarge e) {
      feed.rewind(start + 1);
      feed = new LineFeed(lines, line -> line);
      parser = null;
      return Row.broken(
          new Problem(
              Fault.UNREADABLE,
              "a quoted cell does not end properly, or is over 1 MB; close its quote, and double"
                  + " any quote inside it",
              place));
    }
  }

  /** To the parser {@code ="1,265.00"} is not quoted, so it arrives in pieces. */
  private void add(String cell, List<String> cells) {
    String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
    boolean continues = last.startsWith("=\"") && last.indexOf('"', 2) < 0;
    cells.add(
        FormulaGuard.removed(
            Row.unquoted(continues ? cells.remove(cells.size() - 1) + delimiter + cell : cell)));
  }
}
