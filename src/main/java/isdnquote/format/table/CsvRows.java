package isdnquote.format.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.format.Dialect;
import isdnquote.format.Limits;
import isdnquote.format.text.DecodedLines;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows of delimited text. After a broken row, reading resumes on the next line. The parser is only
 * for rows with quotes: any other is just split, which is several times faster.
 */
final class CsvRows implements RowSupplier {
  private static final String DELIMITERS = ",;\t|";
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

  private final DecodedLines lines;
  private final char delimiter;
  private final List<String> rowLines = new ArrayList<>();
  private @Nullable CsvParser parser;
  private int rowSize;
  private int number;
  private boolean ended;

  CsvRows(DecodedLines lines, ColumnVocabulary vocabulary) {
    this.lines = lines;
    List<String> head = lines.preview(Table.HEADER_SEARCH);
    String first =
        head.stream().filter(line -> !line.isBlank()).findFirst().orElse("").replace("\"", "");
    boolean declared = first.length() >= 5 && first.regionMatches(true, 0, "sep=", 0, 4);
    char best = declared ? first.charAt(4) : ',';
    int most = 0;
    for (int i = 0; i < DELIMITERS.length() && !declared; i++) {
      char candidate = DELIMITERS.charAt(i);
      int headings = matches(head, candidate, vocabulary);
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

  Dialect dialect() {
    return new Dialect(delimiter, false);
  }

  @Override
  public @Nullable Row next() {
    Place place = Place.row(lines.source().name(), ++number);
    if (parser == null) {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      if (line.indexOf('"') < 0) {
        return row(place, split(line));
      }
      lines.unread(List.of(line));
    }
    return parsed(place);
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
      cells.add(line.substring(start, end).strip());
      start = end + 1;
    }
    cells.add(line.substring(start).strip());
    return cells;
  }

  private static Row row(Place place, List<String> cells) {
    return cells.contains(DecodedLines.TOO_LONG)
        ? Row.broken(Limits.tooLarge("this row", place))
        : new Row(place, cells, Row.SheetFacts.NONE, null);
  }

  private @Nullable Row parsed(Place place) {
    try {
      if (parser == null) {
        parser = FACTORY.createParser(new LineFeed());
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(delimiter));
      }
      if (parser.nextToken() == null) {
        return null;
      }
      List<String> cells = new ArrayList<>();
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        add(parser.getText().strip(), cells);
      }
      // To end a row the parser fetches the next line, which belongs to the next row.
      rowLines.subList(0, ended ? rowLines.size() : rowLines.size() - 1).clear();
      rowSize = 0;
      if (!rowLines.isEmpty() && rowLines.get(0).indexOf('"') < 0) {
        parser.close();
        restartAt(0);
      }
      return row(place, cells);
    } catch (IOException e) {
      restartAt(Math.min(1, rowLines.size()));
      return Row.broken(
          new Problem(
              Fault.UNREADABLE,
              "a quoted cell does not end properly, or is over 1 MB; close its quote, and double"
                  + " any quote inside it",
              place));
    }
  }

  /** Drops the parser, and puts back the lines that it has taken, from this one on. */
  private void restartAt(int line) {
    parser = null;
    lines.unread(rowLines.subList(line, rowLines.size()));
    rowLines.clear();
    rowSize = 0;
  }

  /** To the parser {@code ="1,265.00"} is not quoted, so it arrives in pieces. */
  private void add(String cell, List<String> cells) {
    String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
    boolean continues = last.startsWith("=\"") && last.indexOf('"', 2) < 0;
    cells.add(Row.unquoted(continues ? cells.remove(cells.size() - 1) + delimiter + cell : cell));
  }

  /** Hands the parser one line at a time, so that it never holds lines beyond a broken row. */
  private final class LineFeed extends Reader {
    private String line = "";
    private int position;

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (position == line.length()) {
        rowSize += rowLines.isEmpty() ? 0 : rowLines.get(rowLines.size() - 1).length();
        if (rowSize > Limits.RECORD_SIZE) {
          throw new IOException("row too large");
        }
        String next = lines.next();
        ended = next == null;
        if (next == null) {
          return -1;
        }
        rowLines.add(next);
        line = next + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {
      // The file belongs to whoever opened the lines.
    }
  }
}
