package org.lcdbus.bus.internal.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Platform;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/** One open {@code struct lcdbus}. The caller keeps it to one thread at a time, and closes last. */
public final class Shim {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final String SEE_DOCTOR = ". 'lcdbus doctor' says more";
  private static final int MOST_ADAPTERS = 256;

  /** In the order of {@code enum lcdbus_signal}. */
  private static final List<Signal> SIGNALS =
      List.of(
          Signal.DB0,
          Signal.DB1,
          Signal.DB2,
          Signal.DB3,
          Signal.DB4,
          Signal.DB5,
          Signal.DB6,
          Signal.DB7,
          Signal.A0,
          Signal.CS,
          Signal.WR,
          Signal.RD,
          Signal.RW,
          Signal.E,
          Signal.E2,
          Signal.RES,
          Signal.BACKLIGHT,
          Signal.SENSE);

  /** The 64-bit fields of {@code struct lcdbus_report}. */
  public enum Count {
    NOW(0),
    BYTES_WRITTEN(8),
    BYTES_READ(16),
    PORT_ACCESSES(24),
    USB_BYTES(32),
    ROUND_TRIPS(40),
    CUT_BURSTS(Layout.REPORT_CUT_BURSTS),
    LATE_STROBES(Layout.REPORT_LATE_STROBES),
    TRIP_NANOS(Layout.REPORT_TRIP);

    private final int offset;

    Count(int offset) {
      this.offset = offset;
    }
  }

  /** What closing needs, apart from the Shim so that a forgotten one still frees its device. */
  private record Claim(Binding binding, long handle, @Nullable Host host, int context)
      implements Runnable {
    @Override
    public void run() {
      binding.close(handle);
      if (host != null) {
        Hosts.remove(context);
        host.release();
      }
    }
  }

  private final String device;
  private final NativeBuffer config = NativeBuffer.allocate(Layout.CONFIG_SIZE);
  private final NativeBuffer report = NativeBuffer.allocate(Layout.REPORT_SIZE);
  private final Claim claim;
  private final Cleaner.Cleanable cleanable;
  private boolean failed;

  /**
   * Opens a device. The timing has the fields of {@code struct lcdbus_timing}. The hardware, given
   * for a simulated device, is released when this fails or is closed.
   */
  public Shim(
      DeviceAddress address,
      @Nullable VirtualHardware hardware,
      PinMap pins,
      int[] timing,
      boolean backlight) {
    address.requireUsableOn(Platform.CURRENT);
    Binding binding = ShimLoader.binding();
    device = address.text();
    describe(config.bytes(), address, pins, backlight);
    putTiming(config.bytes(), timing);
    Host host = hardware == null ? null : new Host(binding, hardware);
    int context = host == null ? 0 : Hosts.add(host);
    if (host != null) {
      config.bytes().putLong(Layout.CONFIG_HOST, binding.hostFunction());
      config.bytes().putLong(Layout.CONFIG_CONTEXT, context);
    }
    claim = new Claim(binding, binding.open(config.address(), report.address()), host, context);
    if (claim.handle == 0) {
      claim.run();
      check(report.bytes().getInt(Layout.REPORT_STATUS));
    }
    cleanable = CLEANER.register(this, claim);
  }

  /** Loads the shim if need be, and returns {@code FFM} or {@code JNA}. */
  public static String bindingName() {
    return ShimLoader.binding().name();
  }

  /**
   * Lists the adapters that have a product and a place that an address allows, whatever their
   * serial numbers. It claims none and moves no pin.
   */
  public static List<UsbAdapter> adapters(DeviceAddress address) {
    NativeBuffer report = NativeBuffer.allocate(Layout.REPORT_SIZE);
    NativeBuffer found = NativeBuffer.allocate(MOST_ADAPTERS * Layout.ADAPTER_SIZE);
    List<UsbAdapter> adapters = new ArrayList<>();
    for (int product : address.products()) {
      long count =
          ShimLoader.binding()
              .listAdapters(
                  product | address.place(), found.address(), MOST_ADAPTERS, report.address());
      if (report.bytes().getInt(Layout.REPORT_STATUS) != Layout.STATUS_OK) {
        throw new DeviceException(
            address.text() + ": " + report.text(Layout.REPORT_MESSAGE) + SEE_DOCTOR);
      }
      for (int at = 0; at < count * Layout.ADAPTER_SIZE; at += Layout.ADAPTER_SIZE) {
        int number = found.bytes().getInt(at + Layout.ADAPTER_ADDRESS);
        adapters.add(
            new UsbAdapter(
                product,
                number >> 16 & 0xFF,
                number >>> 24,
                found.text(at + Layout.ADAPTER_SERIAL),
                found.bytes().getInt(at + Layout.ADAPTER_FORBIDDEN) != 0));
      }
    }
    return adapters;
  }

  /** Runs a batch and empties it. */
  public void run(Batch batch) {
    try {
      check(batch.run(claim.binding, claim.handle, report.address()));
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Changes the timing for later batches. */
  public void setTiming(int[] timing) {
    putTiming(config.bytes(), timing);
    try {
      check(
          claim.binding.setTiming(
              claim.handle, config.address() + Layout.CONFIG_TIMING, report.address()));
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Tells an FT232H's encoder what its commands take, besides the timing's step. */
  public void setCommandTimes(Step step, Step lead, Strobing strobing) {
    NativeBuffer times = NativeBuffer.allocate(Layout.COMMAND_TIMES_SIZE);
    times.bytes().putInt(0, lead.least()).putInt(4, step.usual()).putInt(8, lead.usual());
    times.bytes().putInt(12, strobing.code);
    try {
      check(claim.binding.setCommandTimes(claim.handle, times.address(), report.address()));
    } finally {
      Reference.reachabilityFence(times);
      Reference.reachabilityFence(this);
    }
  }

  /** Returns a figure as it stood at the end of the last call. */
  public long get(Count count) {
    return report.bytes().getLong(count.offset);
  }

  /** Tells whether both the cable and the port allow reads. */
  public boolean canRead() {
    return report.bytes().getInt(Layout.REPORT_CAN_READ) != 0;
  }

  /** Tells whether the link has ever failed. */
  public boolean hasFailed() {
    return failed;
  }

  /** Tells a simulator whether rules are being broken on purpose. */
  public void overrun(boolean deliberate) {
    if (claim.host != null) {
      claim.host.overrun(deliberate);
    }
  }

  /** Frees the device. */
  public void close() {
    cleanable.clean();
  }

  private void check(int status) {
    failed |= status != Layout.STATUS_OK && status != Layout.STATUS_INVALID;
    if (claim.host != null) {
      claim.host.rethrow();
    }
    if (status != Layout.STATUS_OK) {
      String message = device + ": " + report.text(Layout.REPORT_MESSAGE);
      throw status == Layout.STATUS_INVALID
          ? new InputException(message)
          : new DeviceException(
              claim.handle == 0 && claim.host == null ? message + SEE_DOCTOR : message);
    }
  }

  private static void describe(
      ByteBuffer config, DeviceAddress address, PinMap pins, boolean backlight) {
    int inverted = 0;
    for (int i = 0; i < SIGNALS.size(); i++) {
      Integer line = pins.lines().get(SIGNALS.get(i));
      config.put(Layout.CONFIG_LINE + i, line == null ? Layout.UNWIRED : line.byteValue());
      inverted |= pins.isInverted(SIGNALS.get(i)) ? 1 << i : 0;
    }
    config
        .putInt(Layout.CONFIG_ABI, Layout.ABI)
        .putInt(Layout.CONFIG_DEVICE, address.kind().code | (backlight ? 0 : Layout.START_DARK))
        .putInt(Layout.CONFIG_ADDRESS, address.number())
        .putInt(Layout.CONFIG_INVERTED, inverted)
        .put(Layout.CONFIG_NAME, address.name().getBytes(UTF_8));
  }

  private static void putTiming(ByteBuffer config, int[] timing) {
    for (int i = 0; i < timing.length; i++) {
      config.putInt(Layout.CONFIG_TIMING + Integer.BYTES * i, timing[i]);
    }
  }
}
