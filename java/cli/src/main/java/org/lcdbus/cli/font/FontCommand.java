package org.lcdbus.cli.font;

import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.error.InputException;
import picocli.CommandLine.Command;

@Command(
    name = "font",
    description = "Flash a font to a module's character RAM (CGRAM), preview it, or export it.",
    subcommands = {FontFlashCommand.class, FontPreviewCommand.class, FontExportCommand.class})
public final class FontCommand implements Subcommand {
  @Override
  public void run(Printer printer) {
    throw new InputException("say what to do: 'font flash', 'font preview' or 'font export'");
  }
}
