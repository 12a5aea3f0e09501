package org.lcdbus.cli.font;

import org.lcdbus.cgram.CgramImage;
import org.lcdbus.cli.device.DeviceOptions;
import org.lcdbus.cli.device.OpeningOptions;
import org.lcdbus.cli.io.Json;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.cli.io.Subcommand;
import org.lcdbus.cli.production.GangOptions;
import org.lcdbus.cli.production.GangRun;
import org.lcdbus.production.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "flash",
    description = {
      "Write glyphs to the character RAM of each unit, read them back, and show them.",
      OpeningOptions.RESETS,
      "The glyphs are lost when the module loses power."
    },
    footer = {
      "%nExample:",
      "  lcdbus font flash 5x8.bdf --range 410-44F -m ra8863-240x128 --verify",
      GangOptions.STATUSES
    })
final class FontFlashCommand implements Subcommand {
  @Mixin final GlyphOptions glyphs = new GlyphOptions();
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final OpeningOptions opening = new OpeningOptions();
  @Mixin final GangOptions line = new GangOptions();

  @Override
  public void run(Printer printer) {
    GangRun run = new GangRun(device, opening, line, printer);
    CgramImage image = glyphs.image(run.module(), printer);

    Json fields =
        new Json()
            .put("font", image.font().name())
            .put("sha256", image.font().sha256().orElse(""))
            .put("store", image.store())
            .put("glyphs", image.slots().size());
    run.run(Job.flash(image), fields, glyphs.files());
  }
}
