package org.lcdbus.server.scpi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcdbus.cgram.Store;
import org.lcdbus.font.DotOrder;
import org.lcdbus.image.Dither;
import org.lcdbus.image.Fit;
import org.lcdbus.server.web.Options;

/** The options that one connection has set. They hold for its later commands, until *RST. */
final class Settings {
  static final List<Setting> ALL =
      List.of(
          Setting.flag("DISPlay:WAIT", "wait"),
          Setting.flag("DISPlay:VERify:AUTO", "verify"),
          Setting.choice("DISPlay:FIT", "fit", Fit.CONTAIN),
          Setting.choice("DISPlay:DITHer", "dither", Dither.FLOYD_STEINBERG),
          Setting.flag("DISPlay:INVert", "invert"),
          Setting.integer("DISPlay:ROTate", "rotate", 0, 270, 90),
          Setting.flag("DISPlay:GREY", "grey").orAuto(),
          Setting.rate("DISPlay:FPS", "fps"),
          Setting.integer("DISPlay:LOOP", "loop", 1, 1000, 1),
          Setting.flag("DISPlay:DROP", "drop"),
          Setting.text("DISPlay:ARRay:SIZE", "size"),
          Setting.text("DISPlay:ARRay:ORDer", "order"),
          Setting.text("FONT:CHARacters", "chars"),
          Setting.text("FONT:RANGe", "range"),
          Setting.flag("FONT:SKIP", "skip-missing"),
          Setting.choice("FONT:STORe", "store", Store.CGRAM).orAuto(),
          Setting.text("FONT:SIZE", "size"),
          Setting.text("FONT:CSET", "charset"),
          Setting.text("FONT:ARRay", "array"),
          Setting.choice("FONT:ORDer", "order", DotOrder.ROWS).orAuto(),
          Setting.text("FONT:FIRSt", "first"),
          Setting.text("FONT:HEADer", "header"),
          Setting.flag("FONT:INVert", "invert").orAuto(),
          Setting.flag("FONT:WIDThs", "widths").orAuto());

  private final Map<String, Setting.Value> values = new HashMap<>();

  static List<Command> commands() {
    List<Command> commands = new ArrayList<>();
    for (Setting setting : ALL) {
      String notation = setting.notation();
      commands.add(
          Command.setting(
              notation,
              (session, given) ->
                  session.settings.values.put(notation, setting.read().apply(given))));
      commands.add(Command.query(notation + "?", session -> session.settings.reply(setting)));
    }
    return commands;
  }

  /** Returns the options that are set under one root of the command tree. */
  Options of(String root) {
    Map<String, String> options = new HashMap<>();
    for (Setting setting : ALL) {
      Setting.Value value = values.get(setting.notation());
      if (value != null && setting.notation().startsWith(root)) {
        value.option().ifPresent(text -> options.put(setting.option(), text));
      }
    }
    return new Options(options);
  }

  void reset() {
    values.clear();
  }

  private String reply(Setting setting) {
    Setting.Value value = values.get(setting.notation());
    return value == null ? setting.initial() : value.reply();
  }
}
