/** Answers {@code sim:} addresses. Start at {@link org.lcdbus.sim.Simulator}. */
module org.lcdbus.simulator {
  requires static org.jspecify;
  requires transitive org.lcdbus.core;

  exports org.lcdbus.sim;

  provides org.lcdbus.bus.internal.shim.SimulatorProvider with
      org.lcdbus.sim.internal.Provider;
}
