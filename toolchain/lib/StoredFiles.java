import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.tune.Calibration;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Wiring;

/**
 * {@code write FOLDER} stores a module file for each controller. {@code read FOLDER...} prints what
 * each stored file means. It uses only the released API, so that it runs on both versions.
 */
public final class StoredFiles {
  public static void main(String[] arguments) throws IOException {
    if (arguments[0].equals("write")) {
      write(Path.of(arguments[1]));
      return;
    }
    for (int i = 1; i < arguments.length; i++) {
      try (Stream<Path> files = Files.walk(Path.of(arguments[i]))) {
        files.sorted().forEach(StoredFiles::read);
      }
    }
  }

  private static void write(Path folder) throws IOException {
    for (Controller controller : Controller.values()) {
      String size = controller.isGraphic() ? "-240x128" : "-20x4";
      String name = controller.name().toLowerCase(Locale.ROOT) + size;
      Files.writeString(folder.resolve(name + ".module"), ModuleSpec.of(name).toFileText());
    }
  }

  private static void read(Path file) {
    String name = file.getFileName().toString();
    String stem = name.replaceFirst("\\.\\w+$", "");
    boolean builtIn = !name.contains("format-");
    if (name.endsWith(".module")) {
      System.out.println(name + ": " + meaning(ModuleSpec.read(file)));
      if (builtIn) {
        System.out.println(stem + ": " + meaning(ModuleSpec.of(stem)));
      }
    } else if (name.endsWith(".wiring")) {
      Wiring stored = Wiring.read(file);
      System.out.println(name + ": " + stored.maps().stream().map(StoredFiles::meaning).toList());
      if (builtIn) {
        Stream<PinMap> maps = stored.maps().stream().map(m -> Wiring.of(stem).map(m.link(), m.style()));
        System.out.println(stem + ": " + maps.map(StoredFiles::meaning).toList());
      }
    } else if (name.endsWith(".calibration")) {
      Calibration stored = Calibration.read(file);
      System.out.println(name + ": " + stored.stepNanos() + " " + stored.marginPercent());
    }
  }

  private static List<Object> meaning(ModuleSpec m) {
    return Arrays.asList(
        m.controller(), m.width(), m.height(), m.bus(), m.oscillatorHertz(), m.frameRateHertz(),
        m.tcr(), m.xckDivider(), m.itcr(), m.supplyMillivolts(), m.ramBytes(), m.fontWidth(),
        m.isDualScan(), m.isSplitRow(), m.rom(), m.prefersGrey(), m.isGreyRightFirst(),
        m.isLowNibbleFirst(), m.driverWidth(), m.pins());
  }

  private static List<Object> meaning(PinMap map) {
    var lines = new TreeMap<>(map.lines());
    return List.of(
        map.link(), map.style(), lines, lines.keySet().stream().filter(map::isInverted).toList());
  }
}
