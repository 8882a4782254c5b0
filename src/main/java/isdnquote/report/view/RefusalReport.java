package isdnquote.report.view;

import isdnquote.core.Fault;
import isdnquote.core.Problem;
import isdnquote.core.Refusal;
import isdnquote.core.Words;
import isdnquote.report.CellText;
import isdnquote.report.Json;
import isdnquote.report.JsonObject;
import org.jspecify.annotations.Nullable;

/** How a refusal is shown. */
public final class RefusalReport {
  private RefusalReport() {}

  public static JsonObject json(Refusal refusal, @Nullable String id) {
    return Json.result(refusal.status())
        .with("id", id)
        .with("errors", Json.each(refusal.problems(), RefusalReport::json));
  }

  private static Object json(Problem problem) {
    return Json.object()
        .with("code", problem.fault().code())
        .with("message", problem.message())
        .with("where", problem.where().toString())
        .with("citation", problem.citation());
  }

  /** One problem a line, each beginning with its place as a compiler's would. */
  public static String text(Refusal refusal) {
    StringBuilder text = new StringBuilder();
    for (Problem problem : refusal.problems()) {
      text.append(CellText.harmless(problem.toString())).append('\n');
    }
    String verdict =
        switch (refusal.status()) {
          case FORBIDDEN -> "the tariff does not allow this";
          case NOT_ON_FILE ->
              refusal.problems().get(0).fault() == Fault.UNPROVED_BILL
                  ? "the paper does not add up"
                  : "the tariff on file does not settle this";
          default -> "the input is not valid";
        };
    String count = Words.count(refusal.problems().size(), "problem");
    return text + "isdn-quote: " + verdict + " (" + count + ").\n";
  }
}
