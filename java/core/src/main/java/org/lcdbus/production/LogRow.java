package org.lcdbus.production;

import java.time.Instant;
import java.util.Optional;

/**
 * What the counts need of a log's row.
 *
 * @param time empty if a spreadsheet has rewritten it
 * @param fault empty unless the unit failed
 */
record LogRow(
    Optional<Instant> time,
    String serial,
    String command,
    UnitVerdict verdict,
    String fault,
    String operator,
    String lot,
    boolean simulated) {}
