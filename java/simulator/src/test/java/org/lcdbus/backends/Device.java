package org.lcdbus.backends;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.lcdbus.backends.Request.Call;
import org.lcdbus.bus.internal.shim.SimulatorProvider;
import org.lcdbus.bus.internal.shim.VirtualHardware;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.Simulator;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.Wiring;

/**
 * A simulated module on a cable, behind a socket that a stand-in connects to. Each connection is a
 * handle that the child has open, and its real time becomes virtual time.
 */
abstract class Device {
  /** Answers a request in the device's place, and may let it answer as usual. */
  interface Fault {
    Reply answer(Request request, Supplier<Reply> usual);
  }

  private final Path socket;
  private final Link link;
  private final ModuleSpec module;
  private final Simulator simulator;
  private final Map<Call, Fault> faults = new EnumMap<>(Call.class);
  private final Map<Call, Integer> counts = new EnumMap<>(Call.class);
  private final List<SocketChannel> handles = new ArrayList<>();
  private final List<String> crashes = new ArrayList<>();
  private Host host = Host.LINUX;
  private ServerSocketChannel server;

  Device(Path socket, Link link, String settings, ModuleSpec module) {
    this.socket = socket;
    this.link = link;
    this.module = module;
    this.simulator = Simulator.of("sim:" + link + settings, module);
  }

  abstract Reply answer(Object handle, Request request);

  /** Does what the kernel does when a descriptor is closed. */
  abstract void closed(Object handle);

  final VirtualHardware connect() {
    return connect(Wiring.of("standard"));
  }

  final VirtualHardware connect(Wiring cable) {
    return ServiceLoader.load(SimulatorProvider.class)
        .findFirst()
        .orElseThrow()
        .connect(simulator.address(), module, cable.map(link, module.bus()));
  }

  final synchronized void plugInto(Host machine) throws IOException {
    host = machine;
    plugIn();
  }

  /** Plugs the device in where it was last, or else into Linux. */
  final synchronized void plugIn() throws IOException {
    ServerSocketChannel listening = host.listen(socket);
    server = listening;
    background(() -> accept(listening));
  }

  /** Takes the device away from those who have it open, too. The module stays powered. */
  final synchronized void unplug() throws IOException {
    server.close();
    Files.deleteIfExists(socket);
    for (SocketChannel handle : handles) {
      closed(handle);
      handle.close();
    }
  }

  final synchronized void inject(Call call, Fault fault) {
    faults.put(call, fault);
  }

  final synchronized void mend() {
    faults.clear();
  }

  final synchronized int count(Call call) {
    return counts.getOrDefault(call, 0);
  }

  /** Returns the address at which the test's own process reaches the module. */
  final String simulatorAddress() {
    return simulator.address();
  }

  final synchronized void advance(Duration time) {
    simulator.advance(time);
  }

  final synchronized long portAccesses() {
    return simulator.portAccesses();
  }

  final synchronized Frame glass() {
    return simulator.glass();
  }

  final synchronized List<String> text() {
    return simulator.text();
  }

  /** Tells whether every handle has been closed. */
  final synchronized boolean isIdle() {
    return handles.isEmpty();
  }

  /** Returns the rules that the child broke, and anything that the simulator threw. */
  final synchronized List<String> violations() {
    List<String> all = new ArrayList<>(crashes);
    all.addAll(simulator.violations());
    return all;
  }

  private void accept(ServerSocketChannel listening) {
    try {
      while (true) {
        SocketChannel handle = listening.accept();
        synchronized (this) {
          handles.add(handle);
        }
        background(() -> serve(handle));
      }
    } catch (IOException unplugged) {
      // Nothing more can connect.
    }
  }

  private void serve(SocketChannel handle) {
    try (handle) {
      var in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(handle)));
      try {
        if (handle.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
          handle.setOption(StandardSocketOptions.TCP_NODELAY, true);
        }
        while (true) {
          Reply reply = dispatch(handle, Request.read(in));
          while (reply.encoded().hasRemaining()) {
            handle.write(reply.encoded());
          }
        }
      } finally {
        hangUp(handle);
      }
    } catch (IOException closed) {
      // The child closed its descriptor, or the device was unplugged.
    }
  }

  private synchronized Reply dispatch(SocketChannel handle, Request request) {
    if (!handle.isOpen()) {
      return Reply.none(); // it was still on its way when the device was unplugged
    }
    try {
      counts.merge(request.call(), 1, Integer::sum);
      simulator.advance(Duration.ofNanos(request.idleNanos()));
      Fault fault = faults.get(request.call());
      return fault == null
          ? answer(handle, request)
          : fault.answer(request, () -> answer(handle, request));
    } catch (RuntimeException e) {
      crashes.add(request.call() + " threw " + e);
      throw e;
    }
  }

  private synchronized void hangUp(SocketChannel handle) {
    handles.remove(handle);
    closed(handle);
  }

  private static void background(Runnable work) {
    Thread thread = new Thread(work, "stand-in device");
    thread.setDaemon(true);
    thread.start();
  }
}
