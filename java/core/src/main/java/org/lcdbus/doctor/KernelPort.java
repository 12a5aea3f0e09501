package org.lcdbus.doctor;

import java.util.List;
import java.util.Optional;

/** A parallel port that a kernel driver has found, as /proc/sys shows it to every user. */
record KernelPort(Tree tree, String name) {
  private static final String FOLDER = "/proc/sys/dev/parport/";

  static List<KernelPort> all(Tree tree) {
    return tree.list(FOLDER, "parport\\d+").stream()
        .map(name -> new KernelPort(tree, name))
        .toList();
  }

  String node() {
    return "/dev/" + name;
  }

  String number() {
    return name.substring("parport".length());
  }

  /**
   * Returns the base, if port I/O can reach it. The file has two bases in decimal, and 0 for none.
   * /proc/ioports would not serve, since it shows zeros to all but root.
   */
  Optional<Integer> base() {
    return Optional.of(file("base-addr").replaceFirst(" .*", ""))
        .filter(text -> text.matches("\\d{1,5}"))
        .map(Integer::valueOf)
        .filter(KernelPort::isBase);
  }

  /** The shim's rule, which keeps a slip away from the PC's own timers and controllers. */
  static boolean isBase(int address) {
    return address >= 0x100 && address <= 0xFFFC && address % 4 == 0;
  }

  /** The file lists the modes: PCSPP,TRISTATE,EPP. */
  boolean canRead() {
    return file("modes").contains("TRISTATE");
  }

  /** Returns the driver that has claimed the port just now, such as lp or ppdev0. */
  Optional<String> claimant() {
    return Optional.of(file("devices/active")).filter(driver -> !driver.matches("none|"));
  }

  boolean hasPrinterDriver() {
    return tree.has(FOLDER + name + "/devices/lp");
  }

  private String file(String file) {
    return tree.line(FOLDER + name + "/" + file);
  }
}
