package isdnquote.audit.timeline;

import isdnquote.audit.ledger.LedgerEntry;
import java.util.List;

/** Finds the services that a charge may be for: in an inventory, or in the bill's own columns. */
sealed interface AccountContracts permits InventoryContracts, StatedContracts {
  /** None if the inventory lacks the entry's circuit. */
  List<ServiceHistory> of(LedgerEntry entry);
}
