package org.lcdbus.production;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;

/** The local times of day at which a station's counts start again. With none, they never do. */
record Shifts(List<LocalTime> starts) {
  private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3])[:.]([0-5]\\d)");

  static Shifts parse(String text) {
    return new Shifts(Stream.of(text.split("[,; ]+")).map(Shifts::time).toList());
  }

  /** Returns when the shift began that is under way at a time. */
  Optional<Instant> start(ZonedDateTime now) {
    return starts.stream()
        .flatMap(start -> Stream.of(now.with(start), now.minusDays(1).with(start)))
        .filter(start -> !start.isAfter(now))
        .map(ZonedDateTime::toInstant)
        .max(Comparator.naturalOrder());
  }

  private static LocalTime time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new InputException("'" + text + "' is not a time of day; write 06:00, 14:00, 22:00");
    }
    return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
  }
}
