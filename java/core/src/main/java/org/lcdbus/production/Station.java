package org.lcdbus.production;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.PlainText;
import org.lcdbus.production.SocketState.Status;
import org.lcdbus.production.StationState.Phase;

/**
 * An operator's loop on a production line: scan, run, verdict, next. The devices stay open while
 * units are swapped. A batch starts, on a thread of its own, once every socket has had its turn.
 *
 * <p>A verdict is shown only when its row is on the disk, so a station that is killed loses no
 * finished unit. Any thread may call any method. What does not suit the {@link StationState#phase}
 * is refused with an {@link InputException}, and changes nothing.
 */
public final class Station implements AutoCloseable {
  private static final int LONGEST_TEXT = 200;

  /** What a batch may need beyond its timeout, for stopping and for the log's lock. */
  private static final Duration SLACK = Duration.ofSeconds(30);

  private final StationFile file;
  private final Fixture fixture;
  private final Consumer<UnitResult> listener;
  private final Sockets sockets;
  private final StationLog log;
  private String operator;
  private String lot;
  private @Nullable Batch running;
  private @Nullable BatchRecords records;
  private boolean closed;
  private volatile StationState state;

  private Station(StationFile file, Fixture fixture, Consumer<UnitResult> listener) {
    this.file = file;
    this.fixture = fixture;
    this.listener = listener;
    this.operator = file.operator;
    this.lot = file.lot;
    this.sockets = new Sockets(file.sockets(), fixture);
    this.log = new StationLog(file);
    sockets.claim(file.timeout);
    this.state = snapshot();
  }

  /**
   * Reads the log and opens the devices. A device that is absent is shown in its socket's state,
   * and tried again for each unit.
   *
   * @param listener gets each unit's result once it is in the log. It runs while the station is
   *     locked, so it should be quick.
   * @throws InputException if two sockets may be one device, or the log cannot be written
   */
  public static Station open(StationFile file, Fixture fixture, Consumer<UnitResult> listener) {
    return new Station(file, fixture, listener);
  }

  /** Returns the state, and never waits. */
  public StationState state() {
    return state;
  }

  /**
   * Obeys a line from a scanner or a keyboard: {@code pass}, {@code fail [REASON]}, {@code skip},
   * {@code undo}, {@code run}, {@code off N}, {@code on N}, {@code operator NAME}, {@code lot
   * NAME}, or else a serial number. An empty line does nothing.
   */
  public void enter(String line) {
    OperatorWords.obey(this, line);
  }

  /** Gives the next socket its unit. A serial number that is in the log makes this a retest. */
  public synchronized void scan(String scanned) {
    String serial = text(scanned);
    String refused = "'" + PlainText.of(serial) + "' ";
    require(refused + "was not taken", Phase.SCAN);
    if (serial.isEmpty()) {
      throw new InputException("the serial number is empty; scan it again");
    }
    Optional<Pattern> misfit =
        file.serialPattern.filter(pattern -> !pattern.matcher(serial).matches());
    if (misfit.isPresent()) {
      throw new InputException(
          refused + "does not fit the pattern " + misfit.get() + "; scan again");
    }
    for (Socket other : sockets.with(Status.SCANNED)) {
      if (other.serial().equals(serial)) {
        throw new InputException(
            refused + "is already in socket " + other.number + "; scan the next unit");
      }
    }
    log.refresh();
    sockets.get(state.current().orElseThrow()).load(serial, log.lastVerdict(serial));
    runIfFull();
  }

  /** Leaves the next socket out of this batch. */
  public synchronized void skip() {
    require("nothing was skipped", Phase.SCAN);
    sockets.get(state.current().orElseThrow()).clear(Status.SKIPPED);
    runIfFull();
  }

  /** Takes back the last scan or skip of a batch that has not started. */
  public synchronized void undo() {
    require("nothing was taken back", Phase.SCAN, Phase.READY);
    sockets.undo();
    state = snapshot();
  }

  /** Leaves a socket out of every batch from now on, or puts it back. */
  public synchronized void setInUse(int socket, boolean inUse) {
    require("socket " + socket + " was not changed", Phase.SCAN, Phase.READY);
    sockets.setInUse(socket, inUse);
    runIfFull();
  }

  /** Names the operator in the records of batches that have not started. */
  public synchronized void operator(String name) {
    operator = text(name);
    state = snapshot();
  }

  /** Names the lot in the records of batches that have not started. */
  public synchronized void lot(String name) {
    lot = text(name);
    state = snapshot();
  }

  /**
   * Starts the batch with the units scanned so far. If the log was blocked, it tries that again.
   */
  public synchronized void run() {
    if (state.phase() == Phase.BLOCKED) {
      settle();
      if (state.phase() == Phase.BLOCKED) {
        throw new InputException(String.join("; ", state.problems()));
      }
      return;
    }
    require("no batch was started", Phase.SCAN, Phase.READY);
    startBatch();
  }

  /** Says that the glass in the current socket is right. */
  public void pass() {
    judge(JobResult.of(UnitVerdict.PASS, Faults.LOOK + "passed by the operator"));
  }

  /** Says that the glass in the current socket is wrong. The reason may be empty. */
  public void fail(String reason) {
    String words = text(reason);
    judge(
        JobResult.of(UnitVerdict.FAIL, Faults.LOOK + (words.isEmpty() ? Faults.NO_REASON : words)));
  }

  /** Waits until no batch is running, which the station's timeout bounds, and returns the state. */
  public synchronized StationState await() {
    long deadline = System.nanoTime() + file.timeout.plus(SLACK).toNanos();
    try {
      while (running != null && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return state;
  }

  /**
   * Frees the devices. Running units get a second to finish. Those that have no verdict then, or
   * still need their look, are logged as errors. Units that were only scanned are not logged.
   */
  @Override
  public synchronized void close() {
    boolean interrupted = Thread.interrupted(); // the flag would close the log's channel
    closed = true;
    try {
      if (running != null) {
        running.stop();
        await();
      }
      for (Socket socket : sockets.with(Status.LOOK)) {
        records()
            .add(
                socket,
                socket
                    .result()
                    .and(
                        JobResult.error(
                            "the station stopped before the look; run the unit again")));
      }
      settle();
    } finally {
      sockets.all().forEach(Socket::close);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void runIfFull() {
    boolean full = sockets.first(Socket::isFree).isEmpty();
    try {
      if (full && sockets.any(Status.SCANNED)) {
        startBatch();
      } else if (full) {
        sockets.endSkips();
      }
    } finally {
      state = snapshot();
    }
  }

  private void startBatch() {
    List<Unit> units =
        sockets.with(Status.SCANNED).stream().map(socket -> socket.unit(operator, lot)).toList();
    if (units.isEmpty()) {
      throw new InputException("no unit has been scanned; scan one first");
    }
    records = new BatchRecords(file, units);
    Batch batch =
        new Batch(file.job(), units, file.timeout, new Records(file.job(), units, null, null))
            .load(unit -> fixture.load(unit.number(), unit.serial()))
            .inspect(fixture::inspect);
    units.forEach(
        unit -> sockets.get(unit.number()).retest().ifPresent(text -> batch.note(unit, text)));
    running = batch;
    sockets.start();
    state = snapshot();
    Thread thread = new Thread(() -> work(batch), "lcdbus-station");
    thread.setDaemon(true);
    thread.start();
  }

  private void work(Batch batch) {
    try {
      batch.run(this::tested);
    } finally {
      synchronized (this) {
        running = null;
        notifyAll();
        settle();
      }
    }
  }

  private synchronized void tested(UnitResult result) {
    Socket socket = sockets.get(result.number());
    if (file.looks && result.verdict().compareTo(UnitVerdict.FAIL) < 0) {
      socket.tested(result, Status.LOOK);
    } else {
      records().add(socket, result);
    }
    announce();
  }

  private synchronized void judge(JobResult look) {
    require("there is no glass to judge", Phase.LOOK);
    Socket socket = sockets.get(state.current().orElseThrow());
    records().add(socket, socket.result().and(look));
    settle();
  }

  private BatchRecords records() {
    return Objects.requireNonNull(records);
  }

  /** Completes the records, if all units of the batch have their verdicts. */
  private void settle() {
    if (records != null && running == null && !sockets.any(Status.LOOK) && records.finish()) {
      sockets.endSkips();
    }
    announce();
  }

  private void announce() {
    List<UnitResult> logged = records == null ? List.of() : records.takeLogged();
    log.refresh();
    state = snapshot();
    logged.forEach(this::tell);
  }

  /** A listener that throws must not cost the other units of the batch their rows. */
  private void tell(UnitResult result) {
    try {
      listener.accept(result);
    } catch (RuntimeException e) {
      System.getLogger("org.lcdbus")
          .log(System.Logger.Level.WARNING, "a station's listener failed", e);
    }
  }

  private StationState snapshot() {
    Optional<Socket> current = Optional.empty();
    Phase phase;
    if (running != null) {
      phase = Phase.RUNNING;
    } else if (closed) {
      phase = Phase.CLOSED;
    } else if (sockets.any(Status.LOOK)) {
      phase = Phase.LOOK;
      current = sockets.first(socket -> socket.is(Status.LOOK));
    } else if (sockets.any(Status.UNRECORDED)) {
      phase = Phase.BLOCKED;
    } else {
      current = sockets.first(Socket::isFree);
      phase = current.isPresent() ? Phase.SCAN : Phase.READY;
    }
    return new Snapshot(
        phase,
        sockets.all().stream().map(Socket::state).toList(),
        current.map(socket -> OptionalInt.of(socket.number)).orElse(OptionalInt.empty()),
        records == null ? List.of() : records.problems(),
        operator,
        lot,
        log.shift(),
        log.shiftStart());
  }

  private void require(String refusal, Phase... phases) {
    if (!List.of(phases).contains(state.phase())) {
      throw new InputException(refusal + ". " + state.prompt());
    }
  }

  private static String text(String typed) {
    String text = Serials.trim(typed);
    if (text.length() > LONGEST_TEXT) {
      throw new InputException(
          "the line is over " + LONGEST_TEXT + " characters; scan or type it again");
    }
    return text;
  }
}
