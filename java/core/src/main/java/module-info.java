/** Drives parallel-bus LCD modules from a PC. Start at {@link org.lcdbus.Lcd}. */
module org.lcdbus.core {
  // Not transitive, or every module that uses this one would need the annotations to compile.
  requires static org.jspecify;
  requires transitive java.desktop;
  requires com.sun.jna;

  exports org.lcdbus;
  exports org.lcdbus.bus;
  exports org.lcdbus.cgram;
  exports org.lcdbus.check;
  exports org.lcdbus.display;
  exports org.lcdbus.doctor;
  exports org.lcdbus.error;
  exports org.lcdbus.font;
  exports org.lcdbus.frame;
  exports org.lcdbus.hd44780;
  exports org.lcdbus.image;
  exports org.lcdbus.module;
  exports org.lcdbus.ra8806a;
  exports org.lcdbus.player;
  exports org.lcdbus.production;
  exports org.lcdbus.ra8835;
  exports org.lcdbus.ra8863;
  exports org.lcdbus.selftest;
  exports org.lcdbus.tune;
  exports org.lcdbus.wiring;
  exports org.lcdbus.internal.settings to
      org.lcdbus.simulator;
  exports org.lcdbus.bus.internal.shim to
      org.lcdbus.simulator;
  exports org.lcdbus.wiring.internal to
      org.lcdbus.simulator;

  // JNA calls back into Java by reflection.
  opens org.lcdbus.bus.internal.shim to
      com.sun.jna;

  uses org.lcdbus.bus.internal.shim.SimulatorProvider;
}
