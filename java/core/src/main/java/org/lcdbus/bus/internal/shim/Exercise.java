package org.lcdbus.bus.internal.shim;

/**
 * A group of an FT232H's commands that the module cannot see, in the order in which they run.
 *
 * @param lowSets how many of 80h
 * @param highSets how many of 82h
 * @param pulses of the clock; up to 8 are one 8Eh
 * @param period of each pulse, in nanoseconds
 */
public record Exercise(int lowSets, int highSets, int pulses, int period) {}
