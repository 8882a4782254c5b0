package isdnquote.audit.ledger;

/** One charge of one circuit, in whatever month. The key is empty for rows that name no circuit. */
public record CircuitUsoc(String circuitKey, String usoc) {}
