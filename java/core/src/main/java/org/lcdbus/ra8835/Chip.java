package org.lcdbus.ra8835;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.internal.engine.Flips;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Flag;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.error.CheckException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Signal;

/**
 * The open chip behind the public classes: start-up, sleep, recovery and the guard on each call.
 */
final class Chip {
  /** In place of a layer's number: the picture that a GraphicDisplay shows. */
  static final int FIRST_PICTURE = 0;

  final Session session;
  final Registers registers;
  final Memory memory;
  final Glyphs glyphs;

  private final ModuleSpec module;
  private final Bus bus;
  private final Commands commands;
  private final @Nullable Flipper flipper;
  private final Runnable recovery = this::recover;
  private Pages pages;
  private boolean asleep;
  private @Nullable Flag pause;

  /** Whether the layout is the user's own, which flashing must not change. */
  private boolean arranged;

  /** Opens the device, once the module is known to be one that can be driven. */
  Chip(Connection connection, Timing timing) {
    module = connection.module();
    boolean flipping = connection.writePolicy() == WritePolicy.FLIP;
    View view = firstView(module, module.ramBytes(), flipping);
    session = new Session(connection, timing.bus());
    session.scans(
        new Raster(
            view.scan, timing.memoryCycle(), true, view.scan.bytesPerLine() * view.scan.lines()));
    bus = session.bus();
    commands = new Commands(session, timing);
    registers = new Registers(commands, view);
    memory = new Memory(session, commands, registers);
    glyphs = new Glyphs(new Rom(module.controller()), memory, registers);
    pages = new Pages(session, memory, glyphs, view);
    flipper = flipping ? new Flipper(memory, new Flips(session)) : null;
    if (session.policy() == WritePolicy.BLANKED) {
      commands.blankForAccess();
    }
  }

  private static View firstView(ModuleSpec module, int ramBytes, boolean flipping) {
    return flipping ? View.firstFlippable(module, ramBytes) : View.first(module, ramBytes);
  }

  void start() {
    Probe probe = new Probe(bus, commands);
    session.start(this::initialise, probe::answer, () -> turnOn(probe));
  }

  View view() {
    return registers.view;
  }

  Pages pages() {
    return pages;
  }

  boolean isArranged() {
    return arranged;
  }

  boolean isFlipping() {
    return flipper != null;
  }

  boolean isAsleep() {
    return asleep;
  }

  /** Runs a public call that changes the chip. The action checks its arguments before it queues. */
  void change(Runnable action) {
    session.run(
        () -> {
          prepare();
          action.run();
          memory.commit();
          settle();
        });
  }

  /**
   * Runs a public call that reads the RAM. It mends only what a failed link has left, so that a
   * fault stays in view.
   */
  <T> T inspect(String purpose, Supplier<T> action) {
    return session.call(
        () -> {
          session.requireReading(purpose);
          requireAwake();
          if (memory.linkHasFailed()) {
            recover();
          }
          return action.get();
        });
  }

  /** Does not allocate. */
  void show(int layer, Frame frame) {
    session.enter();
    try {
      PicturePage page = picture(layer);
      page.requireSize(frame);
      prepare();
      if (flipper != null && layer == FIRST_PICTURE) {
        flipper.show(view(), pages, frame);
      } else {
        page.show(frame);
      }
      settle();
    } finally {
      session.exit();
    }
  }

  void invalidate() {
    session.run(
        () -> {
          pages.picture().invalidate();
          if (isFlipping()) {
            pages.pictures().forEach(PicturePage::invalidate);
          }
        });
  }

  Frame readBack(int layer) {
    return inspect("reading back", () -> picture(layer).readBack());
  }

  void verify() {
    inspect(
        "verifying",
        () -> {
          try {
            pages.forEach(Page::verify);
            verifyGlyphs();
            session.checks().requireIntact();
          } catch (CheckException e) {
            memory.setTrusted(false);
            throw e;
          }
          return this;
        });
  }

  void arrange(Layout asked) {
    Layout layout = isFlipping() ? asked.flippable() : asked;
    session.run(
        () -> {
          prepare();
          int ram = view().map.ramBytes();
          View view =
              glyphs
                  .image()
                  .map(image -> new Fitting(image, module, ram).view(layout))
                  .orElseGet(() -> new View(layout, module, ram));
          adopt(view);
          arranged = true;
          settle();
        });
  }

  void sleep() {
    session.run(
        () -> {
          if (!asleep) {
            asleep = true;
            commands.send(Commands.SLEEP_IN);
            bus.delay(view().scan.fallAsleepNanos());
            memory.flush();
          }
        });
  }

  void wake() {
    session.run(
        () -> {
          if (asleep) {
            startOscillator();
            registers.display();
            memory.commit();
            asleep = false;
            settle();
            prepare();
          }
        });
  }

  /** After a failure, sends everything again before going on. */
  void prepare() {
    requireAwake();
    if (!memory.isTrusted()) {
      recover();
    }
  }

  /** SYSTEM SET turns the display off, but only until the other registers have been sent. */
  void refresh() {
    session.run(
        () -> {
          requireAwake();
          if (!memory.isTrusted()) {
            recover();
          } else if (registers.romReplaced) {
            restore(); // the glyphs can only be written while the ROM is in use
          } else {
            registers.setUp();
            registers.display();
            rewrite();
          }
          settle();
        });
  }

  /** Ends a call that has changed the chip. If a proof has failed, it sends everything again. */
  void settle() {
    session.checks().mend(recovery);
  }

  /** The chip may have been reset or powered up just now, or sent to sleep by a stray byte. */
  void recover() {
    session.checks().startAfresh();
    commands.forgetCursor();
    memory.setTrusted(false);
    bus.delay(Timing.RESET_RECOVERY);
    startOscillator();
    restore();
  }

  /** Sends the whole set-up, the glyphs and every page, with the glass blank meanwhile. */
  private void restore() {
    registers.setUpWithRom();
    rewrite();
  }

  private void rewrite() {
    glyphs.rewrite();
    pages.forEach(Page::rewrite);
    registers.display();
    memory.commit();
    memory.setTrusted(true);
  }

  /** Goes to another layout of the engine's own choosing, and keeps what is shown. */
  void changeDefaultLayout(View next) {
    followScan(next);
    Pages old = pages;
    next.inherit(view());
    pages = new Pages(session, memory, glyphs, next);
    pages.inherit(old);
    registers.view = next;
    restore();
    if (pages.pictures().size() < old.pictures().size()) {
      session.notice(
          module + " has too little RAM for the glyphs and a picture; it holds " + next.layout());
    }
  }

  private void verifyGlyphs() {
    Optional<String> difference = glyphs.difference();
    if (difference.isPresent()) {
      throw new CheckException(
          String.format(
              "%s does not hold its glyphs: %s. Check the cable, and the module's clock and RAM size",
              session.connection(), difference.get()));
    }
  }

  private PicturePage picture(int layer) {
    return layer == FIRST_PICTURE ? pages.picture() : pages.picture(layer);
  }

  private void requireAwake() {
    if (asleep) {
      // Section 7-2-2.
      throw new IllegalStateException(session.connection() + " is asleep; wake its screen first");
    }
  }

  void initialise() {
    if (bus.pins().has(Signal.RES)) {
      bus.reset(Timing.RESET_PULSE);
    }
    // Even with no pulse from us, /RES may just have risen: a port's first claim moves its pins.
    bus.delay(Timing.RESET_RECOVERY);
    startOscillator(); // an earlier program may have left the chip asleep
    registers.setUp();
  }

  /** The sheet does not say how long the crystal takes, so it gets the time it has at power-up. */
  private void startOscillator() {
    registers.wake();
    bus.delay(Timing.RESET_RECOVERY);
  }

  private void turnOn(Probe probe) {
    int claimed = module.ramBytes();
    int found = bus.canRead() && session.connection().probe() ? probe.ramBytes(claimed) : claimed;
    if (found < claimed) {
      initialise(); // a reset or a lost byte in mid-measurement looks like missing RAM too
      found = probe.ramBytes(claimed);
    }
    if (found < claimed) {
      session.notice(
          String.format(
              Locale.ROOT,
              "%s has %d KiB of RAM, not %d, and only that is used; correct its ram line",
              module,
              found / 1024,
              claimed / 1024));
    }
    View view = firstView(module, found, isFlipping());
    if (view.layout().layers() == 1) {
      session.notice(
          String.format(
              Locale.ROOT,
              "%s has too little RAM for text over a picture; it holds %s",
              module,
              view.layout()));
    }
    if (session.policy() == WritePolicy.GATED) {
      startGating(view);
    }
    session.checks().start(this::tryProof);
    adopt(view);
    settle();
  }

  private void tryProof() {
    commands.forgetCursor();
    memory.write(0, new byte[2], 0, 2);
    memory.commit();
  }

  private void startGating(View view) {
    session.requireStatus();
    registers.view = view;
    Flag flag = StatusFlag.find(session, registers);
    registers.systemSet(view.scan);
    commands.gateBy(session.startGating(commands.timing().memoryCycle(), flag, view.scan.window()));
    pause = flag;
  }

  private void followScan(View next) {
    if (pause != null) {
      session.gating().orElseThrow().follow(pause, next.scan.window());
    }
  }

  private void adopt(View view) {
    followScan(view);
    double rate = view.scan.frameRateHertz();
    if (module.tcr().isPresent()) {
      view.scan.surprise(module).ifPresent(session::notice);
    } else if (rate < module.frameRateHertz()) {
      session.notice(
          String.format(
              Locale.ROOT,
              "%s is scanned at %.0f Hz, not %d, as its oscillator allows no more; it may flicker",
              module,
              rate,
              module.frameRateHertz()));
    }
    pages = new Pages(session, memory, glyphs, view);
    registers.view = view;
    restore();
  }
}
