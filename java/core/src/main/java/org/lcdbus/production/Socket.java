package org.lcdbus.production;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.internal.timing.HeldDevice;
import org.lcdbus.internal.settings.PlainText;
import org.lcdbus.production.SocketState.Status;

/** One of a station's sockets, with its open device and the unit that is in it. */
final class Socket {
  private record State(
      int number,
      String device,
      Status status,
      String serial,
      Optional<UnitVerdict> earlier,
      Optional<UnitResult> result,
      String word,
      String remark)
      implements SocketState {}

  final int number;
  private final String device;
  private final HeldDevice held = new HeldDevice();
  private final Connection connection;
  private Status status = Status.EMPTY;
  private String serial = "";
  private Optional<UnitVerdict> earlier = Optional.empty();
  private @Nullable UnitResult result;

  /** Why the device could not be opened at the start, until a unit has tried it again. */
  private String trouble = "";

  Socket(int number, String device, Connection connection) {
    this.number = number;
    this.device = device;
    this.connection = held.applyTo(connection);
  }

  boolean is(Status wanted) {
    return status == wanted;
  }

  /** Tells whether the socket has yet to have its turn for the coming batch. */
  boolean isFree() {
    return status == Status.EMPTY || status == Status.DONE;
  }

  String serial() {
    return serial;
  }

  UnitResult result() {
    return Objects.requireNonNull(result);
  }

  Unit unit(String operator, String lot) {
    return new Unit(number, serial, device, connection, operator, lot);
  }

  /** Returns the notice that this unit has been tested before, if it has. */
  Optional<String> retest() {
    return earlier.map(verdict -> "RETEST, after " + verdict);
  }

  void cannotOpen(String reason) {
    trouble = reason;
  }

  void load(String scanned, Optional<UnitVerdict> lastVerdict) {
    clear(Status.SCANNED);
    serial = scanned;
    earlier = lastVerdict;
  }

  /** Forgets the unit. */
  void clear(Status next) {
    status = next;
    serial = "";
    earlier = Optional.empty();
    result = null;
  }

  void move(Status next) {
    status = next;
  }

  void tested(UnitResult found, Status next) {
    result = found;
    status = next;
    trouble = "";
  }

  void close() {
    held.close();
  }

  SocketState state() {
    Optional<UnitResult> shown = Optional.ofNullable(is(Status.DONE) ? result : null);
    return new State(number, device, status, serial, earlier, shown, word(), remark(shown));
  }

  private String word() {
    return switch (status) {
      case EMPTY -> trouble.isEmpty() ? "EMPTY" : "NO ADAPTER";
      case SCANNED -> "READY";
      case RUNNING -> "TESTING";
      case UNRECORDED -> "NOT LOGGED";
      case DONE -> result().verdict().name();
      case SKIPPED, OFF, LOOK -> status.name();
    };
  }

  private String remark(Optional<UnitResult> shown) {
    List<String> parts = new ArrayList<>(List.of(is(Status.OFF) ? "" : trouble));
    shown
        .filter(unit -> unit.verdict() != UnitVerdict.PASS)
        .ifPresent(unit -> parts.add(unit.detail()));
    shown.flatMap(UnitResult::retried).ifPresent(first -> parts.add("the flash was retried"));
    shown.ifPresent(unit -> parts.addAll(unit.notices()));
    parts.removeIf(part -> part.isEmpty() || retest().equals(Optional.of(part)));
    return PlainText.of(String.join(". ", parts));
  }
}
