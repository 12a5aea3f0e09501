package org.lcdbus.sim.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import org.lcdbus.error.InputException;
import org.lcdbus.sim.internal.link.TransientFault;
import org.lcdbus.wiring.Link;

/**
 * A transient fault as it is written, such as {@code unplugged@40}.
 *
 * @param after the port accesses or USB bytes that go well first, if any are given
 */
record ScheduledFault(TransientFault fault, OptionalLong after) {
  /** Returns nothing for a fault of another kind. */
  static Optional<ScheduledFault> parse(String text, Link link) {
    String[] parts = text.split("@", 2);
    Optional<TransientFault> found =
        Arrays.stream(TransientFault.values())
            .filter(one -> one.toString().equals(parts[0]))
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    if (!found.get().appliesTo(link)) {
      throw new InputException(parts[0] + " means nothing to sim:" + link + "; leave it out");
    }
    if (parts.length == 1) {
      return Optional.of(new ScheduledFault(found.get(), OptionalLong.empty()));
    }
    if (!parts[1].matches("[0-9]{1,18}")) {
      throw new InputException(
          "'" + text + "' needs a count after the @, as in " + parts[0] + "@40");
    }
    return Optional.of(new ScheduledFault(found.get(), OptionalLong.of(Long.parseLong(parts[1]))));
  }
}
