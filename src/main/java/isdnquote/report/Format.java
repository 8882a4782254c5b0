package isdnquote.report;

import isdnquote.core.Spelling;
import isdnquote.core.Words;
import java.util.List;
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

  public boolean isJson() {
    return this == JSON || this == JSONL;
  }

  /** For example "text, csv or json". */
  public static String list(List<Format> formats) {
    return Words.list(formats, "or").toLowerCase(Locale.ROOT);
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
