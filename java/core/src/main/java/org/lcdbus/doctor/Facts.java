package org.lcdbus.doctor;

import java.nio.file.Path;
import java.util.Optional;

/** What the doctor cannot read from a file. */
interface Facts {
  String user();

  /** As {@code os.arch} has it. */
  String architecture();

  Runtime.Version java();

  /** Returns the binding's name, or throws what loading the shim threw. */
  String binding();

  /** Returns the shim's complaint if it cannot use libftdi1. */
  Optional<String> whyNoLibftdi();

  boolean hasSimulator();

  /** Tells whether this process may read and write a node, by its mode or its access list. */
  boolean mayOpen(Path node);
}
