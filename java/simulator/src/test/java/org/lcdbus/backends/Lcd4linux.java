package org.lcdbus.backends;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.wiring.BusStyle;

/**
 * Debian's lcd4linux, unmodified, on a stand-in port and the clock of
 * native/standins/virtual_time.c. Its layout shows a file, which it reads again each time it wakes.
 */
final class Lcd4linux implements AutoCloseable {
  private static final Path PROGRAM = Path.of("/usr/sbin/lcd4linux");

  private static final String PICTURE_LAYOUT =
      """
      Widget Picture {
        class 'Image'
        file 'content'
        reload 1
        update 500
      }
      Layout Main {
        Layer 1 {
          X1.Y1 'Picture'
        }
      }
      """;

  private static final String TEXT_ROW =
      """
      Widget Line%1$d {
        class 'Text'
        expression file::readline('content', %1$d)
        width %2$d
        update 500
      }
      Layout Main {
        Row%1$d.Col1 'Line%1$d'
      }
      """;

  private final Path content;
  private final Path sleeps;
  private final Path log;
  private final Process process;
  private int wakes;

  /** Starts it with a blank picture or text. The settings are lines of its Display section. */
  Lcd4linux(ParallelPort port, ModuleSpec module, String settings) throws Exception {
    Path folder = port.node().getParent();
    content = folder.resolve("content");
    sleeps = folder.resolve("sleeps");
    log = folder.resolve("lcd4linux.log");
    assertThat(PROGRAM).as("the program in Debian's package lcd4linux").isExecutable();
    Path standIns = StandIns.build(log);
    if (module.bus() == BusStyle.CHARACTER) {
      Files.writeString(content, " \n".repeat(module.height()));
    } else {
      writePng(new Frame(module.width(), module.height()));
    }
    Path file = Files.writeString(folder.resolve("conf"), configuration(port, module, settings));
    // It refuses a file that others can read.
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));

    ProcessBuilder builder =
        new ProcessBuilder(PROGRAM.toString(), "-F", "-q", "-f", file.toString())
            .directory(folder.toFile())
            .redirectOutput(sleeps.toFile())
            .redirectError(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.put("LD_PRELOAD", "libppdev-virtual-time.so");
    environment.put("LD_LIBRARY_PATH", standIns.toString());
    environment.put("LCDBUS_STANDINS", folder.toString());
    // Its D-Bus plugin must not find the machine's buses.
    environment.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=no-bus");
    environment.put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=no-bus");
    process = builder.start();
    try {
      awaitSleep();
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  void show(Frame picture) throws Exception {
    writePng(picture);
    wake();
  }

  void show(List<String> rows) throws Exception {
    Files.write(content, rows);
    wake();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().orTimeout(StandIns.DEADLINE_SECONDS, SECONDS).join();
  }

  private static String configuration(ParallelPort port, ModuleSpec module, String settings) {
    StringBuilder text = new StringBuilder();
    text.append("Display Panel {\n")
        .append("Port '" + port.address() + "'\n")
        .append("Size '" + module.width() + "x" + module.height() + "'\n")
        .append(settings)
        .append("\n}\n");
    if (module.bus() == BusStyle.CHARACTER) {
      for (int row = 1; row <= module.height(); row++) {
        text.append(TEXT_ROW.formatted(row, module.width()));
      }
    } else {
      text.append(PICTURE_LAYOUT);
    }
    return text.append("Display 'Panel'\nLayout 'Main'\n").toString();
  }

  private void writePng(Frame picture) throws IOException {
    ImageIO.write(picture.toImage(), "png", content.toFile());
  }

  private void wake() throws Exception {
    wakes++;
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    awaitSleep();
  }

  private void awaitSleep() throws Exception {
    Await.until("lcd4linux sleeps", () -> Files.size(sleeps) > wakes || !process.isAlive());
    assertThat(process.isAlive()).as("lcd4linux runs: %s", Files.readString(log)).isTrue();
  }
}
