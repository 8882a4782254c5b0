package isdnquote.report.view;

import isdnquote.core.Citation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers the filings that a report cites, so that each line needs only "[1]". */
final class FilingFootnotes {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  String cite(Citation citation) {
    String source =
        citation.filing()
            + (citation.page() == null ? "" : ", page " + citation.page())
            + (citation.effective() == null
                ? citation.page() == null ? ", page undated" : ", undated"
                : ", effective " + citation.effective())
            + (citation.userFile() == null ? "" : " (your file " + citation.userFile() + ")");
    numbers.putIfAbsent(source, numbers.size() + 1);
    return citation.paragraph() + " [" + numbers.get(source) + "]";
  }

  List<String> list() {
    List<String> list = new ArrayList<>();
    for (String source : numbers.keySet()) {
      list.add("[" + (list.size() + 1) + "] " + source);
    }
    return list;
  }
}
