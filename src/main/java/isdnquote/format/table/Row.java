package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Problem;
import isdnquote.format.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, its cells trimmed.
 *
 * @param problem why the row cannot be used, if it cannot
 */
public record Row(Place place, List<String> cells, SheetFacts facts, @Nullable Problem problem) {
  /**
   * What a spreadsheet knows of a row beyond its text. Cells are named by position.
   *
   * @param numeric the cells stored as numbers
   * @param merged the cells that take their value from a merged cell above
   * @param unreadable the cells that hold something but have no value, each with the reason
   */
  public record SheetFacts(
      Set<Integer> numeric,
      Set<Integer> merged,
      Map<Integer, String> unreadable,
      Appearance appearance) {
    static final SheetFacts NONE = new SheetFacts(Set.of(), Set.of(), Map.of(), Appearance.PLAIN);
  }

  /** How a row shows in its program. */
  public enum Appearance {
    PLAIN,
    HIDDEN,
    /** A web page's text from outside the tables. */
    CAPTION,
    /** Struck through from end to end, and so given no cells. */
    STRUCK;

    static Appearance hiddenIf(boolean hidden) {
      return hidden ? HIDDEN : PLAIN;
    }
  }

  boolean is(Appearance appearance) {
    return facts.appearance == appearance;
  }

  public static Row of(Place place, List<String> cells) {
    return new Row(place, cells, SheetFacts.NONE, null);
  }

  static Row broken(Problem problem) {
    return new Row(problem.where(), List.of(), SheetFacts.NONE, problem);
  }

  Row refused(Fault fault, String message) {
    return new Row(place, cells, facts, new Problem(fault, message, place));
  }

  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public Node.Scalar scalar(int column) {
    return new Node.Scalar(text(column), place, isNumeric(column));
  }

  public boolean isNumeric(int column) {
    return !facts.numeric.isEmpty() && facts.numeric.contains(column);
  }

  /** Whether the row itself fills the cell, as opposed to a merged cell above it. */
  public boolean fills(int column) {
    return !text(column).isEmpty() && (facts.merged.isEmpty() || !facts.merged.contains(column));
  }

  /** The text of its cells, as a person would read it across. */
  public String words() {
    return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
  }

  public long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Whether it is empty, or only a ruled line. */
  boolean isBlank() {
    for (String cell : cells) {
      for (int i = 0; i < cell.length(); i++) {
        if ("-=: ".indexOf(cell.charAt(i)) < 0) {
          return false;
        }
      }
    }
    return problem == null && !is(Appearance.STRUCK);
  }

  public int size() {
    int size = 0;
    for (String cell : cells) {
      size += cell.length() + 1;
    }
    return size;
  }

  /** Exports write {@code ="text"} to keep a spreadsheet from reformatting the text. */
  static String unquoted(String cell) {
    return cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1
        ? cell.substring(2, cell.length() - 1).strip()
        : cell;
  }
}
