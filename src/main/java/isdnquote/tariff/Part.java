package isdnquote.tariff;

import isdnquote.core.ServiceKind;

/** A stretch of the tariff that is on file whole or not at all. */
public record Part(String id, ServiceKind service, String section, String title) {}
