package org.lcdbus.cli.io;

/** A command whose options picocli has filled in. */
public interface Subcommand {
  /** Does the work and prints one result, or throws. */
  void run(Printer printer);
}
