package org.lcdbus.ra8835;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Bus;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.display.internal.engine.Engine;
import org.lcdbus.display.internal.engine.Flips;
import org.lcdbus.display.internal.engine.GlyphMemory;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.engine.ShortRam;
import org.lcdbus.display.internal.engine.TextScreen;
import org.lcdbus.display.internal.gate.Flag;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Signal;

/** The open chip behind the public classes, and the sequences that set it up (sections 6 and 8). */
final class Chip implements Engine {
  /** In place of a layer's number: the picture that a GraphicDisplay shows. */
  static final int FIRST_PICTURE = 0;

  final Session session;
  final Registers registers;
  final Memory memory;
  final Glyphs glyphs;

  Optional<ShortRam> shortRam = Optional.empty();

  private final ModuleSpec module;
  private final Bus bus;
  private final Commands commands;
  private final @Nullable Flipper flipper;
  private final Probe probe;
  private Pages pages;
  private @Nullable Flag pause;

  /** Whether the layout is the user's own, which flashing must not change. */
  private boolean arranged;

  /** Opens the device, once the module is known to be one that can be driven. */
  Chip(Connection connection) {
    module = connection.module();
    Timing timing = Timing.of(module);
    boolean flipping = connection.writePolicy() == WritePolicy.FLIP;
    View view = firstView(module, module.ramBytes(), flipping);
    view.scan.checkWindow(connection);
    session = new Session(connection, timing.bus());
    session.scans(
        new Raster(
            view.scan, timing.memoryCycle(), true, view.scan.bytesPerLine() * view.scan.lines()));
    bus = session.bus();
    commands = new Commands(session, timing);
    probe = new Probe(bus, commands);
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

  /** Runs a public call that changes the chip. */
  void change(Runnable action) {
    session.supervisor().change(action);
  }

  /** Does not allocate. */
  void show(int layer, Frame frame) {
    PicturePage page = picture(layer);
    page.requireSize(frame);
    if (flipper != null && layer == FIRST_PICTURE) {
      flipper.show(view(), pages, frame);
    } else {
      page.show(frame);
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
    return session.supervisor().read("reading back", () -> picture(layer).readBack());
  }

  void arrange(Layout asked) {
    Layout layout = isFlipping() ? asked.flippable() : asked;
    change(
        () -> {
          int ram = view().map.ramBytes();
          adopt(
              glyphs
                  .image()
                  .map(image -> new Fitting(image, module, ram).view(layout))
                  .orElseGet(() -> new View(layout, module, ram)));
          pages.own();
          sendAll();
          arranged = true;
        });
  }

  @Override
  public Session session() {
    return session;
  }

  @Override
  public void initialise() {
    if (session.connection().keep()) {
      commands.resetDirection();
    } else {
      reset();
    }
  }

  @Override
  public Optional<String> probe() {
    return session.connection().keep() ? probe.cursorAnswer() : probe.answer();
  }

  @Override
  public void start() {
    boolean keep = session.connection().keep();
    View view = firstViewIn(keep ? module.ramBytes() : measureRam());
    if (view.layout().layers() == 1) {
      session.notice(
          module + " has too little RAM for text over a picture; it holds " + view.layout());
    }
    if (session.policy() == WritePolicy.GATED) {
      startGating(view);
    }
    session.checks().start(keep ? memory::commit : this::tryCheck);
    adopt(view);
    if (keep) {
      registers.display();
    } else {
      sendAll();
    }
  }

  @Override
  public long resetNanos() {
    return Timing.RESET_RECOVERY;
  }

  /** The chip may have been sent to sleep by a stray byte. */
  @Override
  public void restore() {
    commands.forgetCursor();
    startOscillator();
    sendAll();
  }

  /** SYSTEM SET turns the display off, but only until the other registers have been sent. */
  @Override
  public void refresh() {
    if (registers.romReplaced) {
      sendAll(); // the glyphs can only be written while the ROM is in use
    } else {
      registers.setUp();
      registers.display();
      rewrite();
    }
  }

  @Override
  public void commit() {
    memory.commit();
  }

  @Override
  public void relight() {
    commands.relight();
  }

  @Override
  public Optional<String> glyphDifference() {
    return glyphs.difference();
  }

  @Override
  public Optional<String> textDifference() {
    return pages.texts().stream().flatMap(page -> page.difference().stream()).findFirst();
  }

  @Override
  public Optional<String> pictureDifference() {
    return pages.pictures().stream().flatMap(page -> page.difference().stream()).findFirst();
  }

  @Override
  public void confirmSettings() {
    if (registers.takeUnconfirmedSystemSet()) {
      memory.checkPitch();
    }
    registers.repeat();
  }

  @Override
  public GlyphMemory glyphMemory(CgramImage image) {
    return new GlyphRam(this, image);
  }

  @Override
  public TextScreen text() {
    return pages.text().grid();
  }

  @Override
  public void clear() {
    pages.forEach(Page::clear);
  }

  @Override
  public void setOn(boolean on) {
    registers.on = on;
    registers.display();
  }

  /** Section 7-2-2. */
  @Override
  public void setAsleep(boolean asleep) {
    if (asleep) {
      commands.send(Commands.SLEEP_IN);
      bus.delay(view().scan.fallAsleepNanos());
      session.checks().flush();
    } else {
      startOscillator();
      registers.display();
    }
  }

  /** Sends the whole set-up, the glyphs and every page, with the glass blank meanwhile. */
  private void sendAll() {
    registers.setUpWithRom();
    rewrite();
  }

  private void rewrite() {
    glyphs.rewrite();
    pages.forEach(Page::rewrite);
    registers.display();
    memory.commit();
  }

  /** Goes to another layout of the engine's own choosing, and keeps what is shown. */
  void changeDefaultLayout(View next) {
    followScan(next);
    Pages old = pages;
    next.inherit(view());
    pages = new Pages(session, memory, glyphs, next);
    pages.own();
    pages.inherit(old);
    registers.view = next;
    sendAll();
    if (pages.pictures().size() < old.pictures().size()) {
      session.notice(
          module + " has too little RAM for the glyphs and a picture; it holds " + next.layout());
    }
  }

  private PicturePage picture(int layer) {
    return layer == FIRST_PICTURE ? pages.picture() : pages.picture(layer);
  }

  /** Takes the chip from any state to one in which its RAM can be used. */
  void reset() {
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

  /** The described RAM was large enough, so a RAM that holds no layout is the module's fault. */
  private View firstViewIn(int ramBytes) {
    try {
      return firstView(module, ramBytes, isFlipping());
    } catch (InputException e) {
      if (isFlipping()) {
        throw e;
      }
      throw new CheckException(
          String.format(
              Locale.ROOT,
              "%s has %d KiB of RAM, too little for its text; check its size, and whether address"
                  + " line A%d is dead",
              session.connection(),
              ramBytes / 1024,
              Integer.numberOfTrailingZeros(ramBytes)),
          e);
    }
  }

  private int measureRam() {
    int claimed = module.ramBytes();
    int found = bus.canRead() && session.connection().probe() ? probe.ramBytes(claimed) : claimed;
    if (found < claimed) {
      reset(); // a reset or a lost byte in mid-measurement looks like missing RAM too
      found = probe.ramBytes(claimed);
    }
    if (found < claimed) {
      shortRam = Optional.of(new ShortRam(found, 2 * found < claimed && probe.isMarked(2 * found)));
      session.notice(
          String.format(
              Locale.ROOT,
              "%s has %d KiB of RAM, not %d, and only that is used; correct the 'ram' line in its module file",
              module,
              found / 1024,
              claimed / 1024));
    }
    return found;
  }

  private void tryCheck() {
    commands.forgetCursor();
    memory.write(0, new byte[2], 0, 2);
    memory.commit();
  }

  private void startGating(View view) {
    session.requireStatus();
    registers.view = view;
    Flag flag = StatusFlag.find(session, registers);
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
  }
}
