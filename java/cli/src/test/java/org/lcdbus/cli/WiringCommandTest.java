package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcdbus.wiring.Wiring;

class WiringCommandTest {
  @TempDir Path folder;

  private static String printed(String arguments) {
    return Run.of((Object[]) arguments.split(" ")).done().replaceAll(" +", " ");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ".txt"), text);
  }

  @Test
  void listsNamedAndGenericModules() {
    assertThat(printed("list modules"))
        .contains("bg320240f RA8835 320x240 8080", "rc0802a1 RW1063 8x2 character")
        .contains("ra8806a-WxH", "hd44780-20x4");
    assertThat(printed("list modules --json")).contains("\"example\": \"ra8863-240x128\"");
    Run.of("list").assertFailed(2, "list modules");
  }

  @Test
  void listsEveryWiringAndWhetherItReads() {
    assertThat(printed("list wirings"))
        .contains(Wiring.builtIn().stream().map(wiring -> "\n" + wiring + " ").toList())
        .contains("lcdproc-4bit parport character no", "standard-sense ft232h 8080, 6800 yes");
    assertThat(printed("list wirings --json")).contains("\"dataBits\": 4, \"reads\": false");
  }

  @Test
  void joinsConnectorPinsToTheNumbersInTheModulesDataSheet() {
    assertThat(printed("wiring -m bg320240f"))
        .contains("\nGND 1 VSS", "\nAD4 4 A0\nAD0 5 /WR\nAD6 6 /RD\nAC0 7 DB0\n")
        .contains("\nAD3 15 /CS\nAD7 16 /RES\n", "- 18 SEL1 tie to ground", "Reads: yes");
    assertThat(printed("wiring -m cfag320240c0 -w crystalfontz"))
        .contains("\n18-25 1 VSS", "\n1 4 E\n- 5 R/W tie to ground\n16 6 A0\n", "J68", "Reads: no");
    assertThat(printed("wiring -m rc0802a1 -w lcdproc-4bit -d /dev/parport9"))
        .contains("\n6 4 RS\n7 5 R/W\n8 6 E\n- 7 DB0 leave unconnected", "\n2 11 DB4\n");
    assertThat(printed("wiring -m bg320240f --json"))
        .contains("{\"connectorPin\": \"AD0\", \"modulePin\": 5, \"signal\": \"/WR\"");
  }

  @Test
  void strobePinsChangeTheirMeaningWithTheJumper() throws IOException {
    Path module = file("controller=ra8835\nsize=64x32\nbus=8080\npins=VSS,VDD,VO,E,R/W,A0,DB0,DB1");
    assertThat(printed("wiring -m " + module))
        .contains("\nAD6 4 /RD\nAD0 5 /WR\n", "\nAC2 - DB2\n");
  }

  @Test
  void advisesPullDownsWhereAClosedAdapterStartsARead() throws IOException {
    assertThat(printed("wiring -m hd44780-20x4")).contains("4.7k from E (AD3) to ground");
    assertThat(printed("wiring -m hd44780-40x4")).contains("from E (AD3) and from E2 (AD7) to");
    assertThat(printed("wiring -m rc0802a1 -w lcdproc-ftdi-4bit")).contains("from R/W (AD6) to");
    Path uart = file("[ft232h character]\nDB0-7=AC0-7\nE=AD4\nRS=AD1\nR/W=AD2");
    assertThat(printed("wiring -m rc0802a1 -w " + uart)).contains("move R/W off AD0, AD2 and AD4");
    assertThat(printed("wiring -m rc0802a1 -w lcdproc-ftdi-4bit-write-only"))
        .doesNotContain("4.7k");
    assertThat(printed("wiring -m cfag320240c0")).doesNotContain("4.7k");
  }

  @Test
  void anFt4232hTakesOnlyAWiringWithoutAcbus() {
    String command = "wiring -m rc0802a1 -d ftdi://ftdi:4232h/1";
    Run.of((Object[]) command.split(" ")).assertFailed(2, "no ACBUS");
    assertThat(printed(command + " -w lcdproc-ftdi-4bit")).contains("\nAD4 6 E\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text Hello", "selftest", "tune"})
  void contentionAfterCloseIsAWarningAndNoFailure(String command) {
    String arguments = command + " -m rc0802a1 -w lcdproc-ftdi-4bit -d sim:ft232h";
    assertThat(printed(arguments))
        .containsOnlyOnce("\nWarning: contention")
        .contains("4.7k from R/W");
    assertThat(printed(arguments + " --json")).contains("\"notices\": [\"contention");
    assertThat(printed(arguments + ",pull-downs=yes")).doesNotContain("contention");
  }

  @Test
  void cautionsFollowTheLinkTheChipAndTheSupply() throws IOException {
    assertThat(printed("wiring -m bg320240f")).contains("needs 4 V on /RES");
    assertThat(printed("wiring -m ra8806a-320x240")).contains("needs 4 V on every input");
    assertThat(printed("wiring -m ra8863-240x128")).doesNotContain("shifter").contains("FS1 low");
    assertThat(printed("wiring -m hd44780-20x4")).contains("Leave AD0 unconnected");
    Path low = file("controller=ra8806a\nsize=320x240\nsupply=3.3V");
    assertThat(printed("wiring -m " + low)).doesNotContain("shifter");
    assertThat(printed("wiring -d sim:parport -m " + low)).contains("can damage a 3.3 V module");
    Path uart = file("[ft232h 8080]\nDB0-7=AC0-7\nWR=AD0\nA0=AD1\nCS=AD2");
    assertThat(printed("wiring -m bg320240f -w " + uart)).contains("AD2 is a UART output");
  }
}
