package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.util.concurrent.Callable;

/** The refusals that all workbook formats share. */
final class WorkbookFaults {
  private WorkbookFaults() {}

  /**
   * Calls a library, which meets a damaged file with whatever exception comes first. Our own logic
   * stays outside the call, so that a bug in it is not blamed on the user's file.
   */
  static <T> T fromLibrary(Place place, Callable<T> call) {
    try {
      return call.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged(place);
    }
  }

  static Refusal damaged(Place place) {
    return new Refusal(
        Fault.UNREADABLE,
        "this is not a readable workbook; open it in a spreadsheet and save it again as .xlsx or"
            + " CSV",
        place);
  }

  static Refusal locked(Place place) {
    return new Refusal(
        Fault.UNREADABLE, "this workbook needs a password; save a copy without one", place);
  }

  static void limitCount(long count, int limit, String noun, Place place) {
    if (count > limit) {
      throw tooLarge("has over " + Words.count(limit, noun), place);
    }
  }

  static void limitSize(long bytes, int limit, String what, Place place) {
    if (bytes > limit) {
      throw tooLarge(what + " over " + Words.count(limit >> 20, "megabyte"), place);
    }
  }

  private static Refusal tooLarge(String how, Place place) {
    return new Refusal(
        Fault.TOO_LARGE, "this file " + how + "; divide it, or save its table as CSV", place);
  }
}
