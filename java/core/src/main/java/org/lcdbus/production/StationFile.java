package org.lcdbus.production;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.lcdbus.bus.Connection;
import org.lcdbus.bus.Strobes;
import org.lcdbus.cgram.CgramImage;
import org.lcdbus.error.InputException;
import org.lcdbus.internal.settings.Quantity;
import org.lcdbus.internal.settings.Setting;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Wiring;

/**
 * What a {@link Station} does, as a station file says it. Reading one also reads its font and lays
 * the glyphs out, so no batch does that again. It touches no hardware.
 */
public final class StationFile {
  private enum Step {
    SELFTEST,
    FLASH,
    LOOK
  }

  final boolean looks;
  final Optional<Pattern> serialPattern;
  final String operator;
  final String lot;
  final Shifts shifts;
  final Duration timeout;
  final Path log;
  final Optional<Path> junit;
  private final List<Connection> sockets;
  private final Optional<CgramImage> glyphs;
  private final Job job;

  private StationFile(StationKeys keys) {
    sockets = sockets(keys);
    List<Step> steps = keys.require("steps", "selftest, flash, look").as(StationFile::steps);
    looks = steps.contains(Step.LOOK);
    glyphs = glyphs(keys, steps, sockets.get(0).module());
    List<Job> jobs = new ArrayList<>();
    if (steps.contains(Step.SELFTEST)) {
      jobs.add(Job.selfTest());
    }
    Consumer<Specimen> showing = looks ? Specimen::showOnPattern : Specimen::show;
    glyphs.ifPresent(image -> jobs.add(Job.flash(image, showing)));
    job = Job.station(jobs.isEmpty() ? List.of(Job.card()) : jobs);
    serialPattern = keys.get("serial-pattern", StationFile::pattern);
    operator = keys.get("operator", String::strip).orElse("");
    lot = keys.get("lot", String::strip).orElse("");
    shifts = keys.get("shifts", Shifts::parse).orElse(new Shifts(List.of()));
    timeout = keys.get("timeout", StationFile::timeout).orElse(Gang.USUAL_TIMEOUT);
    log = keys.require("log", "line.csv").as(keys::output);
    junit = keys.get("junit", keys::output);
  }

  /**
   * Reads a station file. Its paths count from its own folder.
   *
   * @throws InputException if it, or a file that it names, cannot be used
   */
  public static StationFile read(Path file) {
    return new StationFile(new StationKeys(file));
  }

  /** Returns the module, device and wiring of each socket, in order. */
  public List<Connection> sockets() {
    return sockets;
  }

  /** Returns the steps before the look as one job, which a {@link Gang} can rehearse. */
  public Job job() {
    return job;
  }

  /** Returns the glyphs that are flashed, if that is a step. */
  public Optional<CgramImage> glyphs() {
    return glyphs;
  }

  private static List<Connection> sockets(StationKeys keys) {
    ModuleSpec module =
        keys.require("module", "bg320240f").as(name -> ModuleSpec.of(keys.nameOrFile(name)));
    Connection plain = Connection.of(module, "sim:ft232h");
    Connection wired =
        keys.get("wiring", name -> plain.withWiring(Wiring.of(keys.nameOrFile(name))))
            .orElse(plain)
            .withStrobes(
                keys.get("strobes", StationKeys.oneOf(Strobes.class)).orElse(Strobes.AUTO));
    Connection template = keys.get("margin", text -> wired.withMargin(percent(text))).orElse(wired);
    List<Connection> sockets = new ArrayList<>();
    for (Setting line : keys.sockets()) {
      Connection socket = line.as(template::withDevice);
      line.as(device -> socket.pins());
      if (!sockets.isEmpty() && socket.isSimulated() != sockets.get(0).isSimulated()) {
        throw line.error(
            "a simulator among real sockets would pass units that were never tested; make all"
                + " sockets real, or all simulated");
      }
      sockets.add(socket);
    }
    return List.copyOf(sockets);
  }

  private static Optional<CgramImage> glyphs(
      StationKeys keys, List<Step> steps, ModuleSpec module) {
    if (steps.contains(Step.FLASH)) {
      return Optional.of(StationFont.read(keys, module));
    }
    Optional<Setting> unused =
        StationFont.KEYS.stream().flatMap(key -> keys.get(key).stream()).findFirst();
    if (unused.isPresent()) {
      throw unused.get().error("nothing is flashed; add flash to the steps, or remove this line");
    }
    return Optional.empty();
  }

  private static List<Step> steps(String text) {
    List<Step> steps =
        Stream.of(text.replaceAll("(?i)self[- ]test", "selftest").split("[,; ]+"))
            .map(StationKeys.oneOf(Step.class))
            .toList();
    if (steps.isEmpty() || !steps.equals(steps.stream().sorted().distinct().toList())) {
      throw new InputException(
          "give each step once, in the order selftest, flash, look; a self-test erases the font");
    }
    return steps;
  }

  private static Pattern pattern(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "'" + text + "' is no regular expression such as SN[0-9]{4}: " + e.getDescription(), e);
    }
  }

  private static int percent(String text) {
    return (int) Math.min(Quantity.PERCENT.parse(text), Integer.MAX_VALUE);
  }

  private static Duration timeout(String text) {
    String withUnit = text.matches("[\\d.,]+") ? text + " s" : text;
    return Gang.checked(Duration.ofNanos(Quantity.NANOSECONDS.parse(withUnit)));
  }
}
