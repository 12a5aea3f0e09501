package org.lcdbus.cli.io;

import java.util.List;

/** What the command line needs of the operating system. */
interface Host {
  Host CURRENT = of(System.getProperty("os.name", ""));

  Terminal terminal();

  /** Returns the arguments as they were typed, given those that the JVM made of them. */
  String[] arguments(String[] decoded);

  /** Returns the files that an argument means, where no shell has expanded it. */
  List<String> expand(String argument);

  /** Says why a name is no path. */
  String whyNoPath(String name);

  /** Returns examples of a parallel port's address, each with a comma and a space after it. */
  String portExamples();

  private static Host of(String name) {
    return name.startsWith("Windows") ? new WindowsHost() : new UnixHost(name.startsWith("Mac"));
  }
}
