package org.lcdbus.player;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcdbus.display.GraphicDisplay;
import org.lcdbus.error.InputException;
import org.lcdbus.image.FrameSource;

/**
 * Plays frames in constant memory. While the caller's thread has one frame on the wire, a second
 * thread reads and plans the next.
 *
 * <pre>{@code
 * Player player = new Player().rate(30).dropToNewest(true);
 * player.play(lcd, FrameSource.open(System.in, "camera", Conversion.to(320, 240)));
 * System.out.println(player.statistics());
 * }</pre>
 *
 * <p>Set a player up before it plays. Its timetable and statistics run on from one {@link #play} to
 * the next. Other threads may call {@link #stop} and {@link #statistics}.
 */
public final class Player {
  private static final double LEAST_RATE = 0.0001;
  private static final double GREATEST_RATE = 1_000_000;

  private final Timetable timetable = new Timetable();
  private final Clock clock;
  private final Counters counters;
  private Upkeep upkeep = Upkeep.NONE;
  private boolean dropping;
  private boolean grey;
  private Consumer<Duration> listener = stay -> {};
  private @Nullable Handover playing;
  private boolean stopped;

  /** Makes a player that shows every frame, for as long as the frame's own delay. */
  public Player() {
    this(Clock.SYSTEM);
  }

  Player(Clock clock) {
    this.clock = clock;
    this.counters = new Counters(clock);
  }

  /**
   * Paces to a rate, in place of the frames' own delays. The time spent on one frame comes out of
   * the wait for the next. A late frame moves the timetable, so no burst follows a stall.
   */
  public Player rate(double framesPerSecond) {
    if (!(framesPerSecond >= LEAST_RATE && framesPerSecond <= GREATEST_RATE)) {
      throw new InputException(
          "a rate of "
              + framesPerSecond
              + " frames a second is out of range; give 0.0001 to 1000000");
    }
    timetable.setPeriod(Duration.ofNanos(Math.round(1e9 / framesPerSecond)));
    return this;
  }

  /**
   * Skips a frame when a newer one is ready before its turn on the wire. A live source is then read
   * as fast as it delivers, and a {@linkplain FrameSource#isRecorded recorded} one keeps to its
   * timetable. The last frame is always shown.
   */
  public Player dropToNewest(boolean drop) {
    dropping = drop;
    return this;
  }

  /** Shows each {@link FrameSource#greyFrame}, which only an RA8806A can. */
  public Player grey(boolean grey) {
    this.grey = grey;
    return this;
  }

  /**
   * Sits out device errors. After one, the player tries to {@linkplain GraphicDisplay#refresh
   * restore} the display at once, and then at intervals that double from 50 ms to 2 s. It goes on
   * with the frame that failed. The connection's notices tell of the error and of the recovery. If
   * the cable reads, an outage lasts until the picture reads back right, because an adapter may be
   * back before its module has power.
   *
   * @param patience how long one outage may last before {@link #play} throws, from 1 ms to 365 days
   */
  public Player reconnect(Duration patience) {
    upkeep = upkeep.withPatience(patience);
    return this;
  }

  /**
   * {@linkplain GraphicDisplay#refresh Refreshes} the display periodically, which repairs what
   * interference or a dip in the power has done unnoticed. It goes on while the source is silent
   * and while a frame stays.
   *
   * @param period from the end of one scrub to the start of the next, from 1 ms to 365 days
   */
  public Player scrub(Duration period) {
    upkeep = upkeep.withScrubPeriod(period);
    return this;
  }

  /**
   * Names what runs on the playing thread after each frame. It gets the time for which that frame
   * is to stay, or zero if the next may follow at once. It may use the display, to verify it say,
   * and what it sends is left out of the statistics. If it meets a device error and the player
   * {@linkplain #reconnect reconnects}, it runs again for the same frame.
   */
  public Player onFrame(Consumer<Duration> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Plays a source to its end and closes it. If the source fails, the frames before the failure are
   * shown and then its exception is thrown. If the play ends while the source waits for input, its
   * {@code close} is called from another thread to end that wait, and again once it has ended. Java
   * cannot end a read from {@code System.in} or from a child process, so the reader, a daemon
   * thread, then stays until the next byte or the end of the stream.
   *
   * <p>The display may be a program's own wrapper. Frames are then not planned ahead, times are the
   * host's, and the player's own notices go to the {@code org.lcdbus} system logger.
   *
   * @return false if {@link #stop} or an interrupt ended it early
   */
  public boolean play(GraphicDisplay display, FrameSource source) {
    Surroundings around;
    Handover handover;
    try {
      Optional<String> noGrey = grey ? display.module().whyNoGrey() : Optional.empty();
      if (noGrey.isPresent()) {
        throw new InputException(noGrey.get());
      }
      around = Surroundings.of(display);
      handover = begin();
    } catch (RuntimeException e) {
      source.close();
      throw e;
    }
    Policy policy = Policy.of(dropping, source.isRecorded());
    ReaderThread reader = null;
    try {
      around.lookahead().ifPresent(ahead -> ahead.onWire(handover::planned));
      reader =
          new ReaderThread(
              new ReadAhead(
                  source,
                  handover,
                  around.lookahead().orElse(null),
                  timetable,
                  policy,
                  grey,
                  clock));
      return showAll(display, around, handover, policy);
    } finally {
      around.lookahead().ifPresent(ahead -> ahead.onWire(() -> {}));
      handover.stop();
      if (reader != null) {
        reader.end();
      }
      end();
    }
  }

  /**
   * Ends this and any later {@link #play} after the frame under way, even if the source is silent
   * or the device is away.
   */
  public synchronized void stop() {
    stopped = true;
    if (playing != null) {
      playing.stop();
    }
  }

  /** Returns the figures so far. */
  public Statistics statistics() {
    return counters.snapshot();
  }

  private boolean showAll(
      GraphicDisplay display, Surroundings around, Handover handover, Policy policy) {
    Reconnector reconnector = new Reconnector(display, around, handover, upkeep, counters, clock);
    boolean paced = policy != Policy.KEEP_TIME;
    while (reconnector.awaitFrame()) {
      long turn = paced ? timetable.turn(clock.now(), /* catchUp= */ false) : clock.now();
      long outages = counters.reconnections;
      if (!reconnector.sleepUntil(turn)) {
        break;
      }
      Slot slot = handover.take();
      long ready = policy == Policy.EVERY_RECORDED ? turn : slot.ready;
      if (!reconnector.persist(() -> counters.show(display, around.simulated(), slot, ready))) {
        break;
      }
      if (paced) {
        // A frame that an outage held up still gets its time on the glass.
        timetable.book(counters.reconnections == outages ? turn : clock.now(), slot.delay);
      }
      handover.planned();
      if (!reconnector.persist(() -> listener.accept(timetable.stay(slot.delay)))) {
        break;
      }
    }
    return handover.finish();
  }

  private synchronized Handover begin() {
    if (playing != null) {
      throw new IllegalStateException("this player is playing; use one player for each display");
    }
    playing = new Handover(clock);
    if (stopped) {
      playing.stop();
    }
    return playing;
  }

  private synchronized void end() {
    playing = null;
  }
}
