package org.lcdbus.server.scpi;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.web.Uploads;

/**
 * The open connections, each with a thread. A new one begins only when those whose clients have
 * left are done. So a client that connects for each command has its commands run in order.
 */
final class Clients {
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final long LOOK_MILLIS = 20;
  private static final long STOP_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final Instrument panel;
  private final Uploads uploads;
  private final Limits limits;
  private final Handover handover = new Handover();
  private final List<Client> open = new CopyOnWriteArrayList<>();
  private boolean closed;

  Clients(Instrument panel, Uploads uploads, Limits limits) {
    this.panel = panel;
    this.uploads = uploads;
    this.limits = limits;
  }

  /** Serves a connection, or returns false if there is no room. One thread calls it. */
  boolean admit(SocketChannel channel) throws IOException, InterruptedException {
    List<Client> leaving = open.stream().filter(client -> client.wire.isFinishing()).toList();
    if (open.size() >= limits.connections() && !leaving.isEmpty()) {
      await(leaving.subList(0, 1));
    }
    synchronized (this) {
      if (closed || open.size() >= limits.connections()) {
        return false;
      }
      Client client = new Client(new Wire(channel, limits), leaving);
      open.add(client);
      client.thread.start();
      return true;
    }
  }

  /** Gives the commands under way two seconds, and runs no others. */
  void close() throws InterruptedException {
    synchronized (this) {
      closed = true;
    }
    open.forEach(client -> client.wire.stop());
    long deadline = System.nanoTime() + STOP_NANOS;
    try {
      for (Client client : open) {
        TimeUnit.NANOSECONDS.timedJoin(client.thread, deadline - System.nanoTime());
      }
    } finally {
      open.forEach(client -> client.thread.interrupt());
    }
  }

  private static void await(List<Client> leaving) throws InterruptedException {
    long deadline = System.nanoTime() + LONGEST_WAIT_NANOS;
    for (Client client : leaving) {
      while (client.thread.isAlive()
          && client.wire.isFinishing()
          && deadline - System.nanoTime() > 0) {
        client.thread.join(LOOK_MILLIS);
      }
    }
  }

  private final class Client {
    private final Wire wire;
    private final Thread thread = new Thread(this::serve, "lcdbus-scpi");
    private List<Client> earlier;

    Client(Wire wire, List<Client> earlier) {
      this.wire = wire;
      this.earlier = earlier;
      thread.setDaemon(true);
    }

    private void serve() {
      try (wire) {
        try {
          await(earlier);
          earlier = List.of(); // or a run of short connections would keep them all in memory
          new Conversation(wire, panel, uploads, handover).run();
        } finally {
          open.remove(this); // before the client sees the end, and connects again
        }
      } catch (IOException | InterruptedException ended) {
        // There is no one left to tell.
      }
    }
  }
}
