package org.lcdbus.server.scpi;

import static org.lcdbus.server.scpi.Command.blockQuery;
import static org.lcdbus.server.scpi.Command.event;
import static org.lcdbus.server.scpi.Command.query;
import static org.lcdbus.server.scpi.Command.setting;
import static org.lcdbus.server.scpi.Command.taking;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lcdbus.cgram.FlashReport;
import org.lcdbus.check.Verdict;
import org.lcdbus.display.RawCodes;
import org.lcdbus.error.LcdException;
import org.lcdbus.selftest.Check;
import org.lcdbus.selftest.SelfTestReport;
import org.lcdbus.selftest.TestPattern;
import org.lcdbus.server.web.Options;

/** The commands that reach the panel. */
final class PanelCommands {
  private static final String CANNOT_READ = "this cable or port cannot read the module back";

  // The replies to *TST?
  private static final int PASSED = 0;
  private static final int FAILED = 1;
  private static final int UNVERIFIED = 2;

  private PanelCommands() {}

  static List<Command> all() {
    return List.of(
        query("*IDN?", PanelCommands::identify),
        event("*RST", PanelCommands::reset),
        query("*TST?", PanelCommands::selfTest),
        query("SYSTem:DEVice?", session -> Response.quoted(session.identity.device())),
        setting("DISPlay:DATA", PanelCommands::show),
        blockQuery("DISPlay:DATA?", session -> session.panel.view().png()),
        query(
            "DISPlay:SIZE?", session -> session.identity.width() + "," + session.identity.height()),
        setting(
            "DISPlay:PATTern",
            (session, name) -> session.panel.pattern(pattern(name.name(0)), options(session))),
        taking("DISPlay:TEXT", 1, 2, (session, given) -> text(session, given, row -> row)),
        taking(
            "DISPlay:TEXT:ESCaped",
            1,
            2,
            (session, given) -> text(session, given, RawCodes::unescape)),
        query(
            "DISPlay:TEXT:SIZE?",
            session -> session.identity.columns() + "," + session.identity.rows()),
        event("DISPlay:CLEar", session -> session.panel.clear(options(session))),
        setting(
            "DISPlay[:STATe]",
            (session, on) -> session.panel.setDisplay(on.bool(0), options(session))),
        query("DISPlay[:STATe]?", session -> session.panel.isDisplayOn()),
        setting("DISPlay:BACKlight", PanelCommands::backlight),
        query("DISPlay:BACKlight?", session -> session.panel.isBacklightOn()),
        query("DISPlay:VERify?", PanelCommands::verify),
        setting("FONT:DATA", PanelCommands::flash),
        query("FONT:RESult?", session -> session.font().verdict()),
        query("FONT:COUNt?", session -> session.font().glyphs()),
        query("FONT:HASH?", session -> Response.quoted(session.font().sha256())));
  }

  /** The maker, the model, the serial number, which is 0 where there is none, and the version. */
  private static String identify(Session session) {
    String model = session.identity.module().replaceAll("[^ -~]|[,;]", "_");
    return "lcdbus," + model + ",0," + session.identity.version();
  }

  private static void reset(Session session) {
    session.settings.reset();
    session.setFont(FontResult.NONE);
    session.panel.reset();
  }

  private static void show(Session session, Parameters file) {
    session.panel.show(file.block(0), options(session));
  }

  private static TestPattern pattern(String name) {
    return Stream.of(TestPattern.values())
        .filter(pattern -> Mnemonics.matches(Mnemonics.of(pattern.name()), name))
        .findFirst()
        .orElseGet(() -> TestPattern.parse(name));
  }

  private static void text(Session session, Parameters parameters, UnaryOperator<String> decode) {
    if (parameters.count() == 1) {
      if (parameters.isNumber(0)) {
        throw ErrorCode.MISSING_PARAMETER.because("give the text after the row, as in 0,'ready'");
      }
      session.panel.text(parameters.string(0).lines().map(decode).toList(), options(session));
      return;
    }
    List<String> lines = parameters.string(1).lines().map(decode).toList();
    int row = parameters.integer(0, 0, session.identity.rows() - 1);
    if (lines.size() > 1) {
      throw ErrorCode.ILLEGAL_VALUE.because("a row is one line; leave the row out to send several");
    }
    session.panel.row(row, String.join("", lines), options(session));
  }

  private static void backlight(Session session, Parameters parameters) {
    boolean on = parameters.bool(0);
    if (!session.identity.hasBacklight()) {
      throw ErrorCode.HARDWARE_MISSING.because(
          "the wiring " + session.identity.wiring() + " has no pin for the backlight");
    }
    session.panel.setBacklight(on, options(session));
  }

  /** A sequencer waits for the verdict, so every failure has a reply as well as an error. */
  private static boolean verify(Session session) {
    if (!session.identity.canRead()) {
      session.status.report(ErrorCode.HARDWARE_MISSING.because(CANNOT_READ));
      return false;
    }
    try {
      session.panel.verify();
      return true;
    } catch (LcdException e) {
      session.status.report(ScpiException.of(e));
      return false;
    }
  }

  private static int selfTest(Session session) {
    session.setFont(FontResult.NONE);
    SelfTestReport report;
    try {
      report = session.panel.selfTest();
    } catch (LcdException e) {
      session.status.report(ErrorCode.SELF_TEST_FAILED.because(String.valueOf(e.getMessage())));
      return FAILED;
    }
    for (Check check : report.checks()) {
      if (check.verdict() == Verdict.FAIL) {
        session.status.report(
            ErrorCode.SELF_TEST_FAILED.because(
                check.name() + ": " + session.panel.asTyped(check.detail())));
      }
    }
    if (report.verdict() == Verdict.UNVERIFIED) {
      session.status.report(ErrorCode.HARDWARE_MISSING.because(CANNOT_READ));
      return UNVERIFIED;
    }
    return report.verdict() == Verdict.PASS ? PASSED : FAILED;
  }

  private static void flash(Session session, Parameters file) {
    session.setFont(FontResult.NOT_FLASHED); // an earlier pass must not stand for this font
    FlashReport report = session.panel.flash(file.block(0), session.settings.of("FONT"));
    session.setFont(FontResult.of(report));
    if (report.failure().isPresent()) {
      throw ErrorCode.MEMORY.because(
          "the module does not keep its glyphs: " + report.failure().get());
    }
  }

  private static Options options(Session session) {
    return session.settings.of("DISPlay");
  }
}
