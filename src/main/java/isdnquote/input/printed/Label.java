package isdnquote.input.printed;

import isdnquote.input.bill.BillColumns;
import isdnquote.input.layout.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The labels that tell one bill from another. Where two name the same thing, the earlier here is
 * believed.
 */
enum Label {
  ACCOUNT(BillColumns.ACCOUNT, BillColumns.ACCOUNT, null),
  BILLING_NUMBER(BillColumns.ACCOUNT, BillColumns.BTN, Wording.BILLING_NUMBER),
  CUSTOMER_NUMBER(BillColumns.ACCOUNT, null, Wording.CUSTOMER_NUMBER),
  SUB_ACCOUNT(BillColumns.ACCOUNT, null, Wording.SUB_ACCOUNT),
  INVOICE(BillColumns.INVOICE, BillColumns.INVOICE, null),
  BILL_DATE(BillColumns.DATE, BillColumns.DATE, Wording.BILL_DATE),
  AS_OF(BillColumns.DATE, BillColumns.AS_OF, Wording.RECORD_DATE),
  ISSUED(BillColumns.DATE, null, Wording.ISSUE_DATE),
  PRINTED(BillColumns.DATE, null, Wording.PRINT_DATE),
  /** A date that stands alone at the head of a page. */
  NONE(BillColumns.DATE, null, null);

  /** What it names: the account, invoice or date. */
  final String column;

  /** What the headings of tables call it; null if they lack it. */
  final @Nullable String heading;

  /** Its wordings that only pages use, at the start of a cell. */
  final @Nullable Wording wording;

  Label(String column, @Nullable String heading, @Nullable Wording wording) {
    this.column = column;
    this.heading = heading;
    this.wording = wording;
  }
}
