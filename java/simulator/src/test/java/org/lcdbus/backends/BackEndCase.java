package org.lcdbus.backends;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.bus.internal.shim.FtdiChip;
import org.lcdbus.module.ModuleSpec;

/** One child JVM for a class of tests, each of which must leave it with no descriptor open. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BackEndCase {
  static final ModuleSpec SMALL = ModuleSpec.of("ra8835-64x32");

  Path folder;
  Child child;
  private final List<Device> devices = new ArrayList<>();
  private List<String> descriptorsAtStart;

  /** The last port's number, or the last adapter's on USB bus 1. */
  int lastNumber;

  Host host() {
    return Host.LINUX;
  }

  @BeforeAll
  void startChild(@TempDir Path temporary) throws Exception {
    folder = temporary.toRealPath();
    Files.createDirectory(folder.resolve("usb"));
    Files.createDirectory(folder.resolve("lib"));
    child = new Child(host(), folder);
    descriptorsAtStart = child.descriptors();
  }

  @AfterEach
  void nothingIsLeftOpen() throws Exception {
    try {
      child.run("close-all");
      assertThat(child.descriptors()).isSubsetOf(descriptorsAtStart);
    } finally {
      for (Device device : devices) {
        device.unplug();
      }
      devices.clear();
    }
  }

  @AfterAll
  void endChild() throws Exception {
    if (child != null) {
      child.end();
    }
  }

  ParallelPort port(ModuleSpec module, boolean tristate) throws IOException {
    Path node = Files.createFile(folder.resolve("parport" + ++lastNumber));
    return plugIn(new ParallelPort(node, module, tristate));
  }

  /** Adapters are found in the order they were made. */
  Adapter adapter(ModuleSpec module, String serial) throws IOException {
    return adapter(module, FtdiChip.FT232H, serial, lastNumber + 1);
  }

  /** Plugs an adapter into a port of the hub. An adapter's port is otherwise its device number. */
  Adapter adapter(ModuleSpec module, FtdiChip type, String serial, int port) throws IOException {
    Path socket = folder.resolve(String.format("usb/%03d.%d", ++lastNumber, port));
    return plugIn(new Adapter(socket, module, type, serial));
  }

  /** Returns the child's answer to opening a device as this module. */
  String open(ModuleSpec module, String address) throws Exception {
    Path file = Files.writeString(folder.resolve("panel.module"), module.toFileText());
    return child.ask("open", host().path(file), address);
  }

  /** Shows noise on the open display, reads it back, and finds it on the glass. */
  void assertShows(Device device, ModuleSpec module, long seed) throws Exception {
    child.run("show", Long.toString(seed));
    child.run("verify");
    assertGlass(device, module, seed);
  }

  static void assertGlass(Device device, ModuleSpec module, long seed) {
    assertThat(device.violations()).isEmpty();
    assertThat(device.glass()).isEqualTo(ChildMain.noise(module, seed));
  }

  <T extends Device> T plugIn(T device) throws IOException {
    device.plugInto(host());
    devices.add(device);
    return device;
  }
}
