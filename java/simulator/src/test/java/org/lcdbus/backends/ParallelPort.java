package org.lcdbus.backends;

import java.nio.file.Path;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Wiring;

/** The port behind native/standins/ppdev.c. By default it is as fast as the shim must allow for. */
final class ParallelPort extends Device {
  private static final int MODE_PCSPP = 1;
  private static final int MODE_TRISTATE = 2;
  private static final int MODE_SAFEININT = 0x40;
  static final int ENXIO = 6;

  private final Path node;
  private final Wiring cable;
  private final boolean tristate;
  private Object owner;
  private boolean ownedAlone;
  private VirtualHardware.Port port;
  private boolean justRead;
  private long repeatedReads;

  ParallelPort(Path node, ModuleSpec module, boolean tristate) {
    this(node, module, Wiring.of("standard"), ",access=100ns", tristate);
  }

  /** Takes the settings that follow {@code sim:parport} in a simulator's address. */
  ParallelPort(Path node, ModuleSpec module, Wiring cable, String settings, boolean tristate) {
    super(
        Path.of(node + ".port"),
        Link.PARPORT,
        settings + (tristate ? "" : ",fault=no-tristate"),
        module);
    this.cable = cable;
    this.node = node;
    this.tristate = tristate;
  }

  Path node() {
    return node;
  }

  String address() {
    return node.toString();
  }

  /** Returns how many reads of the data lines came straight after another. */
  synchronized long repeatedReads() {
    return repeatedReads;
  }

  @Override
  Reply answer(Object handle, Request request) {
    boolean reads = request.call() == Request.Call.PORT_READ_DATA;
    repeatedReads += reads && justRead ? 1 : 0;
    justRead = reads;
    return switch (request.call()) {
      case PORT_MODES -> Reply.of(MODE_PCSPP | MODE_SAFEININT | (tristate ? MODE_TRISTATE : 0));
      case PORT_CLAIM -> claim(handle, request.value() != 0);
      case PORT_RELEASE -> {
        closed(handle);
        yield Reply.of(0);
      }
      case PORT_WRITE_DATA -> posted(port.writeData(request.value()));
      case PORT_WRITE_CONTROL -> posted(port.writeControl(request.value()));
      case PORT_REVERSE -> posted(port.setReversed(request.value() != 0));
      case PORT_READ_DATA -> Reply.of(port.readData());
      case PORT_READ_CONTROL -> Reply.of(port.readControl());
      default -> throw new IllegalArgumentException("not a call for a port");
    };
  }

  @Override
  void closed(Object handle) {
    if (handle.equals(owner)) {
      port.release();
      owner = null;
    }
  }

  /** A fresh connection to the simulator has its control register at 0Ch. */
  private Reply claim(Object handle, boolean alone) {
    if (owner != null) {
      return alone || ownedAlone ? Reply.of(-ENXIO) : Reply.none();
    }
    owner = handle;
    ownedAlone = alone;
    port = (VirtualHardware.Port) connect(cable);
    return Reply.of(0);
  }

  private static Reply posted(int result) {
    if (result == VirtualHardware.GONE) {
      throw new IllegalStateException("a write to a port that is not claimed");
    }
    return Reply.none();
  }
}
