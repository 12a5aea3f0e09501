package org.lcdbus.server.scpi;

import org.jspecify.annotations.Nullable;

/**
 * What connections had not read when they ended. It serves clients such as {@code lxi scpi}, which
 * connect anew for each command. Any thread may use it.
 */
final class Handover {
  private final StatusModel unread = new StatusModel();
  private FontResult font = FontResult.NONE;
  private long deposits;

  /** What one connection may take: that which was left before it began. */
  final class Claim {
    private final long seen = deposits;
    private final FontResult fontThen = font;

    void moveTo(StatusModel heir) {
      synchronized (Handover.this) {
        if (deposits == seen) {
          unread.moveTo(heir);
        }
      }
    }

    FontResult font() {
      return fontThen;
    }
  }

  synchronized Claim claim() {
    return new Claim();
  }

  synchronized void leave(StatusModel status, @Nullable FontResult result) {
    if (status.moveTo(unread)) {
      deposits++;
    }
    if (result != null) {
      font = result;
    }
  }

  synchronized void clearStatus() {
    unread.clear();
  }
}
