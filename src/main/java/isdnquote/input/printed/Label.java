package isdnquote.input.printed;

import isdnquote.input.bill.BillColumns;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The labels that tell one bill from another. Where two name the same thing, the earlier here is
 * believed.
 */
enum Label {
  ACCOUNT(BillColumns.ACCOUNT, BillColumns.ACCOUNT, null),
  BILLING_NUMBER(
      BillColumns.ACCOUNT, BillColumns.BTN, "(main )?(billing|main) (tel\\w*\\.? )?(number|no)"),
  CUSTOMER_NUMBER(BillColumns.ACCOUNT, null, "customer (number|no|id|#)"),
  SUB_ACCOUNT(BillColumns.ACCOUNT, null, "sub-account( number| no)?"),
  INVOICE(BillColumns.INVOICE, BillColumns.INVOICE, null),
  BILL_DATE(
      BillColumns.DATE,
      BillColumns.DATE,
      "billed on|date of (invoice|statement)|date billed|(invoice|statement) dated"),
  AS_OF(BillColumns.DATE, BillColumns.AS_OF, "(csr|report) date"),
  ISSUED(BillColumns.DATE, null, "date (issued|of issue)|issue date|issued( on)?"),
  PRINTED(
      BillColumns.DATE,
      null,
      "date (printed|of request)|print(ed)?( date| on)?|run date|(prepared|generated)( on)?"),
  /** A date that stands alone at the head of a page. */
  NONE(BillColumns.DATE, null, null);

  /** What it names: the account, invoice or date. */
  final String column;

  /** What the headings of tables call it; null if they lack it. */
  final @Nullable String heading;

  /** Its wordings that only pages use, at the start of a cell. */
  final @Nullable Pattern wording;

  Label(String column, @Nullable String heading, @Nullable String wording) {
    this.column = column;
    this.heading = heading;
    this.wording =
        wording == null
            ? null
            : Pattern.compile("(?i)(?:^|(?<= {2}))(?:" + wording + ")(?!\\p{L})[.:# ]*");
  }
}
