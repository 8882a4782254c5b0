package isdnquote.input;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.format.Node;
import isdnquote.format.OpenFile;
import isdnquote.format.table.SheetRows;
import isdnquote.format.table.Table;
import isdnquote.format.text.DecodedLines;
import isdnquote.format.tree.Documents;
import isdnquote.input.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Finds the orders in a source of any supported format. */
public final class OrderFiles {
  /** The files of a folder that are taken for orders. */
  public static final Set<String> EXTENSIONS =
      Set.of("yaml", "yml", "json", "jsonl", "ndjson", "csv", "tsv", "xlsx", "xlsm", "xls", "ods");

  private OrderFiles() {}

  /**
   * Streams the orders. Whatever cannot be read, or holds no order, comes as a draft that has only
   * its problem.
   *
   * @return why the source as a whole could not be read; empty if it could
   */
  public static List<Problem> read(Source source, OrderSettings settings, Consumer<Draft> found) {
    AtomicBoolean any = new AtomicBoolean();
    Consumer<Draft> counted =
        draft -> {
          any.set(true);
          found.accept(draft);
        };
    try {
      stream(
          source,
          settings,
          counted,
          refusal -> counted.accept(Draft.unreadable(refusal.problems())));
      if (!any.get()) {
        throw empty(source);
      }
      return List.of();
    } catch (Refusal refusal) {
      found.accept(Draft.unreadable(refusal.problems()));
      return any.get() ? List.of() : refusal.problems();
    }
  }

  private static void stream(
      Source source, OrderSettings settings, Consumer<Draft> found, Consumer<Refusal> failed) {
    Consumer<String> warnings = settings.warnings();
    try (OpenFile file = source.open()) {
      if (Table.isWorkbook(file)) {
        OrderColumns columns = new OrderColumns(settings);
        SeenIds seen = new SeenIds();
        Table.readSheets(
            file,
            columns,
            warnings,
            sheet -> {
              if (sheet.isOneOfSeveral() && columns.sheetScore(sheet.headings()) < 2) {
                warnings.accept(
                    sheet.place() + ": this sheet is skipped, since it has no table of orders");
              } else {
                new OrderTable(sheet.table(warnings), seen, settings).read(found);
              }
            });
        return;
      }
      source.warnIfSheetNamed(warnings);
      DecodedLines lines = new DecodedLines(file);
      if (isTable(lines, settings)) {
        new OrderTable(
                SheetRows.of(lines, new OrderColumns(settings)).table(warnings),
                new SeenIds(),
                settings)
            .read(found);
      } else {
        new Documents(lines, document -> each(document, warnings, found), failed).read();
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** The one order in a source, by the bundled layout alone. */
  public static Draft single(Source source, Consumer<String> warnings) {
    return single(
        source, new OrderSettings(Layout::bundled, Overrides.NONE, true, warnings, warnings));
  }

  public static Draft single(Source source, OrderSettings settings) {
    List<Draft> drafts = new ArrayList<>();
    stream(
        source,
        settings,
        draft -> {
          if (!drafts.isEmpty()) {
            throw new Refusal(
                Fault.USAGE,
                "a second order begins here, and this command takes one; use `isdn-quote batch` for"
                    + " several",
                draft.top().place());
          }
          drafts.add(draft);
        },
        refusal -> {
          throw refusal;
        });
    if (drafts.isEmpty()) {
      throw empty(source);
    }
    return drafts.get(0);
  }

  private static Refusal empty(Source source) {
    return new Refusal(
        Fault.UNREADABLE, "there is no order in it; the shortest is `state: KY`", source.place());
  }

  private static void each(Node document, Consumer<String> warnings, Consumer<Draft> found) {
    for (Node order : document instanceof Node.Sequence list ? list.items() : List.of(document)) {
      Draft draft = Draft.of(order);
      draft.blankTerms().forEach(place -> warnings.accept(place + ": " + Draft.BLANK_TERM));
      found.accept(draft);
    }
  }

  private static boolean isTable(DecodedLines lines, OrderSettings settings) {
    String extension = lines.source().extension();
    if (EXTENSIONS.contains(extension)) {
      return !extension.contains("json") && !extension.startsWith("y");
    }
    List<String> head = new ArrayList<>(lines.preview(Table.HEADER_SEARCH));
    head.removeIf(
        line ->
            line.isBlank()
                || line.startsWith("# ")
                || line.indexOf(':') >= 0
                || line.indexOf('{') >= 0
                || line.strip().startsWith("- "));
    if (head.isEmpty()) {
      return false;
    }
    OrderColumns columns = new OrderColumns(settings);
    int matches = Table.knownHeadings(head, columns);
    return matches > 1
        || !columns.numbered().isEmpty()
        || (matches == 1
            && Table.knownHeadings(lines.preview(1), columns) == 1
            && head.get(0).equals(lines.preview(1).get(0)));
  }
}
