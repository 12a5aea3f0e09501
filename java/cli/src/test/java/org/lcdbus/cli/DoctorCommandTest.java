package org.lcdbus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lcdbus.Lcd;
import org.lcdbus.bus.Device;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.cli.setup.DoctorCommand;
import org.lcdbus.cli.setup.ListCommand;
import org.lcdbus.doctor.Checkup;
import org.lcdbus.doctor.Examination;
import org.lcdbus.doctor.Observation;
import org.lcdbus.doctor.Topic;

/** What runs on the real machine here holds whatever devices it has. */
class DoctorCommandTest {
  private static final String COMMAND = "sudo " + "long ".repeat(20) + "command";
  private static final Examination PORT = device("/dev/parport0", Observation.Level.WARNING);
  private static final Examination ADAPTER =
      device("ftdi://ftdi:232h/1", Observation.Level.PROBLEM);

  @Test
  void theCommandListsWhatTheLibraryDoes() {
    List<Device> devices = Lcd.devices();
    assertThat(devices)
        .filteredOn(Device::simulated)
        .allMatch(device -> device.obstacle().isEmpty())
        .extracting(Device::address)
        .containsExactly("sim:ft232h", "sim:parport");
    assertThat(Run.of("list", "devices").done())
        .containsSubsequence(devices.stream().map(Device::address).toList());
    assertThat(Run.of("list", "devices", "--json").done())
        .contains("\"address\": \"sim:parport\"", "\"simulated\": true", "\"ready\": true");
  }

  @Test
  void theStatusTellsReadyFromAbsentAndMistyped(@TempDir Path folder) {
    assertThat(Run.of("doctor", "-d", "sim:parport").done())
        .contains(Lcd.binding(), "Ready: sim:parport");
    Run absent = Run.of("doctor", "-d", folder.resolve("none"), "--json");
    assertThat(absent.status()).isEqualTo(3);
    assertThat(absent.out()).contains("\"ok\": false", "\"level\": \"problem\"").hasLineCount(1);
    Run.of("doctor", "-d", "lpt1").assertFailed(2, "unknown device");
  }

  @Test
  void aDeviceThatWillNotOpenPointsToTheDoctor(@TempDir Path folder) {
    Path none = folder.resolve("none");
    Run.of("demo", "-m", "bg320240f", "-d", none).assertFailed(3, "'lcdbus doctor'");
  }

  @Test
  void adviceIsWrappedAndCommandsAreNot() {
    Run run = doctor(ADAPTER);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out().lines().filter(line -> line.length() > 80).map(String::strip))
        .containsExactly(COMMAND);
    assertThat(doctor(ADAPTER, PORT).done()).contains("selftest -m MODULE -d /dev/parport0");
  }

  @Test
  void withNoDeviceItPointsToTheSimulator() {
    assertThat(doctor().status()).isEqualTo(3);
    assertThat(doctor().out()).contains("No adapter or parallel port", "lcdbus demo");
  }

  @Test
  void theListSaysWhatIsInTheWay() {
    Run run = printed(printer -> new ListCommand.Devices().print(printer, List.of(ADAPTER, PORT)));
    assertThat(run.done())
        .containsSubsequence("232h/1", "  in short\n", "parport0", "ready; in short\n", "doctor");
  }

  private static Examination device(String address, Observation.Level level) {
    Observation observation =
        new Observation(level, Topic.LP, "in short", "at length ".repeat(20), List.of(COMMAND));
    return new Examination(address, "a device", "", List.of(observation));
  }

  private static Run doctor(Examination... devices) {
    Checkup checkup = new Checkup(List.of(), List.of(devices), List.of());
    return printed(printer -> new DoctorCommand().print(printer, checkup));
  }

  private static Run printed(Consumer<Printer> command) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, out, true, Console.NONE, new Interruption());
    Printer printer = new Printer(terminal);
    command.accept(printer);
    return new Run(printer.status(), text.toString(), "");
  }
}
