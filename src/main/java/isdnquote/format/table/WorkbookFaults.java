package isdnquote.format.table;

import isdnquote.core.Fault;
import isdnquote.core.Place;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import java.util.concurrent.Callable;

/** The refusals that all workbook formats share, for the file at one place. */
record WorkbookFaults(Place place) {

  /**
   * Calls a library, which meets a damaged file with whatever exception comes first. Our own logic
   * stays outside the call, so that a bug in it is not blamed on the user's file.
   */
  <T> T fromLibrary(Callable<T> call) {
    try {
      return call.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged();
    }
  }

  Refusal damaged() {
    return new Refusal(
        Fault.UNREADABLE,
        "this is not a readable workbook; open it in a spreadsheet and save it again as .xlsx or"
            + " CSV",
        place);
  }

  Refusal locked() {
    return new Refusal(
        Fault.UNREADABLE, "this workbook needs a password; save a copy without one", place);
  }

  Refusal noTable() {
    return new Refusal(
        Fault.UNREADABLE,
        "this is a web archive, an XML spreadsheet or a web page with no table; open it in a"
            + " spreadsheet and save it as .xlsx or CSV",
        place);
  }

  void limitCount(long count, int limit, String noun) {
    if (count > limit) {
      throw tooLarge("has over " + Words.count(limit, noun));
    }
  }

  void limitSize(long bytes, int limit, String what) {
    if (bytes > limit) {
      throw tooLarge(what + " over " + Words.count(limit >> 20, "megabyte"));
    }
  }

  private Refusal tooLarge(String how) {
    return new Refusal(
        Fault.TOO_LARGE, "this file " + how + "; divide it, or save its table as CSV", place);
  }
}
