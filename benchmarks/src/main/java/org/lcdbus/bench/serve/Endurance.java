package org.lcdbus.bench.serve;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.lcdbus.bus.Connection;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.player.SharedDisplay;
import org.lcdbus.server.PanelServer;
import org.lcdbus.server.panel.Instrument;
import org.lcdbus.server.panel.Status;
import org.lcdbus.server.web.Access;
import org.lcdbus.sim.Simulator;

/**
 * Sends a server requests from eight clients while faults strike its simulator. Exits with 0 if no
 * acknowledged change is missing and the memory stays flat, 1 if not, and 125 if it cannot tell.
 */
public final class Endurance {
  private static final String MODULE = "ra8835-128x64";
  private static final int CLIENTS = 8;
  private static final int FAULT_EVERY = 200;
  private static final int FAULT_LASTS = 20;
  private static final int FOOTPRINTS = 10;

  /** Nobody can plug the device in while a request holds the display, so it soon gives up. */
  private static final Duration PATIENCE = Duration.ofMillis(5);

  private final int requests;
  private final Faults faults;
  private final List<Sequencer> sequencers = new ArrayList<>();
  private final AtomicInteger begun = new AtomicInteger();
  private final Map<Count, Integer> counts = new ConcurrentHashMap<>();
  private final List<Footprint> footprints = new ArrayList<>();

  /** Each request holds a permit, so that the heap can be weighed with none under way. */
  private final Semaphore underWay = new Semaphore(CLIENTS, true);

  private Endurance(int requests, PanelServer server, SharedDisplay display) {
    this.requests = requests;
    Instrument instrument = server.instrument();
    Simulator simulator = instrument.withSimulator(held -> held).orElseThrow();
    faults = new Faults(display, simulator);
    for (int i = 0; i < CLIENTS; i++) {
      boolean verifies = i % 2 == 0;
      Client client =
          i < CLIENTS / 2
              ? new HttpPanel(server.url(), verifies)
              : new ScpiPanel(server.scpiAddress(), verifies);
      sequencers.add(new Sequencer(client, verifies, instrument.status().identity(), faults, i));
    }
    instrument.afterEachChange(
        revision -> {
          Sighting seen =
              new Sighting(revision, simulator.glass(), simulator.text(), faults.isSuspect());
          sequencers.forEach(sequencer -> sequencer.see(seen));
        });
  }

  /** Takes the number of requests, which is 100,000 by default. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length > 1 || (args.length == 1 && !args[0].matches("[1-9]\\d{3,8}"))) {
      System.err.println("usage: toolchain/bench --endurance [REQUESTS, 1000 or more]");
      System.exit(125);
    }
    int requests = args.length == 0 ? 100_000 : Integer.parseInt(args[0]);
    Connection connection =
        Connection.of(ModuleSpec.of(MODULE), "sim:ft232h").withNotices(unused -> {});
    AtomicReference<SharedDisplay> display = new AtomicReference<>();
    int status;
    try (PanelServer server =
        PanelServer.start(
            new PanelServer.Ports(Access.loopback(), 0, 0, false),
            () -> new Instrument(connection, shared -> display.set(shared.reconnect(PATIENCE))))) {
      Endurance run = new Endurance(requests, server, Objects.requireNonNull(display.get()));
      long start = System.nanoTime();
      run.drive();
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      status = run.report(server.instrument().status(), taken) ? 0 : 1;
    } catch (ExecutionException e) {
      System.err.println("lcdbus: a client could not go on: " + e.getCause());
      status = 1;
    }
    System.exit(status);
  }

  private void drive() throws IOException, InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    List<Future<Integer>> clients = new ArrayList<>();
    sequencers.forEach(sequencer -> clients.add(threads.submit(() -> send(sequencer))));
    threads.shutdown();
    System.out.printf(
        Footprint.ROW, "requests", "heap KiB", "direct KiB", "threads", "descriptors");
    for (int due = FAULT_EVERY / 2; due < requests; due += FAULT_EVERY) {
      await(due, clients);
      if (due + FAULT_EVERY >= (footprints.size() + 1L) * requests / FOOTPRINTS) {
        weigh();
      }
      faults.inject();
      await(Math.min(requests, begun.get() + FAULT_LASTS), clients);
      faults.mend();
    }
    for (Future<Integer> client : clients) {
      client.get();
    }
  }

  private int send(Sequencer sequencer) throws IOException {
    int sent = 0;
    for (; begun.getAndIncrement() < requests; sent++) {
      Count count;
      underWay.acquireUninterruptibly();
      try {
        count = sequencer.step();
      } finally {
        underWay.release();
      }
      int total = counts.merge(count, 1, Integer::sum);
      if ((count == Count.MISSING || count == Count.FAILED_UNPROVOKED) && total <= 10) {
        System.out.println(count + " near request " + begun + ", after " + faults.latest());
      }
    }
    return sent;
  }

  /** Waits until so many requests have begun. Each of them has a deadline. */
  private void await(int due, List<Future<Integer>> clients)
      throws InterruptedException, ExecutionException {
    while (begun.get() < due) {
      for (Future<Integer> client : clients) {
        if (client.isDone()) {
          client.get();
        }
      }
      Thread.sleep(1);
    }
  }

  private void weigh() throws IOException {
    underWay.acquireUninterruptibly(CLIENTS);
    Footprint now = Footprint.now();
    underWay.release(CLIENTS);
    footprints.add(now);
    System.out.printf(
        Footprint.ROW, begun, now.heapKib(), now.directKib(), now.threads(), now.descriptors());
  }

  private boolean report(Status status, Duration taken) {
    System.out.printf(
        "%d requests in %d s, on %s in a heap of %d MiB, with %d reconnections%nfaults: %s%n",
        requests,
        taken.toSeconds(),
        MODULE,
        Runtime.getRuntime().maxMemory() >> 20,
        status.reconnections(),
        faults.injected());
    for (Count count : Count.values()) {
      System.out.printf("%10d %s%n", counts.getOrDefault(count, 0), count.meaning);
    }
    // The first fifth is the warm-up, in which classes load and pools fill.
    boolean flat = !footprints.get(footprints.size() - 1).hasGrownSince(footprints.get(1));
    boolean whole =
        !counts.containsKey(Count.MISSING) && !counts.containsKey(Count.FAILED_UNPROVOKED);
    System.out.println(flat ? "ok   the memory is flat" : "FAIL the memory has grown");
    System.out.println(whole ? "ok   no change is missing" : "FAIL changes are missing");
    return flat && whole;
  }
}
