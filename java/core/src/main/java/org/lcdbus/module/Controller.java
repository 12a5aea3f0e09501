package org.lcdbus.module;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Names;
import org.lcdbus.module.internal.Families;
import org.lcdbus.module.internal.ModuleRules;

/** The chip on a module. Later releases may add constants. */
public enum Controller {
  /** RAiO RA8835. */
  RA8835("ra8835"),
  /** Epson SED1335 or S1D13305, which the RA8835 replaces. */
  SED1335("ra8835"),
  /** RAiO RA8863. */
  RA8863("ra8863"),
  /** Toshiba T6963C: an RA8863 without its four extra commands and bold text. */
  T6963C("ra8863"),
  /** RAiO RA8806A. */
  RA8806A("ra8806a"),
  /** RW1063: an HD44780 at twice the speed. */
  RW1063("hd44780"),
  /** Hitachi HD44780 and its many compatibles. */
  HD44780("hd44780");

  private final String family;

  Controller(String family) {
    this.family = family;
  }

  /**
   * Returns the name of the chips that share an engine with this one, such as {@code ra8835}. The
   * engine is in the package of that name under {@code org.lcdbus}.
   */
  public String family() {
    return family;
  }

  /** Tells whether the chip shows pictures, and not characters alone. */
  public boolean isGraphic() {
    return rules().isGraphic();
  }

  /** Returns the size of a common module, as a generic module's name has it: {@code 20x4}, say. */
  public String usualSize() {
    return rules().usualSize();
  }

  /** Returns the names of other chips that are driven as this one. */
  public List<String> compatibles() {
    return Compatible.ALL.stream()
        .filter(chip -> chip.drivenAs() == this)
        .map(Compatible::name)
        .toList();
  }

  /** Finds a controller by its own name or a compatible's, in any letter case. */
  public static Controller parse(String text) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    List<String> names = Arrays.stream(values()).map(Controller::name).toList();
    Optional<Compatible> compatible = Compatible.named(name);
    if (compatible.isPresent()) {
      return compatible.get().drivenAs();
    }
    if (Compatible.isUnsupported(name)) {
      throw new InputException(
          String.format(
              "the %s is not supported; lcdbus drives the %s, and the compatibles in 'list modules'",
              name, String.join(", ", names)));
    }
    if (!names.contains(name)) {
      throw new InputException("unknown controller '" + text + "'; " + Names.advice(name, names));
    }
    return valueOf(name);
  }

  @SuppressWarnings("unchecked") // every family is an EngineFamily, which fixes the parameter
  ModuleRules<ModuleSpec> rules() {
    return Families.find(family, ModuleRules.class);
  }
}
