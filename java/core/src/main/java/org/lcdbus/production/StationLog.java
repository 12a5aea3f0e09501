package org.lcdbus.production;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.lcdbus.error.InputException;

/** What a station knows of its log. All counts come from there, so a restart changes none. */
final class StationLog {
  private final LogReader reader;
  private final Shifts shifts;
  private final boolean simulated;
  private LogReport whole = new LogReport(List.of(), 0);
  private LogReport shift = whole;
  private Optional<Instant> shiftStart = Optional.empty();

  /** Starts the log if there is none, and refuses one that cannot take rows. */
  StationLog(StationFile file) {
    Records.check(file.job(), file.log);
    reader = new LogReader(file.log);
    shifts = file.shifts;
    simulated = file.sockets().get(0).isSimulated();
    count(reader.read());
  }

  /** Takes in the new rows, other stations' too. */
  void refresh() {
    try {
      count(reader.read());
    } catch (InputException keptAsItWas) {
      // The next write starts a log that was moved away, or says what is wrong with this one.
    }
  }

  Optional<UnitVerdict> lastVerdict(String serial) {
    return whole.lastVerdict(serial, simulated);
  }

  LogReport shift() {
    return shift;
  }

  Optional<Instant> shiftStart() {
    return shiftStart;
  }

  private void count(LogReport report) {
    whole = report.counting(simulated);
    shiftStart = shifts.start(ZonedDateTime.now(ZoneId.systemDefault()));
    shift = shiftStart.map(whole::since).orElse(whole);
  }
}
