package org.lcdbus.server.panel;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.TextDisplay;
import org.lcdbus.error.CheckException;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.selftest.SelfTest;
import org.lcdbus.selftest.SelfTestReport;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.common.Alias;
import org.lcdbus.server.panel.Sent.Part;
import org.lcdbus.server.panel.Stage.Step;
import org.lcdbus.server.web.Options;
import org.lcdbus.server.web.Refusal;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Signal;

/**
 * What a client can ask of a panel, by any protocol and from any thread. Each request is decoded
 * and checked before it takes its turn at the display. It fails with one of the library's
 * exceptions, or with a {@link Refusal} if the server is too busy.
 */
public final class Instrument implements AutoCloseable {
  /** What every change takes: to read it back, and to wait one scan. */
  public static final List<String> CHANGE_OPTIONS = List.of("verify", "wait");

  public static final List<String> PICTURE_OPTIONS =
      List.of(
          "fit", "dither", "invert", "rotate", "grey", "gray", "size", "order", "fps", "loop",
          "drop", "text", "verify", "wait");

  public static final List<String> FONT_OPTIONS =
      List.of(
          "chars",
          "range",
          "skip-missing",
          "store",
          "size",
          "charset",
          "array",
          "order",
          "first",
          "header",
          "invert",
          "widths");

  private final ModuleSpec module;
  private final @Nullable Simulator simulator;
  private final Alias alias;
  private final SharedDisplay shared;
  private final Stage stage;
  private final @Nullable Twin twin;
  private final Tally tally = new Tally();
  private final Lanes lanes = new Lanes();

  /** An animation holds all its frames while it waits for its turn. */
  private final Semaphore animations = new Semaphore(2);

  private final Status.Identity identity;
  private final long frameNanos;
  private final boolean litAtOpen;
  private volatile boolean displayOn = true;
  private volatile boolean backlightOn;
  private volatile LongConsumer observer = revision -> {};

  /**
   * Opens the display.
   *
   * @param upkeep sets how it reconnects and scrubs
   */
  public Instrument(Connection connection, Consumer<SharedDisplay> upkeep) {
    module = connection.module();
    simulator = connection.isSimulated() ? Simulator.of(connection.device()) : null;
    stage = new Stage(simulator);
    twin = simulator == null ? new Twin(connection) : null;
    litAtOpen = connection.backlight();
    backlightOn = litAtOpen;
    alias =
        new Alias(
            simulator == null ? connection.device() : simulator.address(), connection.device());
    Consumer<String> kept = tally::notice;
    Consumer<String> notices = kept.andThen(connection.notices());
    Connection opened =
        connection
            .withDevice(alias.opened())
            .withStrictAddress(true)
            .withNotices(notice -> notices.accept(alias.asTyped(notice)));
    shared = alias.run(() -> SharedDisplay.open(opened));
    try {
      upkeep.accept(shared);
      identity = shared.call(lcd -> identify(connection, lcd));
      frameNanos =
          shared.call(lcd -> lcd instanceof GraphicDisplay graphic ? graphic.fullFrameNanos() : 0L);
    } catch (RuntimeException e) {
      shared.close();
      throw e;
    }
  }

  /** Shows a picture or an animation under any text. It takes the {@link #PICTURE_OPTIONS}. */
  public Done show(byte[] file, Options options) {
    long began = System.nanoTime();
    if (!identity.graphic()) {
      throw new InputException(module + " shows only characters; send text or a pattern");
    }
    List<Step> steps = new ArrayList<>();
    boolean grey = Reel.isGrey(options, module);
    if (grey && options.text("text").isPresent()) {
      throw new InputException("grey takes both layers, so it leaves none for text; turn grey off");
    }
    options.text("text").ifPresent(text -> steps.add(textStep(text.lines().toList())));
    Reel reel = lanes.picture(file, () -> Reel.decode(file, options, grey, module, frameNanos));
    Part part = grey ? Part.EVERYTHING : Part.PICTURE;
    int others = steps.size();
    for (Reel.Still still : reel.stills()) {
      steps.add(new Step(still.draw(), sent -> sent.with(part, still.draw()), still.stay()));
    }
    boolean animated = reel.stills().size() > 1;
    if (animated && !animations.tryAcquire()) {
      throw new Refusal(Refusal.BUSY, "other animations are waiting; try again in a moment");
    }
    try {
      return change(began, steps, others, reel.notices(), options);
    } finally {
      animations.release(animated ? 1 : 0);
    }
  }

  /** Shows a pattern in place of the picture and the text. */
  public Done pattern(TestPattern pattern, Options options) {
    return change(Step.of(Part.EVERYTHING, pattern::showOn), options);
  }

  /** Replaces all the text. */
  public Done text(List<String> rows, Options options) {
    return change(textStep(rows), options);
  }

  /** Replaces one row of text, counting from 0. */
  public Done row(int row, String text, Options options) {
    Consumer<TextDisplay> action = lcd -> lcd.showRow(row, text);
    return change(new Step(action, sent -> sent.withRow(row, action), 0), options);
  }

  /** Blanks the picture and the text. */
  public Done clear(Options options) {
    return change(Step.of(Part.EVERYTHING, TextDisplay::clear), options);
  }

  public Done setDisplay(boolean on, Options options) {
    Step step = Step.of(Part.DISPLAY, lcd -> lcd.setOn(on));
    Consumer<TextDisplay> action =
        lcd -> {
          displayOn = on; // which the engine restores even if this call fails
          lcd.setOn(on);
        };
    return change(new Step(action, step.noted(), 0), options);
  }

  public Done setBacklight(boolean on, Options options) {
    Consumer<TextDisplay> action =
        lcd -> {
          lcd.setBacklight(on);
          backlightOn = on;
        };
    return change(new Step(action, sent -> sent, 0), options);
  }

  /**
   * Reads everything back, and returns the revision that it matches.
   *
   * @throws CheckException at the first difference
   */
  public long verify() {
    return call(
        lcd -> {
          lcd.verify();
          return stage.state().revision();
        });
  }

  /** Flashes a font's glyphs. It takes the {@link #FONT_OPTIONS}. */
  public FlashReport flash(byte[] file, Options options) {
    CgramImage image = lanes.font(() -> Glyphs.decode(file, options, module));
    return call(
        lcd -> {
          FlashReport report = lcd.flash(image);
          stage.note(
              sent ->
                  report.verdict() == Verdict.FAIL
                      ? sent
                      : sent.with(Part.FONT, twin -> twin.flash(image)));
          return report;
        });
  }

  /** Tests the module, which loses its content and glyphs. A sound one then shows the test card. */
  public SelfTestReport selfTest() {
    return meanwhile(
        () -> {
          SelfTestReport report = restart(connection -> SelfTest.run(connection, Duration.ZERO));
          if (report.verdict() != Verdict.FAIL) {
            pattern(TestPattern.CARD, Options.NONE);
          }
          return report;
        });
  }

  /** Names the device as the user did, in the detail of a self-test's check. Errors already do. */
  public String asTyped(String detail) {
    return alias.asTyped(detail);
  }

  /** Opens the display afresh: blank, on, and with no glyphs. */
  public void reset() {
    meanwhile(
        () -> {
          restart(connection -> connection);
          return call(TextDisplay::module);
        });
  }

  /** Returns the simulator's glass, or on a real device a drawing of what was sent. */
  public View view() {
    if (simulator != null) {
      return meanwhile(() -> new View(simulator.image(), stage.state().revision(), true));
    }
    return Objects.requireNonNull(twin).view(stage);
  }

  public Status.Identity identity() {
    return identity;
  }

  /** Tells whether the device worked when it was last used. */
  public boolean isConnected() {
    return shared.isConnected();
  }

  public long reconnections() {
    return shared.reconnections();
  }

  public boolean isDisplayOn() {
    return displayOn;
  }

  public boolean isBacklightOn() {
    return backlightOn;
  }

  public boolean isSimulated() {
    return simulator != null;
  }

  /** Returns at once, whatever the display is doing. It sorts the latest 1,024 latencies. */
  public Status status() {
    return new Status(
        identity,
        shared.isConnected(),
        displayOn,
        backlightOn,
        stage.state().revision(),
        shared.reconnections(),
        shared.scrubs(),
        tally.activity(System.nanoTime()),
        tally.notices());
  }

  /** Gives the simulator, if there is one, to an action between two requests. */
  public <T> Optional<T> withSimulator(Function<Simulator, T> action) {
    return Optional.ofNullable(simulator).map(held -> meanwhile(() -> action.apply(held)));
  }

  /** Has each change that succeeds give its revision to an observer, before its turn ends. */
  public void afterEachChange(LongConsumer observer) {
    this.observer = observer;
  }

  /** Lets the request under way end, and frees the device. The picture stays. */
  @Override
  public void close() {
    try (twin) {
      shared.close();
    }
  }

  private <T> T restart(Function<Connection, T> borrower) {
    stage.note(sent -> Sent.NOTHING);
    displayOn = true;
    backlightOn = litAtOpen;
    return shared.lend(borrower);
  }

  private static Step textStep(List<String> rows) {
    return Step.of(Part.TEXT, lcd -> lcd.show(rows));
  }

  private Done change(Step step, Options options) {
    return change(System.nanoTime(), List.of(step), 0, List.of(), options);
  }

  /** Of the steps, {@code others} do not count as frames. */
  private Done change(
      long began, List<Step> steps, int others, List<String> notices, Options options) {
    Stage.Manner manner = Stage.Manner.of(options);
    Stage.Cost cost =
        call(
            lcd -> {
              Stage.Cost run = stage.run(lcd, steps, manner);
              observer.accept(run.revision());
              return run;
            });
    tally.updated(began, cost.ended());
    String timing = simulator == null ? "measured" : "modelled";
    return new Done(
        cost.revision(),
        cost.steps() - others,
        manner.verify(),
        cost.nanos() / 1000,
        timing,
        notices);
  }

  private <T> T call(Function<TextDisplay, T> action) {
    try {
      return alias.run(() -> shared.call(action));
    } catch (DeviceException | CheckException e) {
      tally.failed();
      throw e;
    }
  }

  private <T> T meanwhile(Supplier<T> action) {
    return alias.run(() -> shared.meanwhile(action));
  }

  private static Status.Identity identify(Connection connection, TextDisplay lcd) {
    ModuleSpec module = connection.module();
    return new Status.Identity(
        Objects.requireNonNullElse(Instrument.class.getPackage().getImplementationVersion(), "0"),
        module.name(),
        module.controller().name(),
        lcd instanceof GraphicDisplay,
        module.width(),
        module.height(),
        lcd.columns(),
        lcd.rows(),
        connection.device(),
        connection.wiring().name(),
        connection.isSimulated(),
        lcd.canRead(),
        connection.pins().has(Signal.BACKLIGHT),
        lcd.scanTime().toNanos() / 1000,
        Stream.of(TestPattern.values()).map(TestPattern::toString).toList());
  }
}
