package org.lcdbus.display.internal.gate;

/** How a chip signals the pause in its scan. The fields are as in {@link org.lcdbus.bus.Gate}. */
public record Flag(boolean a0, int mask, boolean highWhenOpen, boolean held) {}
