package org.lcdbus.module;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Catalogue;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsFile;
import org.lcdbus.wiring.BusStyle;

/** An immutable description of an LCD module, as a module file gives it. */
public final class ModuleSpec {
  private static final Catalogue BUILT_IN = new Catalogue(ModuleSpec.class, "module");
  private static final Pattern GENERIC = Pattern.compile("(?i)(\\w+)-(\\d+[x×]\\d+)");

  private final String name;

  /** What the file or the caller gave; a key that is absent takes the controller's default. */
  private final Map<Key, Setting> given;

  private final Controller controller;
  private final KeyRules rules;
  private final Values.Size size;
  private final Map<Integer, String> romTable;
  private final List<String> fileNotices;

  private ModuleSpec(String name, List<Setting> settings) {
    this(name, settings, List.of());
  }

  private ModuleSpec(String name, List<Setting> settings, List<String> fileNotices) {
    this.name = name;
    this.fileNotices = fileNotices;
    this.given = new EnumMap<>(Key.class);
    for (Setting setting : settings) {
      Key key = Key.of(setting, () -> KeyRules.keysFor(settings));
      setting.as(key::parse);
      given.put(key, setting);
    }
    this.controller = (Controller) required(name, given, Key.CONTROLLER);
    this.size = (Values.Size) required(name, given, Key.SIZE);
    this.rules = new KeyRules(controller);
    given.forEach((key, setting) -> rules.check(key, setting, size.height()));
    Setting idle = given.get(Key.ITCR);
    if (idle != null && !given.containsKey(Key.XCK_DIVIDER)) {
      throw idle.error("'itcr' counts periods of XCK; give 'xck-divider' too");
    }
    Setting rows = given.get(Key.ROW_ADDRESSES);
    if (rows != null) {
      rows.as(text -> layOut(text).checked(size.height()));
    }
    Setting table = given.get(Key.ROM_TABLE);
    this.romTable = table == null ? Map.of() : table.as(text -> RomTable.read(RomTable.path(text)));
  }

  private static Object required(String name, Map<Key, Setting> given, Key key) {
    Setting setting = given.get(key);
    if (setting == null) {
      throw new InputException(name + " has no '" + key + "' line; add one");
    }
    return key.parse(setting.value());
  }

  /**
   * Returns a built-in module, a generic one such as {@code ra8835-320x240}, or else the module in
   * the file of that name.
   */
  public static ModuleSpec of(String nameOrFile) {
    String name = nameOrFile.strip().toLowerCase(Locale.ROOT);
    Matcher generic = GENERIC.matcher(name);
    if (generic.matches()) {
      String place = "module " + name;
      return new ModuleSpec(
          name,
          List.of(
              new Setting(place, "", "controller", generic.group(1)),
              new Setting(place, "", "size", generic.group(2))));
    }
    return BUILT_IN
        .text(name)
        .map(text -> new ModuleSpec(name, SettingsFile.parse(name, text)))
        .orElseGet(() -> read(BUILT_IN.file(nameOrFile, ", one such as ra8835-320x240,")));
  }

  /** Reads a module file. */
  public static ModuleSpec read(Path file) {
    SettingsFile.Content content = SettingsFile.read(file);
    List<Setting> settings = content.settings().stream().map(each -> beside(file, each)).toList();
    return new ModuleSpec(file.toString(), settings, content.notices());
  }

  /** Makes a path count from the file's folder, so that a copy saved elsewhere still finds it. */
  private static Setting beside(Path file, Setting setting) {
    if (!setting.key().equals(Key.ROM_TABLE.toString())) {
      return setting;
    }
    Path table = file.toAbsolutePath().resolveSibling(setting.as(RomTable::path));
    return new Setting(setting.place(), setting.section(), setting.key(), table.toString());
  }

  /** Returns the named modules that come with the library. */
  public static List<ModuleSpec> builtIn() {
    return BUILT_IN.names().stream().map(ModuleSpec::of).toList();
  }

  /** Returns a copy with one line of its file changed: {@code with("oscillator", "8 MHz")}. */
  public ModuleSpec with(String key, String value) {
    if (value.lines().count() > 1) {
      throw new InputException("module " + name + ": " + key + " must fit on one line");
    }
    Map<Key, Setting> changed = new EnumMap<>(given);
    Setting setting = SettingsFile.setting("module " + name, "", key, value);
    changed.put(Key.of(setting, rules::keys), setting);
    return new ModuleSpec(name, List.copyOf(changed.values()), fileNotices);
  }

  /** Returns the text of a module file that reads back as this module. */
  public String toFileText() {
    return given.values().stream()
        .map(setting -> SettingsFile.line(setting) + "\n")
        .collect(joining("", "format = " + SettingsFile.FORMAT + "\n", ""));
  }

  /** Tells whether the module has a line for a key such as {@code rom}, or leaves the default. */
  public boolean has(String key) {
    return given.containsKey(
        Key.of(SettingsFile.setting("module " + name, "", key, ""), rules::keys));
  }

  /** Returns the name it was asked for by, or the path of its file. */
  public String name() {
    return name;
  }

  /** Returns a line about the module, which may be empty. */
  public String description() {
    return (String) value(Key.DESCRIPTION);
  }

  /** Returns the chip that drives the glass. */
  public Controller controller() {
    return controller;
  }

  /** Returns what opening will say of the module, such as what a compatible chip is driven as. */
  public List<String> notices() {
    return Stream.concat(fileNotices.stream(), compatible().map(Compatible::notice).stream())
        .toList();
  }

  Optional<Compatible> compatible() {
    return Optional.ofNullable(given.get(Key.CONTROLLER))
        .flatMap(setting -> Compatible.named(setting.value()));
  }

  /** Returns the width in pixels, or in characters for a character module. */
  public int width() {
    return size.width();
  }

  /** Returns the height in pixels, or in rows for a character module. */
  public int height() {
    return size.height();
  }

  /** Returns the bus that the module's jumpers select. */
  public BusStyle bus() {
    return (BusStyle) value(Key.BUS);
  }

  /** Returns the controller's clock in hertz. */
  public int oscillatorHertz() {
    return (Integer) value(Key.OSCILLATOR);
  }

  /**
   * Returns how often the glass should be scanned, in hertz. Beside {@link #tcr} or {@link #itcr}
   * it sets nothing, and opening gives a notice if they yield another rate.
   */
  public int frameRateHertz() {
    return (Integer) value(Key.FRAME_RATE);
  }

  /** Returns an RA8835's TC/R as the register holds it, if the file fixes it. */
  public OptionalInt tcr() {
    return fixed(Key.TCR);
  }

  /** Returns what an RA8806A divides its clock by to make XCK, if the file fixes it. */
  public OptionalInt xckDivider() {
    return fixed(Key.XCK_DIVIDER);
  }

  /** Returns an RA8806A's ITCR, if the file fixes it. */
  public OptionalInt itcr() {
    return fixed(Key.ITCR);
  }

  /**
   * Returns how much later than by the data sheet the window between scan lines opens, in
   * nanoseconds. A negative time widens the window.
   */
  public int windowStartNanos() {
    return (Integer) value(Key.WINDOW_START);
  }

  /** Returns how much later that window closes. A negative time narrows the window. */
  public int windowEndNanos() {
    return (Integer) value(Key.WINDOW_END);
  }

  /** Returns the logic supply in millivolts. Below 4,500 the slower bus timings apply. */
  public int supplyMillivolts() {
    return (Integer) value(Key.SUPPLY);
  }

  /** Returns the size of the display RAM in bytes. */
  public int ramBytes() {
    return (Integer) value(Key.RAM);
  }

  /** Returns the pixels in a character's width and in a graphic byte: an RA8863's FS pins. */
  public int fontWidth() {
    return (Integer) value(Key.FONT_WIDTH);
  }

  /** Tells whether the glass is two panels, one above the other, that are scanned together. */
  public boolean isDualScan() {
    return (Boolean) value(Key.DUAL_SCAN);
  }

  /**
   * Tells whether a character module's only row is two lines to its controller, the right half
   * starting at address 40h. Most 16x1 modules are made so.
   */
  public boolean isSplitRow() {
    return height() == 1 && (Boolean) value(Key.SPLIT_ROW);
  }

  /** Returns the DDRAM address at which each row of a character module starts, in its own chip. */
  public List<Integer> rowAddresses() {
    return layOut(text(Key.ROW_ADDRESSES)).starts();
  }

  /** Tells whether those addresses exist only in the four-line mode that a KS0073 has. */
  public boolean needsFourLineMode() {
    return layOut(text(Key.ROW_ADDRESSES)).needFourLines();
  }

  private RowAddresses layOut(String addresses) {
    return new RowAddresses(RowAddresses.parse(addresses), width(), isSplitRow());
  }

  /**
   * Returns which character ROM the chip has: {@code standard} for an RA8835, {@code 01} or {@code
   * 02} for an RA8863, {@code big5} or {@code gb} for an RA8806A, {@code a00} or {@code a02} for an
   * HD44780.
   */
  public String rom() {
    return (String) value(Key.ROM);
  }

  /** Returns the file that {@code rom-table} names. */
  public Optional<Path> romTableFile() {
    return Optional.ofNullable(given.get(Key.ROM_TABLE)).map(line -> RomTable.path(line.value()));
  }

  /**
   * Returns what that file lists: for each code the characters that it shows, which may be none.
   * Other codes are those of {@link #rom} if the module {@link #has} that key, and else ASCII.
   */
  public Map<Integer, String> romTable() {
    return romTable;
  }

  /** Tells whether pictures should be converted to four greys unless the user says otherwise. */
  public boolean prefersGrey() {
    return (Boolean) value(Key.GREY);
  }

  /** Says why the module cannot show four greys, unless it can. */
  public Optional<String> whyNoGrey() {
    return controller().rules().whyNoGrey(this, controller().toString());
  }

  /** Tells whether an RA8806A takes the rightmost of a byte's four grey pixels in its high bits. */
  public boolean isGreyRightFirst() {
    return value(Key.GREY_ORDER).equals("right-first");
  }

  /** Tells whether an RA8806A on a 4-bit bus takes the low half of a byte first. */
  public boolean isLowNibbleFirst() {
    return value(Key.NIBBLE_ORDER).equals("low-first");
  }

  /** Returns the data lines from an RA8806A to the panel's drivers, 4 or 8: its DW pin. */
  public int driverWidth() {
    return (Integer) value(Key.DRIVER_WIDTH);
  }

  /** Tells whether an RA8806A's panel takes each byte in the reverse order, and needs BIT_INV. */
  public boolean hasReversedDriverBits() {
    return value(Key.DRIVER_BITS).equals("reversed");
  }

  /** Returns advice for whoever connects the module, such as its jumpers. It may be empty. */
  public String notes() {
    return (String) value(Key.NOTES);
  }

  /** Returns the names of the connector's pins from pin 1 on, or none if they are not known. */
  public List<String> pins() {
    return Values.list((String) value(Key.PINS));
  }

  private OptionalInt fixed(Key key) {
    return given.containsKey(key) ? OptionalInt.of((Integer) value(key)) : OptionalInt.empty();
  }

  private Object value(Key key) {
    return key.parse(text(key));
  }

  private String text(Key key) {
    Setting setting = given.get(key);
    return setting != null ? setting.value() : rules.defaultOf(key, this);
  }

  @Override
  public String toString() {
    return name;
  }
}
