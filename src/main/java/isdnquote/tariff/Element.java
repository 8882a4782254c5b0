package isdnquote.tariff;

import isdnquote.core.Citation;
import isdnquote.core.Place;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rate element: one row of a filing, or in a snapshot the rows that are laid over one another.
 *
 * @param plansBefore for a vintage rate, the date before which the contract must have begun
 * @param window for a BRI termination charge, when it applies
 * @param movedTo for a withdrawn row, the section in which it goes on for existing service
 * @param marks the change marks printed beside the row, such as I and R
 */
public record Element(
    Role role,
    @Nullable String usoc,
    @Nullable LocalDate plansBefore,
    List<Cell> cells,
    @Nullable Window window,
    boolean withdrawn,
    @Nullable String movedTo,
    List<String> marks,
    @Nullable String note,
    Citation citation,
    Place place) {

  /** The plan lengths and the months in service that a termination charge is for. */
  public record Window(Band plan, Band months) {
    @Override
    public String toString() {
      return "months " + months + " of a " + plan + " month plan";
    }
  }

  /** What makes two rows the same element. */
  public String key() {
    return plansBefore == null ? role.id() : role.id() + "@vintage";
  }

  public String description() {
    return plansBefore == null
        ? role.description()
        : role.description() + ", plans before " + plansBefore;
  }

  /** The USOC, or the description where the tariff gives none. */
  public String label() {
    return usoc == null ? description() : plansBefore == null ? usoc : usoc + " (vintage)";
  }

  public @Nullable Cell cell(Column column) {
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (cell.column().is(column)) {
        return cell;
      }
    }
    return null;
  }

  /** The cell that prices what a column does. A single term is priced by the range it falls in. */
  public @Nullable Cell counterpart(Column column) {
    Band term = column.term();
    return term != null && term.from() == term.to() ? cellForTerm(term.from()) : cell(column);
  }

  public @Nullable Cell cellForTerm(int months) {
    for (Cell cell : cells) {
      Band term = cell.column().term();
      if (term != null && term.contains(months)) {
        return cell;
      }
    }
    return null;
  }

  public boolean hasMonthlyRate() {
    for (Cell cell : cells) {
      if (!cell.column().is(Column.ONE_TIME)) {
        return true;
      }
    }
    return false;
  }

  /** This row, keeping from the earlier one whatever it does not set. */
  public Element over(Element earlier) {
    List<Cell> merged = new ArrayList<>(cells);
    for (Cell old : earlier.cells) {
      if (!replaces(old.column())) {
        merged.add(old);
      }
    }
    merged.sort((a, b) -> a.column().compareTo(b.column()));
    return new Element(
        role,
        usoc == null ? earlier.usoc : usoc,
        plansBefore,
        List.copyOf(merged),
        window == null ? earlier.window : window,
        withdrawn,
        movedTo,
        marks,
        note,
        citation,
        place);
  }

  /** This withdrawn row, as one that has been obsoleted to a section. */
  public Element obsoletedTo(String section) {
    String why = "it is obsoleted, and moves to " + section;
    return new Element(
        role, usoc, plansBefore, cells, window, true, section, marks, why, citation, place);
  }

  Element with(List<Cell> others) {
    return new Element(
        role,
        usoc,
        plansBefore,
        List.copyOf(others),
        window,
        withdrawn,
        movedTo,
        marks,
        note,
        citation,
        place);
  }

  private boolean replaces(Column column) {
    for (Cell cell : cells) {
      if (cell.column().competesWith(column)) {
        return true;
      }
    }
    return false;
  }
}
