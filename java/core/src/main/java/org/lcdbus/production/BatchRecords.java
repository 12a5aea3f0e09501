package org.lcdbus.production;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lcdbus.production.SocketState.Status;

/** Records one of a station's batches, and holds each verdict back until its row is in the log. */
final class BatchRecords {
  private final Records records;
  private final List<UnitResult> results = new ArrayList<>();
  private final List<Socket> waiting = new ArrayList<>();
  private List<String> problems = List.of();
  private boolean finished;

  /** Refuses a batch whose files cannot be written. */
  BatchRecords(StationFile file, List<Unit> units) {
    records = new Records(file.job(), units, file.log, file.junit.orElse(null));
  }

  void add(Socket socket, UnitResult result) {
    socket.tested(result, Status.UNRECORDED);
    waiting.add(socket);
    results.add(result);
    records.add(result);
  }

  /** Writes what is missing, and returns true when that completes the log. */
  boolean finish() {
    if (finished || results.isEmpty()) {
      return false;
    }
    results.sort(Comparator.comparingInt(UnitResult::number));
    problems = List.copyOf(records.finish(results));
    finished = results.stream().noneMatch(records::lacks);
    return finished;
  }

  /** Gives their verdicts to the sockets whose rows have reached the log since the last call. */
  List<UnitResult> takeLogged() {
    List<Socket> logged = waiting.stream().filter(each -> !records.lacks(each.result())).toList();
    waiting.removeAll(logged);
    logged.forEach(socket -> socket.move(Status.DONE));
    return logged.stream().map(Socket::result).toList();
  }

  List<String> problems() {
    return problems;
  }
}
