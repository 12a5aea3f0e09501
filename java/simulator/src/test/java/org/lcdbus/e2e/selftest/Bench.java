package org.lcdbus.e2e.selftest;

import java.lang.ref.Reference;
import org.lcdbus.e2e.Cables;
import org.lcdbus.e2e.Rig;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.selftest.Check;
import org.lcdbus.selftest.SelfTest;
import org.lcdbus.selftest.SelfTestReport;

/** Each controller on each width of bus, with a small panel and a small RAM. */
enum Bench {
  RA8835("ra8835-64x32", 0, 8),
  RA8863("ra8863-64x32", 0, 8),
  RA8806A("ra8806a-64x32", 0, 8),
  RA8806A_ON_4("ra8806a-64x32", 0, 4),
  HD44780("hd44780-16x2", 0, 8),
  RW1063_ON_4("rc0802a1", 4, 4);

  private final String name;
  final int firstLine;
  final int lines;

  Bench(String name, int firstLine, int lines) {
    this.name = name;
    this.firstLine = firstLine;
    this.lines = lines;
  }

  static Check last(SelfTestReport report) {
    return report.checks().get(report.checks().size() - 1);
  }

  ModuleSpec module() {
    ModuleSpec module = ModuleSpec.of(name);
    return this == RA8835 || this == RA8863 ? module.with("ram", "2 KiB") : module;
  }

  Rig rig(String device) {
    Rig rig = Rig.of(module(), device);
    return lines == 4 ? rig.with(connection -> connection.withWiring(Cables.FOUR_BITS)) : rig;
  }

  SelfTestReport run(String device) {
    Rig rig = rig(device);
    try {
      return SelfTest.run(rig.connection());
    } finally {
      Reference.reachabilityFence(rig); // the address is good only as long as the simulator lives
    }
  }
}
