package org.lcdbus.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lcdbus.Lcd;
import org.lcdbus.cli.device.Switch;
import org.lcdbus.cli.font.FontCommand;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Converters;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.io.Terminal;
import org.lcdbus.cli.production.ReportCommand;
import org.lcdbus.cli.production.SelfTestCommand;
import org.lcdbus.cli.production.StationCommand;
import org.lcdbus.cli.serve.ServeCommand;
import org.lcdbus.cli.setup.DoctorCommand;
import org.lcdbus.cli.setup.ListCommand;
import org.lcdbus.cli.setup.WiringCommand;
import org.lcdbus.cli.show.ControlCommand;
import org.lcdbus.cli.show.DemoCommand;
import org.lcdbus.cli.show.PatternCommand;
import org.lcdbus.cli.show.ShowCommand;
import org.lcdbus.cli.show.TextCommand;
import org.lcdbus.cli.tune.TuneCommand;
import org.lcdbus.error.LcdException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the list of subcommands. */
@Command(
    name = "lcdbus",
    description = {
      "Drive a parallel-bus LCD module through a parallel port or an FT232H.",
      "Run 'lcdbus help COMMAND' for a command's options and examples. Without -d,"
          + " commands use the simulator, so 'lcdbus demo' needs no hardware."
    },
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = Subcommand.STATUSES)
public final class Main {
  private static final List<Class<? extends Subcommand>> SUBCOMMANDS =
      List.of(
          DemoCommand.class,
          ShowCommand.class,
          TextCommand.class,
          PatternCommand.class,
          ControlCommand.Clear.class,
          ControlCommand.Glass.class,
          ControlCommand.Backlight.class,
          ServeCommand.class,
          FontCommand.class,
          SelfTestCommand.class,
          StationCommand.class,
          ReportCommand.class,
          TuneCommand.class,
          ListCommand.class,
          WiringCommand.class,
          DoctorCommand.class);

  @Mixin final Printer printer;

  private Main(Terminal terminal) {
    printer = new Printer(terminal);
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    setProperties();
    Terminal terminal = Terminal.system();
    int status = run(terminal, Arguments.recover(args));
    terminal.interruption().finished();
    System.exit(status);
  }

  static void setProperties() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("lcdbus.help.ports", Arguments.portExamples());
    // No option has these types, and picocli would load a class for each.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  static int run(Terminal terminal, String... typed) {
    String[] args = typed.length > 0 && typed[0].equals("help") ? helpFor(typed) : typed;
    CommandLine line = commands(terminal, neededFor(args));
    Printer printer = line.<Main>getCommand().printer;
    try {
      ParseResult parsed = line.parseArgs(args);
      if (typed.length > 1 && typed[0].equals("help") && !parsed.hasSubcommand()) {
        throw new UnmatchedArgumentException(line, List.of(typed[1]));
      }
      if (!CommandLine.printHelpIfRequested(parsed)) {
        if (!parsed.hasSubcommand()) {
          throw new ParameterException(line, "no command given; try 'lcdbus demo'");
        }
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        Set<String> given = new HashSet<>();
        for (OptionSpec option : last.getParseResult().matchedOptions()) {
          given.add(option.longestName());
        }
        printer.given(given);
        last.<Subcommand>getCommand().run(printer);
      }
      return printer.status();
    } catch (ParameterException e) {
      printer.recover(args);
      return printer.fail(e);
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      return printer.fail(e);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /** Makes "help font flash" mean "font flash --help". */
  private static String[] helpFor(String... args) {
    return Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** Every command and option, from which the man pages and the completion are generated. */
  static CommandLine commands(Terminal terminal) {
    return commands(terminal, SUBCOMMANDS);
  }

  private static CommandLine commands(Terminal terminal, List<Class<? extends Subcommand>> wanted) {
    CommandLine line = new CommandLine(new Main(terminal));
    wanted.forEach(line::addSubcommand);
    line.setExpandAtFiles(false).setOut(terminal.out()).setErr(terminal.err());
    Converters.register(line);
    line.registerConverter(Switch.class, text -> Converters.choice(Switch.values(), text));
    return line;
  }

  /** Picocli is slow to read a command's options, so it gets only the command that comes first. */
  private static List<Class<? extends Subcommand>> neededFor(String... args) {
    for (Class<? extends Subcommand> command : SUBCOMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return SUBCOMMANDS;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version =
          Objects.requireNonNullElse(
              Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
      return new String[] {
        "lcdbus "
            + version
            + " ("
            + binding()
            + " binding, Java "
            + Runtime.version().feature()
            + ")"
      };
    }

    /** Picocli asks for the version before any command runs, where an error cannot be reported. */
    private static String binding() {
      try {
        return Lcd.binding();
      } catch (LcdException e) {
        return "no";
      }
    }
  }
}
