package org.lcdbus.cli;
import org.lcdbus.cli.io.Terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** Given a folder and a version, writes the completion, and each man page in AsciiDoc. */
final class Describe {
  private Describe() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    CommandLine commands = Main.commands(Terminal.system());
    // The file is sourced, so it has no use for an interpreter line.
    String completion = AutoComplete.bash("lcdbus", commands).replaceFirst("^#!.*\n", "");
    Files.writeString(folder.resolve("completion"), completion);
    setVersion(commands, "lcdbus " + args[1]);
    System.exit(
        ManPageGenerator.generateManPage(
            folder.toFile(), null, new boolean[0], true, commands.getCommandSpec()));
  }

  /** What --version prints would name the Java of the machine that made the package. */
  private static void setVersion(CommandLine command, String version) {
    command.getCommandSpec().versionProvider(null).version(version);
    command.getSubcommands().values().forEach(sub -> setVersion(sub, version));
  }
}
