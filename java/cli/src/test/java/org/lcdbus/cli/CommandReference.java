package org.lcdbus.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lcdbus.cli.io.Console;
import org.lcdbus.cli.io.Interruption;
import org.lcdbus.cli.io.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes docs/reference/commands.md from the help. toolchain/manual compiles this file alone. */
final class CommandReference {
  private record Row(String name, String usage, String meaning) {}

  private final CommandSpec top;
  private final List<CommandSpec> commands;
  private final List<Row> everywhere;

  /** By name. Where commands explain an option in several ways, the commonest is shared. */
  private final Map<String, Row> shared = new LinkedHashMap<>();

  CommandReference() {
    Main.setProperties();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            nowhere,
            nowhere,
            true,
            Console.NONE,
            new Interruption());
    top = Main.commands(terminal).getCommandSpec();
    commands = leaves(top).toList();
    everywhere = rows(top.options());
    Map<Row, Integer> uses = new LinkedHashMap<>();
    commands.forEach(command -> options(command).forEach(row -> uses.merge(row, 1, Integer::sum)));
    uses.forEach(
        (row, count) -> {
          if (count > uses.getOrDefault(shared.get(row.name()), 1)) {
            shared.put(row.name(), row);
          }
        });
  }

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), new CommandReference().page());
  }

  String page() {
    return """
        # Commands

        <!-- toolchain/manual --commands writes this page from the help. Do not edit it. -->

        This page has the same text as `lcdbus COMMAND --help`. The commands are %s.

        %s

        Every command takes these options:

        %s
        %s## Shared options

        Each command above names the ones that it takes.

        %s"""
        .formatted(
            commands.stream()
                .map(CommandReference::name)
                .map(name -> "[" + name + "](#" + name.replace(' ', '-') + ")")
                .collect(joining(", ")),
            prose(top.usageMessage().footer()),
            table(everywhere),
            commands.stream().map(this::section).collect(joining()),
            table(shared.values()));
  }

  private String section(CommandSpec command) {
    List<Row> options = options(command);
    List<Row> own =
        Stream.concat(
                rows(command.positionalParameters()).stream(),
                options.stream().filter(row -> !shared.containsValue(row)))
            .toList();
    String others =
        options.stream()
            .filter(shared::containsValue)
            .map(row -> "`" + row.name() + "`")
            .collect(joining(", "));
    Map<Boolean, List<String>> footer =
        Stream.of(command.usageMessage().footer())
            .flatMap(part -> Stream.of(part.split("%n", -1)))
            .map(String::strip)
            .filter(line -> !line.matches("Examples?:|"))
            .collect(partitioningBy(line -> line.matches("(\\S.* \\| )?lcdbus .*")));
    String examples =
        footer.get(true).stream().map(line -> "- `" + line + "`").collect(joining("\n"));
    String remarks = prose(footer.get(false).toArray(String[]::new));
    return Stream.of(
            "## " + name(command),
            prose(command.usageMessage().description()),
            own.isEmpty() ? "" : table(own).strip(),
            others.isEmpty() ? "" : "[Shared options](#shared-options): " + others + ".",
            examples.isEmpty() ? "" : "For example:\n\n" + examples,
            remarks.replace(prose(top.usageMessage().footer()), "").strip())
        .filter(part -> !part.isEmpty())
        .collect(joining("\n\n", "", "\n\n"));
  }

  private List<Row> options(CommandSpec command) {
    return rows(command.options()).stream().filter(row -> !everywhere.contains(row)).toList();
  }

  private static Stream<CommandSpec> leaves(CommandSpec command) {
    return command.subcommands().isEmpty()
        ? Stream.of(command)
        : command.subcommands().values().stream()
            .map(CommandLine::getCommandSpec)
            .flatMap(CommandReference::leaves);
  }

  private static String name(CommandSpec command) {
    return command.qualifiedName().substring("lcdbus ".length());
  }

  private static List<Row> rows(List<? extends ArgSpec> arguments) {
    return arguments.stream().filter(arg -> !arg.hidden()).map(CommandReference::row).toList();
  }

  private static Row row(ArgSpec argument) {
    String label = argument.paramLabel() + (argument.arity().max() > 1 ? "..." : "");
    String meaning = prose(argument.description());
    if (!(argument instanceof OptionSpec option)) {
      return new Row(label, label, meaning);
    }
    String names = String.join(", ", option.names());
    String usage = option.negatable() ? names.replace("--", "--[no-]") : names;
    if (option.arity().max() > 0 && !option.negatable()) {
      usage += option.arity().min() == 0 ? "[=" + label + "]" : " " + label;
    }
    return new Row(option.longestName(), usage, meaning);
  }

  private static String table(Collection<Row> rows) {
    return rows.stream()
        .map(row -> "| `" + cell(row.usage()) + "` | " + cell(row.meaning()) + " |\n")
        .collect(joining("", "| Argument | Meaning |\n|---|---|\n", ""));
  }

  private static String cell(String text) {
    return text.replace("|", "\\|");
  }

  private static String prose(String... lines) {
    return String.join(" ", lines)
        .replace("%n", " ")
        .replace("%%", "%")
        .replaceAll("[*<]", "\\\\$0")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
