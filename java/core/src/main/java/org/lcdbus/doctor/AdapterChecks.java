package org.lcdbus.doctor;

import java.util.List;
import org.lcdbus.bus.internal.shim.DeviceAddress;

/** One system's way to find the FTDI adapters, and what is wrong with each. */
interface AdapterChecks {
  List<Examination> all();

  /** Examines every adapter that opening the address could take. */
  List<Examination> examine(DeviceAddress address);

  /** Says that an adapter is not there, and names those that are. */
  Observation absent();

  /** Returns what else someone with no usable adapter should know. */
  default List<Observation> hints() {
    return List.of();
  }

  static Observation ambiguous(DeviceAddress address, int count) {
    return Observation.warning(
        Topic.SERIAL,
        address.text() + " fits " + count + " adapters",
        "lcdbus opens the first adapter that it finds. Give this adapter's own address to choose it.");
  }

  static Observation noAcbus() {
    return Observation.warning(
        Topic.WRONG_CHIP,
        "has no ACBUS",
        "Only a wiring on AD0-7 alone will do, such as lcdproc-ftdi-4bit. Wiring standard needs an FT232H or an FT2232H.");
  }
}
