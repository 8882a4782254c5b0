package isdnquote.filing.scan.pages;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads a date however a page spells it. */
public interface DateReader {
  /** Null for what is not a date. */
  @Nullable LocalDate read(String text);
}
