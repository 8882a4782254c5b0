package isdnquote.input;

import isdnquote.core.Place;
import isdnquote.core.Problem;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, its cells trimmed.
 *
 * @param numeric the cells that a spreadsheet stored as numbers
 * @param problem why the row could not be split into cells, if it could not
 */
record Row(Place place, List<String> cells, Set<Integer> numeric, @Nullable Problem problem) {
  static Row broken(Problem problem) {
    return new Row(problem.where(), List.of(), Set.of(), problem);
  }

  String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  Node.Scalar scalar(int column) {
    return new Node.Scalar(text(column), place, !numeric.isEmpty() && numeric.contains(column));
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
    return problem == null;
  }

  int size() {
    int size = 0;
    for (String cell : cells) {
      size += cell.length() + 1;
    }
    return size;
  }
}
