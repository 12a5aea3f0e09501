package org.lcdbus.sim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Names;
import org.lcdbus.sim.internal.link.TransientFault;
import org.lcdbus.wiring.Link;

/** What can be made wrong with a simulator. */
enum Fault {
  /** The cable ends in nothing. */
  NO_MODULE,
  /** The module's R/W is tied low, whatever the wiring says. */
  RW_TIED_LOW,
  /** The port drives pins 2-9 whatever it is told. */
  NO_TRISTATE,
  /** While the port drives pins 2-9, its data register reads the latch and not the pins. */
  READS_LATCH,
  /** The FT232H's clock commands take their time but leave AD0 alone. */
  NO_CLOCK,
  /** Another spelling of the variant of this name. */
  D6_INVERTED,
  /** The chip's status never shows ready. */
  STAYS_BUSY,
  /** The RA8863 now and then takes three machine cycles over a byte. */
  HESITATES;

  static Fault parse(String name) {
    List<String> names = Arrays.stream(values()).map(Fault::toString).toList();
    if (!names.contains(name)) {
      List<String> all = new ArrayList<>(names);
      Arrays.stream(TransientFault.values()).map(TransientFault::toString).forEach(all::add);
      all.addAll(List.of("db3-low", "db3-high", "db3-open", "db3-db4", "a9-dead", "cell-1f0-low"));
      throw new InputException("unknown fault '" + name + "'; " + Names.advice(name, all));
    }
    return values()[names.indexOf(name)];
  }

  boolean canComeAndGo() {
    return this == STAYS_BUSY || this == HESITATES;
  }

  boolean appliesTo(Link link) {
    return link == Link.PARPORT ? this != NO_CLOCK : this != NO_TRISTATE && this != READS_LATCH;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
