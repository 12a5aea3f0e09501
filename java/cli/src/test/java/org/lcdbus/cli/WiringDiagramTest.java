package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcdbus.bus.Connection;
import org.lcdbus.doctor.WiringGuide;
import org.lcdbus.error.InputException;
import org.lcdbus.module.Controller;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.Wiring;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class WiringDiagramTest {
  @TempDir Path folder;

  @Test
  void drawsEveryWireOfEveryModuleAndCable() throws Exception {
    List<ModuleSpec> modules = new ArrayList<>(ModuleSpec.builtIn());
    for (Controller chip : Controller.values()) {
      modules.add(ModuleSpec.of(chip.name() + (chip.isGraphic() ? "-240x128" : "-40x4")));
    }
    modules.add(ModuleSpec.of("hd44780-16x2"));
    for (ModuleSpec module : modules) {
      List<WiringGuide> guides = guides(module);
      assertThat(guides).as("cables for %s", module).isNotEmpty();
      for (WiringGuide guide : guides) {
        Element svg = parse(guide.toSvg());
        List<Element> rows = all(svg, "g");
        assertThat(rows).hasSameSizeAs(guide.wires());
        for (WiringGuide.Wire wire : guide.wires()) {
          assertThat(rows).as("%s of %s", wire, module).anyMatch(row -> shows(row, wire));
        }
        assertThat(words(svg)).contains(guide.cautions());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "bg320240f -w standard, level shifter, /RES",
    "bg320240f -w standard-sense, sense wire, sense",
    "bg320240f -w standard, 10k to 20k, VO",
    "bg320240f -w standard, 'VDD, +5 V', VDD",
    "ra8806a-320x240 -w standard-sense, level shifter, RS /RD /WR /CS /RES",
    "ra8806a-320x240 -w standard, two-way shifter, DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7",
    "t6963c-240x128 -w standard, shifter, ''",
    "hd44780-16x2 -w standard, 4.7k, E",
    "hd44780-16x2 -w winamp, 4.7k, ''"
  })
  void putsEachPartOnItsWires(String cable, String part, String signals) throws Exception {
    Path file = folder.resolve("cable.svg");
    assertThat(Run.with("wiring -m " + cable + " --svg", file).done()).contains("Saved " + file);
    assertThat(all(parse(Files.readString(file)), "g"))
        .filteredOn(row -> words(row).contains(part))
        .map(row -> all(row, "title").get(0).getTextContent().replaceFirst(",.*", ""))
        .containsExactlyInAnyOrder(signals.isEmpty() ? new String[0] : signals.split(" ", -1));
  }

  @Test
  void refusesAFileThatItShouldNotWrite() throws Exception {
    Path module =
        Files.writeString(folder.resolve("my.module"), ModuleSpec.of("bg320240f").toFileText());
    Run.of("wiring", "-m", module, "--svg", module).assertFailed(2, "overwrite");
    Run.of("wiring", "-m", module, "--svg", folder.resolve("no/x")).assertFailed(2, "--svg");
  }

  private static List<WiringGuide> guides(ModuleSpec module) {
    List<WiringGuide> guides = new ArrayList<>();
    for (Wiring wiring : Wiring.builtIn()) {
      for (String device : List.of("sim:ft232h", "sim:parport")) {
        try {
          guides.add(new WiringGuide(Connection.of(module, device).withWiring(wiring)));
        } catch (InputException unsuitable) {
          assertThat(unsuitable).hasMessageContaining(wiring.name());
        }
      }
    }
    return guides;
  }

  private static boolean shows(Element row, WiringGuide.Wire wire) {
    List<String> texts = all(row, "text").stream().map(Element::getTextContent).toList();
    return words(row).contains(wire.name())
        && words(row).contains(wire.note())
        && (wire.from().isEmpty() || texts.contains(wire.from()))
        && (wire.from().isEmpty() || !all(row, "polyline").isEmpty())
        && (wire.pin() == 0 || texts.contains(Integer.toString(wire.pin())));
  }

  private static String words(Element parent) {
    return String.join(" ", all(parent, "text").stream().map(Element::getTextContent).toList());
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement();
  }
}
