package org.lcdbus.cli.io;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lcdbus.error.DeviceException;
import org.lcdbus.error.ModuleException;
import org.lcdbus.server.common.Alias;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * Prints a run's notices and its one result or error, as text or as JSON. Every command inherits
 * its options.
 */
public final class Printer {
  /** Rises only when a field changes its meaning or goes; new fields may appear at any time. */
  private static final int JSON_FORMAT = 1;

  @Option(
      names = "--json",
      scope = ScopeType.INHERIT,
      description = "Print the result, or the error, as one line of JSON.")
  boolean json;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Print a stack trace with an error.")
  boolean debug;

  private final Terminal terminal;
  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<String> warnings = new CopyOnWriteArraySet<>();
  private final List<Alias> aliases = new ArrayList<>();

  private Set<String> given = Set.of();
  private boolean inProgress;
  private int status;
  private long linesDrawn;

  public Printer(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Finds these options in a command line whose parsing stopped before it reached them. */
  public void recover(String[] args) {
    List<String> options = Stream.of(args).takeWhile(arg -> !arg.equals("--")).toList();
    json = options.contains("--json");
    debug = options.contains("--debug");
  }

  public boolean isJson() {
    return json;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** Makes messages name a device as the user did, and not by the address it was opened at. */
  public void alias(String address, String typed) {
    aliases.add(new Alias(address, typed));
  }

  /** Tells whether the result is text on a terminal, which may be drawn again and again. */
  public boolean canAnimate() {
    return !json && terminal.console().showsOutput();
  }

  /** Draws over the last picture on a terminal, and nowhere else. Each line ends with a break. */
  public void animate(Supplier<String> picture) {
    if (canAnimate()) {
      draw(picture.get());
    }
  }

  private synchronized void draw(String text) {
    terminal.out().print(Console.up(linesDrawn) + text);
    terminal.out().flush();
    linesDrawn = text.lines().count();
  }

  /** Rewrites the last line of a terminal. Whatever is printed next erases it. */
  public void progress(String line) {
    if (terminal.console().showsErrors()) {
      int room = Math.min(line.length(), terminal.console().columns() - 1);
      terminal.err().print(Console.ERASE_LINE + line.substring(0, room));
      terminal.err().flush();
      inProgress = true;
    }
  }

  /** Prints a notice once, and keeps it for the JSON. Any thread may call this. */
  public synchronized void notice(String raw) {
    String text = asTyped(raw);
    if (notices.add(text)) {
      endProgress();
      terminal.err().println("lcdbus: note: " + text);
    }
  }

  /** Takes the longest name of each option that the command line has. */
  public void given(Set<String> options) {
    given = options;
  }

  /**
   * Names those of these options that were given in vain. They stay allowed, as scripts have them.
   */
  public void ignored(String reason, String... options) {
    List<String> idle = Stream.of(options).filter(given::contains).toList();
    if (!idle.isEmpty()) {
      notice(
          String.join(" and ", idle)
              + (idle.size() == 1 ? " has" : " have")
              + " no effect, as "
              + reason);
    }
  }

  /** Prints a notice each time that it comes, and keeps nothing. Any thread may call this. */
  public void event(String text) {
    terminal.err().println("lcdbus: note: " + text);
  }

  /**
   * Ends the result with a simulator's warning, or adds that to the notices of JSON. The run itself
   * was sound, so standard error stays quiet. Any thread may call this.
   */
  public void warning(String text) {
    warnings.add(text);
  }

  /** Prints a part of the result ahead of the rest, unless the result is to be JSON. */
  public void partial(String text) {
    if (!json) {
      endProgress();
      terminal.out().println(text);
      terminal.out().flush();
    }
  }

  /** Prints a line of JSON ahead of the result, if that is to be JSON, for a program to act on. */
  public void announce(String command, Json fields) {
    if (json) {
      terminal.out().println(report(0, new Json().put("command", command).putAll(fields)));
      terminal.out().flush();
    }
  }

  /** Prints what the user must see before the result. Beside JSON it goes to standard error. */
  public synchronized void prompt(String text) {
    endProgress();
    PrintWriter stream = json ? terminal.err() : terminal.out();
    stream.println(text);
    stream.flush();
  }

  public void trace(Throwable cause) {
    if (debug) {
      cause.printStackTrace(terminal.err());
    }
  }

  /** Returns the exit status of the result that was printed. */
  public int status() {
    return status;
  }

  public void result(String command, Json fields, Supplier<String> text) {
    result(0, command, fields, text);
  }

  public void result(int status, String command, Json fields, Supplier<String> text) {
    this.status = status;
    endProgress();
    terminal
        .out()
        .println(
            json ? report(status, new Json().put("command", command).putAll(fields)) : text.get());
    if (!json) {
      warnings.forEach(warning -> terminal.out().println("Warning: " + warning));
    }
  }

  /** Prints an error and returns the exit status for it. */
  public int fail(Throwable cause) {
    endProgress();
    Failure failure = Failure.of(cause);
    String message = asTyped(failure.message());
    terminal.err().println("lcdbus: " + message);
    trace(cause);
    if (json) {
      Json error = new Json().put("kind", failure.kind()).put("message", message);
      if (cause instanceof DeviceException) {
        error.put("fault", cause instanceof ModuleException ? "module" : "link");
      }
      terminal.out().println(report(failure.status(), new Json().put("error", error)));
    }
    return failure.status();
  }

  private void endProgress() {
    if (linesDrawn > 0) {
      terminal.out().print(Console.up(linesDrawn) + "\033[J");
      terminal.out().flush();
      linesDrawn = 0;
    }
    if (inProgress) {
      terminal.err().print(Console.ERASE_LINE);
      terminal.err().flush();
      inProgress = false;
    }
  }

  private String asTyped(String message) {
    String text = message;
    for (Alias alias : aliases) {
      text = alias.asTyped(text);
    }
    return text;
  }

  private String report(int status, Json fields) {
    return new Json()
        .put("format", JSON_FORMAT)
        .put("ok", status == 0)
        .put("status", status)
        .putAll(fields)
        .put("notices", Stream.concat(notices.stream(), warnings.stream()).toList())
        .toString();
  }
}
