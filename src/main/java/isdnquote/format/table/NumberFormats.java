package isdnquote.format.table;

import isdnquote.format.Limits;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one .xls or .xlsx through their formats. */
final class NumberFormats {
  private record Formatted(BigDecimal value, String format) {}

  private final boolean daysFrom1904;
  private final DataFormatter formatter = new DataFormatter(Locale.US);

  /** Formatting is slow, and a bill repeats a few dates and amounts. */
  private final Map<Formatted, SavedCell> recent = new HashMap<>();

  NumberFormats(boolean daysFrom1904) {
    this.daysFrom1904 = daysFrom1904;
  }

  /** A built-in format may come as its number alone. */
  SavedCell read(BigDecimal value, int formatNumber, @Nullable String ownFormat) {
    String format = ownFormat != null ? ownFormat : BuiltinFormats.getBuiltinFormat(formatNumber);
    if (format == null || format.equalsIgnoreCase("General") || format.startsWith("reserved-")) {
      return ShownValues.number(value);
    }
    if (recent.size() > Limits.ITEMS) {
      recent.clear();
    }
    return recent.computeIfAbsent(
        new Formatted(value, format), unseen -> shown(value, formatNumber, format));
  }

  private SavedCell shown(BigDecimal value, int formatNumber, String format) {
    double number = value.doubleValue();
    String shown = formatter.formatRawCellContents(number, formatNumber, format, daysFrom1904);
    LocalDateTime time =
        DateUtil.isADateFormat(formatNumber, format) && number <= DateUtil.MAX_EXCEL_DATE_SERIAL
            ? DateUtil.getLocalDateTime(number, daysFrom1904, true)
            : null;
    return time == null
        ? ShownValues.number(value, shown)
        : ShownValues.date(time.toLocalDate(), shown);
  }
}
