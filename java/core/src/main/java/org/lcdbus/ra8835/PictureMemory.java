package org.lcdbus.ra8835;

import org.lcdbus.display.internal.engine.BusCosts;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.Shadow;
import org.lcdbus.display.internal.gate.Gating;
import org.lcdbus.display.internal.plan.Costs;

/** The RAM of one page of picture, as the planner reaches it. */
final class PictureMemory implements Shadow.Memory {
  private final Session session;
  private final Memory memory;
  private final View view;
  private final int layer;
  private final int page;

  PictureMemory(Session session, Memory memory, View view, int layer, int page) {
    this.session = session;
    this.memory = memory;
    this.view = view;
    this.layer = layer;
    this.page = page;
  }

  @Override
  public Costs costs() {
    BusCosts bus = session.costs();
    Timing timing = memory.timing();
    int jump = bus.interruption(4, timing.commandCycle(), 4); // CSRW, its address and MWRITE
    int turn = bus.interruption(2, timing.commandCycle(), 1); // CSRDIR down, and right again
    int scroll = bus.interruption(11, timing.commandCycle(), 2);
    Costs spans =
        session
            .gating()
            .map(Gating::costs)
            .orElse(Costs.of(bus.stream(timing.memoryCycle()), jump));
    return spans.withBlocks(spans.span(), Costs.NEVER, turn).withScroll(scroll);
  }

  @Override
  public int spareRows() {
    return view.map.spareRows(layer);
  }

  @Override
  public void resendOrigin() {
    if (spareRows() > 0) {
      memory.resendScroll();
    }
  }

  @Override
  public void origin(int row) {
    memory.scroll(layer, row);
  }

  @Override
  public void span(byte[] picture, int offset, int length) {
    memory.write(address(offset), picture, offset, length);
  }

  @Override
  public void block(byte[] picture, int x, int y, int width, int height) {
    int offset = y * view.geometry.pitch() + x;
    memory.writeColumn(address(offset), picture, offset, height);
  }

  @Override
  public void commit() {
    memory.commit();
  }

  @Override
  public void read(byte[] bytes) {
    memory.read(address(0), bytes);
  }

  @Override
  public int address(int offset) {
    return view.pageAddress(layer, page) + offset;
  }
}
