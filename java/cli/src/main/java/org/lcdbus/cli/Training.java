package org.lcdbus.cli;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.lcdbus.cli.io.Arguments;
import org.lcdbus.cli.io.Terminal;

/**
 * Runs the usual short commands, so that the JVM can record their classes for the launcher's cache.
 * It opens no real device, and writes its pictures in the working folder.
 */
final class Training {
  private static final List<String> COMMANDS =
      List.of(
          "show dots.png -m bg320240f -d sim:ft232h",
          "show colours.png -m ra8863-240x128 -d sim:parport --json",
          "show dot.pbm -m ra8806a-320x240 -d null:ft232h",
          "text Hi -m rc0802a1 -d sim:ft232h",
          "text Hi -m bg320240f -d null:ft232h --json",
          "clear -m rc0802a1 -d null:parport");

  private Training() {}

  /** Exits with 0 if every command has. */
  public static void main(String[] args) throws IOException {
    Main.setProperties();
    ImageIO.write(
        new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_BINARY), "png", new File("dots.png"));
    ImageIO.write(
        new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", new File("colours.png"));
    Files.writeString(Path.of("dot.pbm"), "P1 1 1 1");
    Terminal terminal = Terminal.system();
    int status = 0;
    for (String command : COMMANDS) {
      status |= Main.run(terminal, Arguments.recover(command.split(" ", -1)));
    }
    terminal.interruption().finished();
    System.exit(status);
  }
}
