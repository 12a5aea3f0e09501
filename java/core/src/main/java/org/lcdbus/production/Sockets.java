package org.lcdbus.production;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lcdbus.bus.Connection;
import org.lcdbus.error.InputException;
import org.lcdbus.production.SocketState.Status;

/** A station's sockets in their order, and whose turn it is. */
final class Sockets {
  private final List<Socket> all = new ArrayList<>();

  Sockets(List<Connection> planned, Fixture fixture) {
    Adapters.requireDistinct(planned.stream().map(Connection::device).toList());
    for (Connection each : planned) {
      int number = all.size() + 1;
      all.add(new Socket(number, each.device(), fixture.connect(number, each)));
    }
  }

  /** Opens every device and makes its lines idle, side by side and within a time. */
  void claim(Duration timeout) {
    Job job = Job.claim();
    List<Unit> units = all.stream().map(socket -> socket.unit("", "")).toList();
    new Batch(job, units, timeout, new Records(job, units, null, null))
        .run(
            result -> {
              if (result.verdict() != UnitVerdict.PASS) {
                get(result.number()).cannotOpen(result.detail());
              }
            });
  }

  List<Socket> all() {
    return all;
  }

  Socket get(int number) {
    if (number < 1 || number > all.size()) {
      throw new InputException("there is no socket " + number + "; give 1 to " + all.size());
    }
    return all.get(number - 1);
  }

  List<Socket> with(Status status) {
    return all.stream().filter(socket -> socket.is(status)).toList();
  }

  Optional<Socket> first(Predicate<Socket> test) {
    return all.stream().filter(test).findFirst();
  }

  boolean any(Status status) {
    return !with(status).isEmpty();
  }

  /** Takes back the last scan or skip. */
  void undo() {
    all.stream()
        .filter(socket -> socket.is(Status.SCANNED) || socket.is(Status.SKIPPED))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new InputException("there is no scan to take back"))
        .clear(Status.EMPTY);
  }

  void setInUse(int number, boolean inUse) {
    Socket socket = get(number);
    if (inUse && socket.is(Status.OFF)) {
      socket.clear(Status.EMPTY);
    } else if (!inUse && !socket.is(Status.OFF)) {
      if (socket.is(Status.SCANNED)) {
        throw new InputException("socket " + number + " has a scanned unit; undo the scan first");
      }
      if (with(Status.OFF).size() == all.size() - 1) {
        throw new InputException("socket " + number + " is the last one in use, so it stays on");
      }
      socket.clear(Status.OFF);
    }
  }

  /** Begins a batch. A socket that takes no part must not show a verdict from the last one. */
  void start() {
    all.stream().filter(Socket::isFree).forEach(socket -> socket.clear(Status.SKIPPED));
    with(Status.SCANNED).forEach(socket -> socket.move(Status.RUNNING));
  }

  void endSkips() {
    with(Status.SKIPPED).forEach(socket -> socket.clear(Status.EMPTY));
  }
}
