package org.lcdbus.bus.internal.shim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Platform;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;

/**
 * A device's address, taken apart as the shim wants it.
 *
 * @param text the address as the user gave it
 * @param kind which back end serves it
 * @param number the port's base; the USB product, under its bus and device number if they are
 *     given; or the level that a null device reads
 * @param name the device node; the path of the InpOut DLL, if the address gives one; or the serial
 *     number, which {@link AdapterChoice} may read as an index
 * @param anyProduct whether an adapter's product was left out, so that the one in the number is
 *     only tried first
 */
public record DeviceAddress(String text, Kind kind, int number, String name, boolean anyProduct) {
  private static final int ACBUS = 8;
  private static final int LONGEST_NAME = 255;
  private static final Pattern IOPORT =
      Pattern.compile("(?i)ioport:(?:0x)?(\\p{XDigit}{1,4})h?(?:\\s*,\\s*dll=(?<dll>.*))?");
  private static final Pattern PRINTER_PORT = Pattern.compile("(?i)(?:\\\\\\\\\\.\\\\)?lpt\\d*:?");
  private static final String PORT_ON_WINDOWS =
      "on Windows, give a parallel port by the I/O address that Device Manager shows under"
          + " Resources, with the InpOut DLL that you supply, as in"
          + " ioport:0x378,dll=C:\\tools\\inpoutx64.dll; 'lcdbus doctor' says more";
  private static final Pattern FTDI =
      Pattern.compile(
          "(?i)ftdi://(?:(?:ftdi|0x0?403)?(?::(?:ft)?(232h|[24]232h?|0x\\p{XDigit}{4})?"
              + "(?::(?<bus>\\p{XDigit}{1,2}):(?<device>\\p{XDigit}{1,2})|:(?<serial>[^/:]*))?)?)(?:/(?<channel>\\d*|\\?))?");
  private static final Pattern SIMULATED = Pattern.compile("(?i)sim:(parport|ft232h)(,.*)?");
  private static final Pattern NULL =
      Pattern.compile("(?i)null:(parport|ft232h)(?:,reads=(\\p{XDigit}{2}))?");

  /** The constants of {@code enum lcdbus_device}. */
  public enum Kind {
    PPDEV(0, Link.PARPORT),
    IOPORT(1, Link.PARPORT),
    FTDI(2, Link.FT232H),
    SIMULATED_PORT(3, Link.PARPORT),
    SIMULATED_USB(4, Link.FT232H),
    NULL_PORT(5, Link.PARPORT),
    NULL_USB(6, Link.FT232H);

    final int code;
    private final Link link;

    Kind(int code, Link link) {
      this.code = code;
      this.link = link;
    }
  }

  DeviceAddress(String text, Kind kind, int number, String name) {
    this(text, kind, number, name, false);
  }

  /** Reads an address without touching the device. */
  public static DeviceAddress parse(String typed) {
    String text = typed.strip();
    if (text.getBytes(UTF_8).length > LONGEST_NAME || text.indexOf(0) >= 0) {
      throw new InputException("a device's address is at most 255 bytes of text");
    }
    if (text.startsWith("/") || text.startsWith(".")) {
      return new DeviceAddress(text, Kind.PPDEV, 0, text);
    }
    Matcher matcher = IOPORT.matcher(text);
    if (matcher.matches()) {
      return ioport(text, matcher);
    }
    if (matcher.usePattern(PRINTER_PORT).matches()) {
      throw new InputException(
          "unknown device '"
              + text
              + "'; "
              + (Platform.CURRENT == Platform.WINDOWS
                  ? PORT_ON_WINDOWS
                  : "Linux calls its first parallel port /dev/parport0"));
    }
    if (matcher.usePattern(FTDI).matches()) {
      return ftdi(text, matcher);
    }
    if (matcher.usePattern(SIMULATED).matches()) {
      return new DeviceAddress(
          text, isPort(matcher) ? Kind.SIMULATED_PORT : Kind.SIMULATED_USB, 0, "");
    }
    if (matcher.usePattern(NULL).matches()) {
      int level = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2), 16);
      return new DeviceAddress(text, isPort(matcher) ? Kind.NULL_PORT : Kind.NULL_USB, level, "");
    }
    throw new InputException(
        "unknown device '"
            + text
            + "'; use "
            + (Platform.CURRENT == Platform.WINDOWS ? "" : "/dev/parport0, ")
            + "ioport:0x378, ftdi://ftdi:232h[:SERIAL]/1, sim:ft232h or"
            + " sim:parport");
  }

  /** Returns the connector that the device has. */
  public Link link() {
    return kind.link;
  }

  /** Returns an adapter's USB product. */
  public int product() {
    return number & 0xFFFF;
  }

  /** Tells whether this means whichever adapter of its product is found first. */
  public boolean isAnyAdapter() {
    return kind == Kind.FTDI && number == product() && name.isEmpty();
  }

  /** Refuses a cable that needs pins which the adapter's chip lacks. */
  public void requirePinsFor(PinMap pins) {
    if (kind == Kind.FTDI
        && product() == FtdiChip.FT4232H.product()
        && pins.lines().values().stream().anyMatch(line -> line >= ACBUS)) {
      throw new InputException(
          text
              + ": an FT4232H has no ACBUS, which this wiring needs; use an FT232H or an FT2232H, or"
              + " a wiring on AD0-7 alone, such as lcdproc-ftdi-4bit");
    }
  }

  /** Returns the address of the same device without the DLL through which a port is reached. */
  public DeviceAddress withoutDll() {
    return kind == Kind.IOPORT ? parse(text.split(",", 2)[0]) : this;
  }

  /** Refuses a way to a parallel port that belongs to another system. */
  void requireUsableOn(Platform platform) {
    if (platform == Platform.WINDOWS && kind == Kind.PPDEV) {
      throw new InputException(text + " is a name for Linux; " + PORT_ON_WINDOWS);
    }
    if (platform != Platform.WINDOWS && kind == Kind.IOPORT && !name.isEmpty()) {
      throw new InputException(
          text + ": dll= is only for Windows; leave it out, as in " + withoutDll().text);
    }
  }

  /** Returns the USB products that an adapter may have, in the order in which they are tried. */
  List<Integer> products() {
    return anyProduct
        ? Stream.of(FtdiChip.values()).map(FtdiChip::product).toList()
        : List.of(product());
  }

  /** Returns the bits of the number that give an adapter's bus and device number, or 0. */
  int place() {
    return number - product();
  }

  /** Returns an address for the shim that keeps the user's text, for messages. */
  DeviceAddress narrowed(int newNumber, String newName) {
    return new DeviceAddress(text, kind, newNumber, newName);
  }

  /** Tells whether the simulator plays the device. */
  public boolean isSimulated() {
    return kind == Kind.SIMULATED_PORT || kind == Kind.SIMULATED_USB;
  }

  /** Tells whether the device discards everything, so that no module can answer. */
  public boolean isNull() {
    return kind == Kind.NULL_PORT || kind == Kind.NULL_USB;
  }

  private static boolean isPort(Matcher matcher) {
    return matcher.group(1).equalsIgnoreCase("parport");
  }

  private static DeviceAddress ioport(String text, Matcher matcher) {
    String dll = matcher.group("dll");
    if (dll != null && dll.isBlank()) {
      throw new InputException(text + ": give the whole path of the InpOut DLL after dll=");
    }
    int base = Integer.parseInt(matcher.group(1), 16);
    return new DeviceAddress(text, Kind.IOPORT, base, dll == null ? "" : dll.strip());
  }

  private static DeviceAddress ftdi(String text, Matcher matcher) {
    String channel = matcher.group("channel");
    if ("?".equals(channel)) {
      throw new InputException(text + " names no adapter; 'lcdbus list devices' lists them");
    }
    if (channel != null && !channel.isEmpty() && !channel.equals("1")) {
      throw new InputException(
          text + ": only the first channel is supported; end the address with /1");
    }
    String product = matcher.group(1) == null ? "232h" : matcher.group(1);
    int id =
        product.length() == 6
            ? Integer.decode(product)
            : FtdiChip.valueOf("FT" + product.replaceAll("\\D", "") + "H").product();
    if (matcher.group("bus") != null) {
      int bus = Integer.parseInt(matcher.group("bus"), 16);
      int device = Integer.parseInt(matcher.group("device"), 16);
      if (bus == 0 || device == 0) {
        throw new InputException(text + ": USB buses and devices count from 1; see 'list devices'");
      }
      id |= bus << 16 | device << 24;
    }
    String serial = matcher.group("serial");
    return new DeviceAddress(
        text, Kind.FTDI, id, serial == null ? "" : serial, matcher.group(1) == null);
  }
}
