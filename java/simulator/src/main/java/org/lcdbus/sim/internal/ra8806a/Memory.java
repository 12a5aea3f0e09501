package org.lcdbus.sim.internal.ra8806a;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.lcdbus.sim.internal.bus.RamFaults;

/** The two layers and the CGRAM. */
final class Memory {
  static final int LAYERS = 2;
  static final int CGRAM_BYTES = 512;

  private final Layer[] layers;
  private final byte[] cgram = new byte[CGRAM_BYTES];
  private final BooleanSupplier cgramInReach;
  private RamFaults faults = new RamFaults();

  Memory(Random random, BooleanSupplier cgramInReach) {
    this.cgramInReach = cgramInReach;
    layers = new Layer[] {new Layer(random), new Layer(random)};
    random.nextBytes(cgram);
  }

  void applyFaults(RamFaults faults) {
    this.faults = faults;
    for (int layer = 0; layer < LAYERS; layer++) {
      layers[layer].applyFaults(faults, layer * Layer.BYTES);
    }
  }

  /** Returns DDRAM1 for 0 and DDRAM2 for 1. */
  Layer layer(int layer) {
    return layers[layer];
  }

  int readCgram(int address) {
    return cgramInReach.getAsBoolean() ? cgram[faults.address(address)] & 0xFF : 0;
  }

  void writeCgram(int address, int value) {
    if (cgramInReach.getAsBoolean()) {
      int cell = faults.address(address);
      cgram[cell] = faults.stored(LAYERS * Layer.BYTES + cell, value);
    }
  }

  /** Returns DDRAM1, DDRAM2 and the CGRAM, in that order. */
  byte[] copy() {
    return ByteBuffer.allocate(LAYERS * Layer.BYTES + CGRAM_BYTES)
        .put(layers[0].copy())
        .put(layers[1].copy())
        .put(cgram)
        .array();
  }
}
