package org.lcdbus.cli.io;

/** A command whose options picocli has filled in. */
public interface Subcommand {
  /** The last line of a command's help. */
  String STATUSES =
      "%nExit status: 0 done, 1 a check failed, 2 bad usage or input, 3 device error.";

  /** Does the work and prints one result, or throws. */
  void run(Printer printer);
}
