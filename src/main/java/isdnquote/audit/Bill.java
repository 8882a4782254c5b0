package isdnquote.audit;

import java.time.LocalDate;
import java.util.List;

/**
 * The rows of one account on one date.
 *
 * @param account empty if the file names none
 * @param customer empty if the file names none
 */
public record Bill(String account, String customer, LocalDate date, List<BillRow> rows) {}
