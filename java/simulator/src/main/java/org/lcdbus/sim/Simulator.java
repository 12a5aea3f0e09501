package org.lcdbus.sim;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lcdbus.error.InputException;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.Registry;
import org.lcdbus.sim.internal.Rig;
import org.lcdbus.sim.internal.bus.Snow;
import org.lcdbus.sim.internal.bus.Ticks;
import org.lcdbus.sim.internal.link.Meter;
import org.lcdbus.sim.internal.ra8806a.Ra8806aPanel;

/**
 * A simulated module on a simulated link. Open a display at its {@link #address}, draw, and then
 * look at the {@link #glass} and the {@link #violations}.
 *
 * <p>Time is virtual: it passes only while the display uses the link, and in {@link #advance}. The
 * module stays powered when its display is closed, and the counts run on over all connections. Use
 * a simulator from one thread at a time, and not while another thread is using its display.
 */
public final class Simulator {
  private static final Duration LONGEST_ADVANCE = Duration.ofDays(365);

  private final Rig rig;

  private Simulator(Rig rig) {
    this.rig = rig;
  }

  /**
   * Makes a simulator whose module will be the one that the first display opened on it expects.
   *
   * @param address {@code sim:ft232h} or {@code sim:parport}, and then any of {@code ,pin=200ns},
   *     {@code ,latency=250us}, {@code ,access=1us}, {@code ,pause=200us,every=5ms}, {@code
   *     ,settle=80ns}, {@code ,pull-downs=yes}, {@code ,window-start=+2us}, {@code
   *     ,window-end=-3us}, {@code ,seed=N} and {@code ,fault=NAME}. The {@link #address} of an
   *     existing simulator gives another view of that one.
   * @throws InputException if the address cannot be understood
   */
  public static Simulator of(String address) {
    return new Simulator(Registry.open(address, null));
  }

  /**
   * Makes a simulator with a given module, which may differ from what a display believes: in its
   * bus style or its crystal, say.
   *
   * @throws InputException if the address cannot be understood
   */
  public static Simulator of(String address, ModuleSpec actual) {
    return new Simulator(Registry.open(address, Objects.requireNonNull(actual, "actual")));
  }

  /** Returns the device address of this simulator alone, good for as long as it is reachable. */
  public String address() {
    return rig.address();
  }

  /**
   * Returns what the glass shows now. Of four greys, the darker two count as set.
   *
   * @throws IllegalStateException if no module has been given or connected to yet
   */
  public Frame glass() {
    return rig.panel().glass(rig.meter().now());
  }

  /**
   * Returns the {@link #glass} pixel for pixel, black on white, or in an RA8806A's four greys.
   * After {@link #startSnow}, collisions are marked on it in colour.
   */
  public BufferedImage image() {
    BufferedImage image = rig.panel().image(rig.meter().now());
    Snow snow = rig.collisions().snow();
    return snow == null ? image : snow.over(image);
  }

  /**
   * Writes the {@link #image} to a PNG file, replacing any file of that name.
   *
   * @throws InputException if the file cannot be written
   */
  public void writePng(Path file) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(image(), "png", stream);
      }
      Files.write(file, png.toByteArray());
    } catch (IOException e) {
      throw new InputException(
          "cannot write " + file + "; name a file in a folder that exists and is writable", e);
    }
  }

  /** Starts an animated GIF of the {@link #image}. The file is replaced at the first capture. */
  public GifRecording recordGif(Path file) {
    return new GifRecording(this, file);
  }

  /**
   * Starts to record the module's pins, replacing any file of that name. Start before opening a
   * display to see its set-up too.
   *
   * @throws InputException if the file cannot be written
   * @throws IllegalStateException if another such recording is still open
   */
  public VcdRecording recordVcd(Path file) {
    return new VcdRecording(rig, file);
  }

  /**
   * Returns the text on the {@link #glass}, a string to a row with its trailing spaces, or no rows
   * if no text layer is shown. A user-defined character appears as U+E000 plus its code. An
   * RA8806A's codes are too large for that, so its glyphs count from U+E000 (half size) and U+E100
   * (full size) in CGRAM, and from U+E400 and U+E800 in the hidden layer.
   */
  public List<String> text() {
    return rig.panel().text();
  }

  /**
   * Tells whether the backlight is on: the level of its line after any inversion in the cable, or
   * true if the cable has no such line.
   */
  public boolean backlight() {
    return rig.backlight();
  }

  /** Returns a copy of the display memory behind the {@link #glass}. */
  public byte[] ram() {
    return rig.panel().ram();
  }

  /**
   * Holds down a key of an RA8806A's matrix. The chip reports it once enough time has passed.
   *
   * @param key 00h to 77h: the KOUT line in the high digit and the KIN line in the low one
   * @throws InputException if there is no such key
   * @throws IllegalStateException if the module has another controller
   */
  public void pressKey(int key) {
    ra8806a("keys").setKey(key, true, rig.meter().now());
  }

  /** Lets go of a key that {@link #pressKey} holds, and throws as it does. */
  public void releaseKey(int key) {
    ra8806a("keys").setKey(key, false, rig.meter().now());
  }

  /**
   * Returns the share of the time, from 0 to 1, for which an RA8806A's PWM output is high.
   *
   * @throws IllegalStateException if the module has another controller
   */
  public double pwmDuty() {
    return ra8806a("PWM output").pwmDuty();
  }

  /**
   * Returns the frequency of an RA8806A's PWM output, or 0 while it is disabled or the chip sleeps.
   *
   * @throws IllegalStateException if the module has another controller
   */
  public double pwmHertz() {
    return ra8806a("PWM output").pwmHertz();
  }

  /**
   * Starts a fault now, rather than at power-up as the address does.
   *
   * @param fault {@code stays-busy}, {@code hesitates}, or a fault of a line or a cell, such as
   *     {@code db3-low}, {@code db3-high}, {@code db3-open}, {@code db3-db4}, {@code a9-dead} or
   *     {@code cell-1f0-once}. Or one that happens once: {@code unplugged}, {@code unpowered},
   *     {@code reset}, {@code brownout}, {@code lost-byte}, {@code lost-nibble}, {@code interrupt},
   *     and on an FT232H {@code short-write}, {@code timeout}, {@code stale-reply} or {@code
   *     lost-usb-byte}. With a count, as in {@code unplugged@40}, it waits for that many more
   *     {@link #portAccesses} or {@link #usbBytes}.
   * @throws InputException if the fault is unknown, or can only be there from the start
   */
  public void inject(String fault) {
    rig.inject(fault);
  }

  /**
   * Ends every fault that {@link #inject} can start, even one that the address gave. A device that
   * was unplugged is plugged in again.
   */
  public void mend() {
    rig.clearFaults();
  }

  /**
   * Takes the module out and fits a new one, as an operator does while the adapter stays open. It
   * ends the faults that {@link #mend} ends, and forgets the {@link #violations}.
   *
   * @param faults what the new module has besides the faults of the address: {@code no-module} for
   *     an empty socket, or any that {@link #inject} takes
   * @throws InputException if a fault is unknown, or belongs to the adapter or the cable
   */
  public void swapModule(String... faults) {
    rig.swapModule(List.of(faults));
  }

  /**
   * Returns the first 100 rules that were broken, each with its virtual time, its symbol in the
   * data sheet, and what was required and given. The wording may change between releases.
   */
  public List<String> violations() {
    return rig.violations().first();
  }

  /** Returns how many times a rule was broken. */
  public long violationCount() {
    return rig.violations().count();
  }

  /**
   * Returns what could harm real parts but is no program's fault, each once and with its remedy.
   * These are not {@link #violations}. Look after closing the display: a closed FT232H lets some
   * character modules drive the data bus against other outputs, unless the address has {@code
   * ,pull-downs=yes}. The wording may change between releases.
   */
  public List<String> warnings() {
    return rig.violations().warnings();
  }

  /**
   * Returns how many memory accesses, with the display on, met the scan or fell outside the chip's
   * safe window. They show as snow, but lose no data and are not {@link #violations}. Only the
   * RA8835, SED1335 and RA8806A have any.
   */
  public long collisions() {
    return rig.collisions().count();
  }

  /** Returns how many of the {@link #collisions} missed the scan itself, but also the window. */
  public long collisionsOutsideScan() {
    return rig.collisions().outsideWindow();
  }

  /**
   * Removes any snow, and from now on marks each of the {@link #collisions} in the {@link #image},
   * and so in PNGs and GIFs, where the scan was. Call it before each update to see that update's
   * alone. The {@link #glass} stays exact.
   */
  public void startSnow() {
    rig.collisions().markIn(new Snow());
  }

  /** Removes any snow and marks no more, so the {@link #image} is exact again. */
  public void stopSnow() {
    rig.collisions().markIn(null);
  }

  /** Returns the host's virtual time in nanoseconds, which starts at 0. */
  public long nanos() {
    return rig.meter().nanos();
  }

  /**
   * Lets virtual time pass, so that queued commands run and flashing moves on.
   *
   * @throws InputException if the time is negative or more than a year
   */
  public void advance(Duration time) {
    if (time.isNegative() || time.compareTo(LONGEST_ADVANCE) > 0) {
      throw new InputException("cannot advance by " + time + ": give from 0 to 365 days");
    }
    Meter meter = rig.meter();
    meter.advanceTo(meter.now() + Ticks.ofNanos(time.toNanos()));
  }

  /**
   * Returns the modelled time on the wire in nanoseconds. For a port that is its accesses and the
   * waits between them. For an FT232H it is the time spent on commands and in waiting for the pipe
   * to deliver them, without the latency of USB.
   */
  public long busNanos() {
    return rig.meter().busNanos();
  }

  /** Returns the number of reads and writes of the port's registers. */
  public long portAccesses() {
    return rig.meter().portAccesses();
  }

  /** Returns the number of USB reads that were the first to bring replies after a write. */
  public long roundTrips() {
    return rig.meter().roundTrips();
  }

  /** Returns the number of command and reply bytes that crossed USB. */
  public long usbBytes() {
    return rig.meter().usbBytes();
  }

  @Override
  public String toString() {
    return address();
  }

  private Ra8806aPanel ra8806a(String feature) {
    if (rig.panel() instanceof Ra8806aPanel panel) {
      return panel;
    }
    throw new IllegalStateException(address() + " has no " + feature + "; that needs an RA8806A");
  }
}
