package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.format.InputFile;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Picks the sheets of a workbook to read, and names those that are left. */
final class SheetChoice {
  private SheetChoice() {}

  /**
   * Those that the source names, or every visible one if it asks, or else the one that fits best.
   */
  static List<Sheet> of(
      List<Sheet> sheets,
      InputFile source,
      ColumnVocabulary vocabulary,
      Consumer<String> warnings) {
    if (!source.sheets().isEmpty()) {
      return source.sheets().stream().map(name -> named(sheets, name, source)).distinct().toList();
    }
    if (sheets.size() == 1) {
      return sheets;
    }
    Map<Sheet, Integer> scores = new LinkedHashMap<>();
    sheets.forEach(sheet -> scores.put(sheet, score(sheet, vocabulary)));
    List<Sheet> visible = sheets.stream().filter(Sheet::visible).toList();
    List<Sheet> chosen =
        source.readsAllSheets()
            ? visible
            : List.of(
                Collections.max(
                    visible, Comparator.comparingInt(sheet -> scores.getOrDefault(sheet, 0))));
    scores.forEach(
        (sheet, score) -> {
          if (!chosen.contains(sheet) && score > 1) {
            warnings.accept(
                source.name()
                    + ": only "
                    + (source.readsAllSheets()
                        ? "visible sheets are"
                        : "sheet " + Words.quoted(chosen.get(0).name()) + " is")
                    + " read; --sheet picks another, such as "
                    + (sheet.visible() ? "" : "the hidden ")
                    + Words.quoted(sheet.name()));
          }
        });
    return chosen;
  }

  private static Sheet named(List<Sheet> sheets, String asked, InputFile source) {
    List<String> names = sheets.stream().map(Sheet::name).map(Words::quoted).toList();
    return sheets.stream()
        .filter(sheet -> sheet.name().strip().equalsIgnoreCase(asked.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Fault.USAGE,
                    "it has no sheet named "
                        + Words.quoted(asked)
                        + "; use "
                        + Words.list(names, "or"),
                    source.place()));
  }

  private static int score(Sheet sheet, ColumnVocabulary vocabulary) {
    RowSupplier rows = sheet.rows().apply(sheet.name());
    int score = 0;
    Row row = rows.next();
    for (int i = 0; row != null && i < Table.HEADER_SEARCH; i++, row = rows.next()) {
      score = Math.max(score, vocabulary.sheetScore(row.cells()));
    }
    return score;
  }
}
