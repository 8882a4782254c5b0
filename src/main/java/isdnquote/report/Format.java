package isdnquote.report;

import isdnquote.core.Spelling;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The output formats. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  HTML,
  XLSX,
  YAML;

  public String key() {
    return Spelling.code(this);
  }

  /** The format that a name or file extension stands for. */
  public static @Nullable Format find(String word) {
    String name =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "txt" -> "text";
          case "htm" -> "html";
          case "ndjson" -> "jsonl";
          case "yml" -> "yaml";
          default -> word;
        };
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    return null;
  }
}
