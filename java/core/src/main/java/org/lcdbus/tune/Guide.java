package org.lcdbus.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Traffic;
import org.lcdbus.bus.WritePolicy;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.display.internal.engine.Policies;
import org.lcdbus.display.internal.engine.Session;
import org.lcdbus.display.internal.gate.Raster;
import org.lcdbus.display.internal.gate.ScanWindow;
import org.lcdbus.display.internal.gate.WindowShift;
import org.lcdbus.error.InputException;
import org.lcdbus.tune.WindowSearch.Asking;
import org.lcdbus.tune.WindowSearch.Ended;

/**
 * Finds the widest window in which a panel shows no snow, and the best setting for that window, by
 * asking someone who watches the glass. It takes at most 15 answers unless they contradict each
 * other. Use it from one thread.
 *
 * <pre>{@code
 * try (Guide guide = new Sweep(connection).guide()) {
 *   while (guide.verdict().isEmpty()) {
 *     System.out.println(guide.show().text());
 *     do {
 *       guide.sendNoise();
 *     } while (keys.isEmpty());
 *     guide.answer(keys.remove() == 's' ? Guide.Answer.SNOW : Guide.Answer.CLEAN);
 *   }
 *   guide.result().ifPresent(new TunedFile(path, connection.module())::save);
 * }
 * }</pre>
 *
 * <p>The first question ignores the scan, to show what snow looks like. The second has the data
 * sheet's window. If that window has snow, up to three narrow windows look for a clean part. The
 * start and then the end are bisected, each edge is moved back by a margin, and the last question
 * confirms the result. After a contradiction, the search begins once more with twice the margins. A
 * wrong answer of snow makes the result narrower than it could be.
 *
 * <p>On simulated chips whose windows were 2.5 to 15 µs too narrow, the result gave no collision.
 * Its modelled rate was at least 82% of the rate with the true edges over an FT232H, and at least
 * 65% over a port, whose writes lie 3 µs apart. {@code GuideTest} prints these figures with {@code
 * -Dguide.cases=20 -Dguide.figures=true}.
 */
public final class Guide implements AutoCloseable {
  /** What the plain bands of the glass look like while the noise runs. */
  public enum Answer {
    SNOW,
    CLEAN
  }

  /** How a search ended. */
  public enum Verdict {
    /** There is a {@link Guide#result}. */
    FOUND,
    /** Even writes that ignore the scan looked clean, so no other answer would mean anything. */
    NO_SNOW_SEEN,
    /** The data sheet's window had snow, and so had each narrow part of it. */
    NEVER_CLEAN,
    /** Two searches each ended at a window that another answer ruled out. */
    CONTRADICTORY
  }

  /**
   * What is on the glass.
   *
   * @param number counts from 1
   * @param text a sentence or two on why it is shown
   * @param setting the registers and the window, in words
   */
  public record Question(int number, String text, String setting) {}

  /** Snow falls on the lines that are scanned meanwhile, so noise must outlast a whole scan. */
  private static final int SCANS_OF_NOISE = 2;

  private final Connection connection;
  private final Trials trials;
  private final List<Trial> settings;
  private final SnowCard card;
  private final List<Answer> answers = new ArrayList<>();
  private WindowSearch.State state;
  private @Nullable GraphicDisplay shown;
  private boolean hadNoise;
  private boolean toldOfLateStrobes;

  private Guide(Connection connection, Trials trials, List<Trial> settings) {
    this.connection = connection;
    this.trials = trials;
    this.settings = settings;
    this.card = new SnowCard(connection.module().width(), connection.module().height());
    this.state = WindowSearch.after(settings, answers);
  }

  /**
   * Checks, without touching the hardware, that a cable can gate.
   *
   * @throws InputException naming the wire that it lacks
   */
  public static void requireGate(Connection connection) {
    refuse(Policies.whyNoGate(connection));
  }

  private static void refuse(Optional<String> whyNoGate) {
    if (whyNoGate.isPresent()) {
      throw new InputException("tuning by eye needs gated writes, but " + whyNoGate.get());
    }
  }

  static Guide start(Connection connection, Trials trials, Range range) {
    requireGate(connection);
    GraphicDisplay first = trials.open(WritePolicy.IMMEDIATE);
    try {
      List<Trial> settings = settings(first, connection, range);
      Trial roomiest = WindowSearch.roomiest(settings);
      if (roomiest.bytesPerLine() == 0) {
        throw new InputException(
            "not one byte fits between the scan lines from "
                + range
                + " on this link; allow a lower frame rate, use a faster link, or use the blanked policy");
      }
      trials.run(roomiest); // refuses a wrong clock or a dead gate before anyone is asked
      return new Guide(connection, trials, settings);
    } catch (RuntimeException e) {
      throw trials.restoreAfter(e);
    }
  }

  /** Returns the settings in the range with the data sheet's window, and closes the display. */
  private static List<Trial> settings(GraphicDisplay lcd, Connection connection, Range range) {
    try (lcd) {
      Session session = Session.of(lcd);
      refuse(session.whyNoGate());
      Raster raster = session.raster().orElseThrow();
      return Shortlist.inRange(connection.module(), raster, session.measureBursts(raster), range)
          .stream()
          .map(trial -> trial.with(WindowShift.NONE))
          .toList();
    }
  }

  /**
   * Opens the module afresh for the present question, and draws a band of noise above two plain
   * ones. Call it again to repeat the question.
   *
   * @throws IllegalStateException once there is a {@link #verdict}
   */
  public Question show() {
    Probe probe = probe();
    putAway();
    GraphicDisplay lcd =
        trials.open(probe.trial(), probe.isGated() ? WritePolicy.GATED : WritePolicy.IMMEDIATE);
    shown = lcd;
    if (probe.isGated()) {
      trials.gateOf(lcd); // blanked writes would look clean in any window
    }
    card.show(lcd);
    return new Question(
        answers.size() + 1,
        probe.text(),
        probe.trial().withRate() + ", " + (probe.isGated() ? window(probe.trial()) : "not gated"));
  }

  /**
   * Sends noise for two scans of the glass or more. Snow lasts one scan, so call this again and
   * again until the answer comes.
   *
   * @throws IllegalStateException unless the question has been {@link #show shown}
   */
  public void sendNoise() {
    GraphicDisplay lcd = shown;
    if (lcd == null) {
      throw new IllegalStateException("no question is on the glass; call show first");
    }
    double left = SCANS_OF_NOISE * 1e9 / probe().trial().frameRateHertz();
    while (left > 0) {
      Traffic cost = card.show(lcd);
      left -= Math.max(cost.nanos(), 1);
      if (cost.lateStrobes() > 0 && !toldOfLateStrobes) {
        toldOfLateStrobes = true;
        connection
            .notices()
            .accept(
                "pauses in the host make some bytes late, which gives a stray fleck in any window; count only steady snow");
      }
    }
    hadNoise = true;
  }

  /**
   * Takes the answer to the question that is shown. After the last one it times the result.
   *
   * @throws IllegalStateException if no {@link #sendNoise noise} was sent for this question
   */
  public void answer(Answer answer) {
    if (!hadNoise) {
      throw new IllegalStateException("there was nothing to judge; call show and sendNoise first");
    }
    answers.add(answer);
    advance();
    if (state instanceof Ended end && end.found().isPresent()) {
      state = new Ended(end.verdict(), end.found().map(trials::run));
    }
  }

  /** Takes the last answer back, even after a verdict. It returns false if there is none. */
  public boolean undo() {
    if (answers.isEmpty()) {
      return false;
    }
    answers.remove(answers.size() - 1);
    advance();
    return true;
  }

  /**
   * Takes the {@link #answers} of a search that was left, with the same module, link and range. An
   * answer that would end the search is dropped with all after it, so the last word is the eye's.
   */
  public void resume(List<Answer> earlier) {
    answers.clear();
    for (Answer answer : earlier) {
      answers.add(answer);
      if (WindowSearch.after(settings, answers) instanceof Ended) {
        answers.remove(answers.size() - 1);
        break;
      }
    }
    advance();
  }

  /** Returns the answers that stand, in their order. */
  public List<Answer> answers() {
    return List.copyOf(answers);
  }

  /** Returns how the search ended, or nothing while there is a question. */
  public Optional<Verdict> verdict() {
    return state instanceof Ended end ? Optional.of(end.verdict()) : Optional.empty();
  }

  /** Returns the setting that was found, whose {@link Trial#module} has the window's keys. */
  public Optional<Trial> result() {
    return state instanceof Ended end ? end.found() : Optional.empty();
  }

  /** Returns a few sentences on what was found, or on why nothing was and what to do. */
  public String reason() {
    if (!(state instanceof Ended end)) {
      return "The search was stopped before its end.";
    }
    return switch (end.verdict()) {
      case FOUND -> describe(end.found().orElseThrow());
      case NO_SNOW_SEEN ->
          "You saw no snow even from writes that ignore the scan, so the glass cannot tell one window from another. If it looks that clean in use, keep the immediate policy.";
      case NEVER_CLEAN ->
          "No window that was tried was clean. Check the oscillator setting and the cable, try a lower frame rate, or use the blanked policy.";
      case CONTRADICTORY ->
          "The answers contradicted each other twice. If the snow comes and goes, close other programs and tune again, or use the blanked policy.";
    };
  }

  /** Gives the module its own setting again, and shows a border. */
  @Override
  public void close() {
    try {
      putAway();
    } catch (RuntimeException e) {
      throw trials.restoreAfter(e);
    }
    trials.restore();
  }

  private String describe(Trial found) {
    return String.format(
        Locale.ROOT,
        "%s is clean with %s: %s. It gives %.1f updates a second (%s).",
        found.withRate(),
        found.scan.shift(),
        window(found),
        found.updatesPerSecond(),
        connection.isSimulated() ? Source.MODELLED : Source.MEASURED);
  }

  private static String window(Trial trial) {
    ScanWindow window = trial.scan.window();
    return String.format(
        Locale.ROOT,
        "a window from %.1f to %.1f us of the %.1f us pause",
        window.opens() / 1e3,
        window.closes() / 1e3,
        window.pause() / 1e3);
  }

  private Probe probe() {
    if (state instanceof Asking asking) {
      return asking.probe();
    }
    throw new IllegalStateException("the search has ended, and has no more questions");
  }

  private void advance() {
    state = WindowSearch.after(settings, answers);
    putAway();
  }

  private void putAway() {
    GraphicDisplay lcd = shown;
    shown = null;
    hadNoise = false;
    if (lcd != null) {
      lcd.close();
    }
  }
}
