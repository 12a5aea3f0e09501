package org.lcdbus.backends;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lcdbus command in a process of its own, over the stand-ins. */
final class Command implements AutoCloseable {
  enum Signal {
    INT(2),
    TERM(15);

    private final int number;

    Signal(int number) {
      this.number = number;
    }
  }

  private final Path out;
  private final Path err;
  private final Process process;

  Command(Path folder, Object... arguments) throws IOException {
    this(Host.LINUX, folder, arguments);
  }

  Command(Host host, Path folder, Object... arguments) throws IOException {
    out = folder.resolve("command.out");
    err = folder.resolve("command.err");
    process =
        host.java(
                folder, "org.lcdbus.cli.Main", Stream.of(arguments).map(Object::toString).toList())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Writes to standard input, and leaves it open. */
  void feed(byte[] bytes) throws IOException {
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
  }

  void send(Signal signal) {
    Object[] arguments = {(int) process.pid(), signal.number};
    assertThat(NativeLibrary.getProcess().getFunction("kill").invokeInt(arguments)).isZero();
  }

  void assertEndsBy(Signal signal) throws Exception {
    assertEndsWith(128 + signal.number);
  }

  void assertEndsWith(int status) throws Exception {
    assertThat(process.waitFor(StandIns.DEADLINE_SECONDS, SECONDS)).as("it ended").isTrue();
    assertThat(process.exitValue()).as(errors()).isEqualTo(status);
  }

  String output() throws IOException {
    return Files.readString(out);
  }

  /** Leaves out the notes that a stand-in's clock and a module with no font width give at open. */
  String errors() throws IOException {
    return Files.readString(err)
        .replaceAll("lcdbus: note: .*(could not be timed|font-width).*\\R", "");
  }

  /** Returns a count from the JSON report. */
  int reported(String field) throws IOException {
    Matcher value = Pattern.compile('"' + field + "\": (\\d+)").matcher(output());
    assertThat(value.find()).as("%s in %s%s", field, output(), errors()).isTrue();
    return Integer.parseInt(value.group(1));
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
