package org.lcdbus.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Linux, where procfs spares the start of JNA, and macOS, which has none. */
record UnixHost(boolean mac) implements Host {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{1,3}) ([1-9]\\d{1,3})\\s*");

  @Override
  public Terminal terminal() {
    String encoding = System.getProperty("native.encoding", "US-ASCII");
    Charset charset = Charset.isSupported(encoding) ? Charset.forName(encoding) : US_ASCII;
    return new Terminal(
        System.in,
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        charset.equals(UTF_8),
        console(),
        Interruption.onSignal());
  }

  /** In the C locale the JVM decodes arguments as ASCII. The kernel still has their bytes. */
  @Override
  public String[] arguments(String[] args) {
    if (Stream.of(args).noneMatch(Arguments::isGarbled)) {
      return args;
    }
    String[] raw;
    try {
      raw = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
    } catch (IOException e) {
      return args;
    }
    // The JVM's own options come first, and every word ends in a NUL.
    int first = raw.length - 1 - args.length;
    String[] recovered = args.clone();
    for (int i = Math.max(0, -first); i < args.length; i++) {
      byte[] bytes = raw[first + i].getBytes(ISO_8859_1);
      if (new String(bytes, US_ASCII).equals(args[i])) {
        recovered[i] = new String(bytes, UTF_8);
      }
    }
    return recovered;
  }

  @Override
  public List<String> expand(String argument) {
    return List.of(argument);
  }

  @Override
  public String whyNoPath(String name) {
    return "this locale cannot spell '"
        + name
        + "'; set LC_ALL="
        + (mac ? "en_US" : "C")
        + ".UTF-8";
  }

  @Override
  public String portExamples() {
    return mac ? "" : "/dev/parport0, ioport:0x378, ";
  }

  /** {@link System#console} is no use here: it is null when the input is a pipe. */
  private Console console() {
    boolean output = isTerminal(1);
    boolean errors = isTerminal(2);
    if ("dumb".equals(System.getenv("TERM")) || !(output || errors)) {
      return Console.NONE;
    }
    Matcher size = SIZE.matcher(askForSize());
    boolean sized = size.matches();
    return new Console(
        output,
        errors,
        sized ? Integer.parseInt(size.group(2)) : Console.NONE.columns(),
        sized ? Integer.parseInt(size.group(1)) : Console.NONE.rows(),
        output && isTerminal(0));
  }

  private boolean isTerminal(int descriptor) {
    try {
      if (mac) {
        return Function.getFunction("c", "isatty").invokeInt(new Object[] {descriptor}) == 1;
      }
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | Error e) {
      // JNA throws a bare Error when its own native library is of another version.
      return false;
    }
  }

  private static String askForSize() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      try {
        return stty.waitFor(1, TimeUnit.SECONDS)
            ? new String(stty.getInputStream().readAllBytes(), US_ASCII)
            : "";
      } finally {
        stty.destroy();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
