package org.lcdbus.cli;

import org.lcdbus.cgram.CgramImage;
import org.lcdbus.production.internal.FlashJob;
import org.lcdbus.production.internal.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "flash",
    description = "Write glyphs to the character RAM of each unit, read them back, and show them.",
    footer = LineOptions.STATUSES)
final class FontFlashCommand implements Runnable {
  @Mixin final GlyphOptions glyphs = new GlyphOptions();
  @Mixin final DeviceOptions device = new DeviceOptions();
  @Mixin final LineOptions line = new LineOptions();

  private final Printer printer;

  FontFlashCommand(Printer printer) {
    this.printer = printer;
  }

  @Override
  public void run() {
    LineRun run = new LineRun(device, line, printer);
    CgramImage image = glyphs.image(run.module(), printer);
    Task task = Task.flash(image.font());
    Json fields =
        new Json()
            .put("font", task.font())
            .put("sha256", task.fontSha256())
            .put("store", image.store())
            .put("glyphs", image.slots().size());
    run.run(task, fields, glyphs.files(), connection -> FlashJob.run(connection, image));
  }
}
