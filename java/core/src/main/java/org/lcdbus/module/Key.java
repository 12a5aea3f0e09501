package org.lcdbus.module;

import static org.lcdbus.internal.settings.Quantity.BYTES;
import static org.lcdbus.internal.settings.Quantity.HERTZ;
import static org.lcdbus.internal.settings.Quantity.MILLIVOLTS;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.wiring.BusStyle;

/** The keys of a module file, and what each accepts whatever the controller. */
enum Key {
  DESCRIPTION,
  CONTROLLER,
  SIZE,
  BUS,
  OSCILLATOR,
  FRAME_RATE,
  TCR,
  XCK_DIVIDER,
  ITCR,
  WINDOW_START,
  WINDOW_END,
  SUPPLY,
  RAM,
  FONT_WIDTH,
  DUAL_SCAN,
  SPLIT_ROW,
  ROW_ADDRESSES,
  ROM,
  ROM_TABLE,
  GREY,
  GREY_ORDER,
  NIBBLE_ORDER,
  DRIVER_WIDTH,
  DRIVER_BITS,
  PINS,
  NOTES;

  /** Takes the keys to offer in place of an unknown one. */
  static Key of(Setting setting, Supplier<List<Key>> valid) {
    if (!setting.section().isEmpty()) {
      throw setting.error("a module file has no sections; is this a wiring file?");
    }
    for (Key key : values()) {
      if (key.toString().equals(setting.key())) {
        return key;
      }
    }
    throw setting.unknownKey(valid.get().stream().map(Key::toString).toList());
  }

  Object parse(String text) {
    return switch (this) {
      case DESCRIPTION, NOTES -> text;
      case PINS -> Values.pins(text);
      case FONT_WIDTH -> Integer.parseInt(Values.oneOf(text, "5", "6", "7", "8"));
      case GREY_ORDER -> Values.oneOf(text, "left-first", "right-first");
      case NIBBLE_ORDER -> Values.oneOf(text, "high-first", "low-first");
      case DRIVER_WIDTH -> Integer.parseInt(Values.oneOf(text, "4", "8"));
      case DRIVER_BITS -> Values.oneOf(text, "normal", "reversed");
      case GREY, DUAL_SCAN, SPLIT_ROW -> Values.yesOrNo(text);
      case ROM -> text.toLowerCase(Locale.ROOT);
      case ROM_TABLE -> RomTable.path(text);
      case ROW_ADDRESSES -> RowAddresses.parse(text);
      case CONTROLLER -> Controller.parse(text);
      case SIZE -> Values.size(text);
      case BUS -> BusStyle.parse(text);
      case OSCILLATOR -> Values.within(HERTZ, text, "50 kHz", "50 MHz");
      case FRAME_RATE -> Values.within(HERTZ, text, "20 Hz", "200 Hz");
      case TCR -> Values.register(text, 4);
      case XCK_DIVIDER -> Integer.parseInt(Values.oneOf(text, "1", "2", "4", "8"));
      case ITCR -> Values.register(text, 1);
      case WINDOW_START, WINDOW_END -> Values.shift(text);
      case SUPPLY -> Values.within(MILLIVOLTS, text, "2.4 V", "5.5 V");
      case RAM -> Values.ram(Values.within(BYTES, text, "1 KiB", "64 KiB"));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
