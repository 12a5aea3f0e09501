package org.lcdbus.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.Lcd;
import org.lcdbus.module.Controller;
import org.lcdbus.server.PanelServer;
import org.lcdbus.sim.Simulator;

/** The direction of dependencies, as the compiled classes have it. */
class LayoutTest {
  private static final Set<String> ENGINES =
      Stream.of(Controller.values()).map(Controller::family).collect(toSet());

  /** From the bottom up. A package may use only those of the layers below its own. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("error", "check", "display.internal.plan", "font.internal", "module.internal"),
          Set.of("frame.internal", "font.internal.sfnt", "internal.source"),
          Set.of("frame", "internal.settings"),
          Set.of("wiring", "image", "internal.svg"),
          Set.of("font"),
          Set.of("module", "wiring.internal"),
          Set.of("bus.internal.shim", "cgram.internal"),
          Set.of("bus.internal.timing", "cgram"),
          Set.of("bus"),
          Set.of("display", "display.internal.gate"),
          Set.of("display.internal.engine"),
          ENGINES,
          Set.of("doctor"),
          Set.of(""),
          Set.of("player", "selftest", "tune"),
          Set.of("production"),
          Set.of("sim.internal.bus", "sim.internal.font", "sim.internal.workload"),
          Stream.concat(Stream.of("link"), ENGINES.stream())
              .map("sim.internal."::concat)
              .collect(toSet()),
          Set.of("sim.internal"),
          Set.of("sim"),
          Set.of("server.common"),
          Set.of("server.web"),
          Set.of("server.panel"),
          Set.of("server.http", "server.page", "server.scpi"),
          Set.of("server", "server.station", "server.tune"),
          Set.of("cli.io"),
          Set.of("cli.device"),
          Set.of("cli.production", "cli.serve", "cli.setup", "cli.tune"),
          Set.of("cli.font"),
          Set.of("cli.show"),
          Set.of("cli"));

  private record Use(String from, String to) {}

  private static final List<Use> USES = new ArrayList<>();
  private static final Set<String> OUTSIDE_CORE = new TreeSet<>();

  @BeforeAll
  static void analyse(@TempDir Path copies) throws Exception {
    for (Class<?> part : List.of(Lcd.class, Simulator.class, PanelServer.class, Main.class)) {
      StringWriter out = new StringWriter();
      PrintWriter writer = new PrintWriter(out);
      int status =
          ToolProvider.findFirst("jdeps")
              .orElseThrow()
              .run(writer, writer, "-verbose:package", classesOf(part, copies).toString());
      assertThat(status).as(out.toString()).isZero();
      Pattern.compile("(?m)^\\s+org\\.lcdbus\\.?(\\S*)\\s+-> (\\S+)")
          .matcher(out.toString())
          .results()
          .forEach(
              use -> {
                if (use.group(2).startsWith("org.lcdbus")) {
                  USES.add(
                      new Use(use.group(1), use.group(2).replaceFirst("org\\.lcdbus\\.?", "")));
                } else if (part == Lcd.class && !use.group(2).matches("javax?\\..*")) {
                  OUTSIDE_CORE.add(use.group(2));
                }
              });
    }
    assertThat(USES)
        .contains(new Use("ra8835", "bus"), new Use("sim", "frame"), new Use("cli.device", "sim"));
  }

  /**
   * Copies a jar's or a folder's classes without the module descriptor, which jdeps would resolve.
   */
  private static Path classesOf(Class<?> member, Path copies)
      throws IOException, URISyntaxException {
    Path source = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(source)) {
      return source.resolve("org");
    }
    Path copy = Files.createDirectory(copies.resolve(member.getSimpleName()));
    try (var jar = FileSystems.newFileSystem(source);
        Stream<Path> files = Files.walk(jar.getPath("org"))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.toString()));
      }
    }
    return copy;
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("give package '" + name + "' a place in LAYERS"));
  }

  @Test
  void everyPackageUsesOnlyLayersBelowIt() {
    assertThat(USES)
        .filteredOn(use -> !use.from().equals(use.to()) && layer(use.to()) >= layer(use.from()))
        .isEmpty();
  }

  @Test
  void theSimulatorSeesNoEngineAndNoBus() {
    assertThat(USES)
        .filteredOn(use -> use.from().startsWith("sim") && !use.to().startsWith("sim"))
        .extracting(Use::to)
        .isSubsetOf(
            "error",
            "frame",
            "module",
            "wiring",
            "internal.settings",
            "bus.internal.shim",
            "wiring.internal");
  }

  @Test
  void theCommandLineAndItsTestsUseNoInternalPackage() throws IOException {
    assertThat(USES)
        .filteredOn(use -> use.from().startsWith("cli") && use.to().contains("internal"))
        .isEmpty();
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("lcdbus.root"), "java/cli/src"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        assertThat(Files.readAllLines(file))
            .as("%s", file)
            .noneMatch(line -> line.matches("import .*\\.internal\\..*"));
      }
    }
  }

  @Test
  void theCoreNeedsOnlyJna() {
    assertThat(OUTSIDE_CORE)
        .contains("com.sun.jna")
        .isSubsetOf("com.sun.jna", "org.jspecify.annotations", "org.w3c.dom");
  }

  @Test
  void exactlyThePackagesThatAreNotInternalAreExported() throws IOException {
    Set<String> exported = new TreeSet<>();
    for (String module : List.of("core", "simulator")) {
      Path descriptor =
          Path.of(
              System.getProperty("lcdbus.root"), "java", module, "src/main/java/module-info.java");
      Pattern.compile("exports org\\.lcdbus\\.?([\\w.]*);")
          .matcher(Files.readString(descriptor))
          .results()
          .forEach(export -> exported.add(export.group(1)));
    }
    assertThat(exported)
        .isEqualTo(
            LAYERS.stream()
                .flatMap(Set::stream)
                .filter(name -> !name.contains("internal") && !name.matches("(cli|server).*"))
                .collect(toSet()));
  }
}
