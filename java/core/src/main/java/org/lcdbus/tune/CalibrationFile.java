package org.lcdbus.tune;

import java.util.List;
import java.util.OptionalInt;
import org.lcdbus.bus.internal.shim.DeviceAddress;
import org.lcdbus.bus.internal.timing.Pacing;
import org.lcdbus.bus.internal.timing.StepClaim;
import org.lcdbus.bus.internal.timing.StepTime;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.internal.settings.SettingsFile;

/** What a calibration file holds. */
record CalibrationFile(StepClaim claim, int margin) {
  private static final List<String> KEYS = List.of("device", "step", "margin");
  private static final String UNKNOWN = "unknown";

  static CalibrationFile parse(String source, String text) {
    List<Setting> settings = SettingsFile.parse(source, text);
    if (settings.stream().noneMatch(setting -> KEYS.contains(setting.key()))) {
      throw new InputException(source + " is not a calibration file; tune makes one");
    }
    for (Setting setting : settings) {
      if (!setting.section().isEmpty()) {
        throw setting.error("a calibration has no sections; remove [" + setting.section() + "]");
      }
      if (!KEYS.contains(setting.key())) {
        throw setting.unknownKey(KEYS);
      }
    }
    DeviceAddress device = find(source, settings, "device").as(StepClaim::identity);
    return new CalibrationFile(
        new StepClaim(
            source, device, find(source, settings, "step").as(step -> step(step, device))),
        find(source, settings, "margin").as(CalibrationFile::parseMargin));
  }

  String toText(List<String> comments) {
    StringBuilder text = new StringBuilder("# An lcdbus calibration, for --calibration.\n");
    comments.forEach(comment -> text.append("# ").append(comment).append('\n'));
    OptionalInt step = claim.nanos();
    return text.append("format = " + SettingsFile.FORMAT + "\n")
        .append(line("device", claim.device().text()))
        .append(line("step", step.isPresent() ? step.getAsInt() + " ns" : UNKNOWN))
        .append(line("margin", margin + "%"))
        .toString();
  }

  private static String line(String key, String value) {
    return SettingsFile.line(new Setting("", "", key, value)) + "\n";
  }

  private static Setting find(String source, List<Setting> settings, String key) {
    return settings.stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException(source + " has no " + key + " line; run tune again"));
  }

  private static OptionalInt step(String text, DeviceAddress device) {
    if (text.equalsIgnoreCase(UNKNOWN)) {
      return OptionalInt.empty();
    }
    long nanos = Quantity.NANOSECONDS.parse(text);
    int longest = StepTime.longest(device.link());
    if (nanos < StepTime.SHORTEST || nanos > longest) {
      throw new InputException(
          String.format(
              "%s is not from %d to %d ns, as it is on any %s; run tune again",
              text, StepTime.SHORTEST, longest, device.link()));
    }
    return OptionalInt.of((int) nanos);
  }

  private static int parseMargin(String text) {
    long percent = Quantity.PERCENT.parse(text);
    if (percent > Pacing.MOST_MARGIN) {
      throw new InputException(text + " is not from 0 to " + Pacing.MOST_MARGIN + "%");
    }
    return (int) percent;
  }
}
