package org.lcdbus.cli.tune;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcdbus.cli.device.ListenOptions;
import org.lcdbus.cli.device.Target;
import org.lcdbus.cli.io.Printer;
import org.lcdbus.error.InputException;
import org.lcdbus.server.tune.TunePage;
import org.lcdbus.tune.Guide.Answer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of tuning by eye. */
final class GuidedOptions {
  @Option(
      names = "--guided",
      description =
          "Tune by eye instead of sweeping: you watch the panel and answer 'snow' or"
              + " 'clean', and lcdbus finds the widest window with no snow. Add --port to"
              + " answer on a web page.")
  boolean guided;

  @Option(
      names = "--resume",
      paramLabel = "ANSWERS",
      description =
          "Continue a guided run that was stopped. Give the answers that the run printed,"
              + " such as sscc.")
  @Nullable String resume;

  @Mixin final ListenOptions listening = new ListenOptions();

  boolean isWanted() {
    if (!guided && (listening.wantsPage() || resume != null)) {
      throw new InputException("--port and --resume are for tuning by eye; add --guided");
    }
    return guided;
  }

  List<Answer> earlierAnswers() {
    if (resume == null) {
      return List.of();
    }
    if (!resume.matches("[sc]*")) {
      throw new InputException(
          "--resume takes the letters s and c as a stopped run printed them, not '" + resume + "'");
    }
    return resume.chars().mapToObj(letter -> letter == 's' ? Answer.SNOW : Answer.CLEAN).toList();
  }

  Dialogue openDialogue(Printer printer, Target target) {
    if (!listening.wantsPage()) {
      return new TerminalDialogue(printer);
    }
    TunePage page = new TunePage(listening.access(), listening.port(), target.connection());
    printer.announce("tune", target.toJson().put("http", page.url()));
    printer.partial("Answer on the page at " + page.url());
    return new PageDialogue(page);
  }
}
