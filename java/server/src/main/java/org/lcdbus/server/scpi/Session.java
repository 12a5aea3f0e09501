package org.lcdbus.server.scpi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.panel.Status;

/** What the instrument remembers for one connection. */
final class Session {
  /** The questionable condition: the device has failed, and is not back yet. */
  static final int LINK_DOWN = 512;

  final Instrument panel;
  final Status.Identity identity;
  final Response response;
  final Settings settings = new Settings();
  final StatusModel status = new StatusModel();

  private final Handover handover;
  private Handover.@Nullable Claim claim;
  private @Nullable FontResult font;
  private long outagesSeen;

  Session(Instrument panel, Response response, Handover handover) {
    this.panel = panel;
    this.response = response;
    this.handover = handover;
    identity = panel.identity();
    outagesSeen = panel.reconnections();
    claim = handover.claim();
  }

  /** From now on, this connection sees only its own errors and results. */
  void standAlone() {
    claim = null;
  }

  /** Returns the status for a query, which on a new connection has what earlier ones left. */
  StatusModel reported() {
    if (claim != null) {
      claim.moveTo(status);
    }
    return status;
  }

  int linkCondition() {
    return panel.isConnected() ? 0 : LINK_DOWN;
  }

  /** Latches any outage that began since the last look. */
  void pollLink() {
    boolean connected = panel.isConnected();
    long outages = panel.reconnections() + (connected ? 0 : 1);
    if (outages > outagesSeen) {
      outagesSeen = outages;
      status.questionable.raise(LINK_DOWN);
    }
  }

  void clearStatus() {
    pollLink();
    status.clear();
    handover.clearStatus();
  }

  FontResult font() {
    return Objects.requireNonNullElse(font, claim == null ? FontResult.NONE : claim.font());
  }

  void setFont(FontResult result) {
    font = result;
  }

  /** Leaves what the client has not read to its next connection. */
  void end() {
    handover.leave(status, font);
  }
}
