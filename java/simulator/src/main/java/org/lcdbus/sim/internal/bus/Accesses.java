package org.lcdbus.sim.internal.bus;

/** How often the host sampled a chip's output, and how many write strobes it ended. */
public record Accesses(long reads, long writes) {}
