package org.lcdbus.doctor;

import static org.lcdbus.internal.svg.Svg.INK;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.bus.Connection;
import org.lcdbus.doctor.Lead.Joint;
import org.lcdbus.doctor.Lead.Shifter;
import org.lcdbus.doctor.WiringGuide.Wire;
import org.lcdbus.internal.svg.Svg;
import org.lcdbus.wiring.Link;

/**
 * Draws a cable. The module's pins are in their order, and each pin of the host lies opposite the
 * one that it goes to, so no two wires cross.
 */
final class WiringDiagram {
  private static final int WIDTH = 960;
  private static final int MARGIN = 20;
  private static final int COLUMNS = 135;
  private static final int HOST_EDGE = 140;
  private static final int MODULE_EDGE = 520;
  private static final int MODULE_WIDTH = 120;
  private static final int STUB = MODULE_EDGE - 50;
  private static final int ROW = 26;
  private static final int NOTE_COLUMNS = 44;
  private static final String DATA = "#1565c0";
  private static final String CONTROL = "#2e7d32";
  private static final String SENSE = "#e65100";

  private final Svg svg = new Svg();
  private final Symbols symbols = new Symbols(svg);
  private final Connection connection;
  private final boolean port;
  private final String supply;

  WiringDiagram(Connection connection, String supply) {
    this.connection = connection;
    this.port = connection.pins().link() == Link.PARPORT;
    this.supply = supply;
  }

  String draw(List<Lead> leads, List<String> settings, List<String> cautions) {
    String title =
        String.format(
            "%s (%s) on %s, wiring %s",
            connection.module(),
            connection.module().controller(),
            port ? "a parallel port" : "an FT232H",
            connection.wiring());
    svg.heading(MARGIN, 26, title);
    double y = cable(inDrawingOrder(leads), 44) + 26;
    y = svg.paragraph(MARGIN, y, COLUMNS, legend());
    if (port) {
      symbols.db25(MARGIN, y);
      svg.text(MARGIN + 365, y + 35, "start", "The cable's male plug, seen from its solder side");
      y += 78;
    }
    y = section(y, "Cautions", cautions);
    y = section(y, "On the module", settings);
    return svg.document(WIDTH, (int) y, title);
  }

  private String legend() {
    return "Ends with the same name are joined, and so are all grounds. A cross marks a pin that"
        + " stays open. "
        + (port
            ? "Pins 18 to 25 are all ground."
            : "Many boards print D0 to D7 for AD0 to AD7, and C0 to C7 for AC0 to AC7.");
  }

  /** Puts the sense wire below the wire that it joins, and what is not on the module last. */
  private static List<Lead> inDrawingOrder(List<Lead> leads) {
    List<Lead> ordered = new ArrayList<>();
    for (Lead lead : leads.stream().filter(Lead::endsAtModule).toList()) {
      ordered.add(lead);
      if (lead.wire().name().equals("DB6")) {
        leads.stream().filter(tap -> tap.joint() == Joint.DB6_TAP).forEach(ordered::add);
      }
    }
    leads.stream()
        .filter(lead -> !lead.endsAtModule() && lead.joint() != Joint.DB6_TAP)
        .forEach(ordered::add);
    return ordered;
  }

  /** Returns the bottom edge. */
  private double cable(List<Lead> leads, double top) {
    double first = top + 44;
    double bottom = first + leads.stream().mapToInt(WiringDiagram::height).sum() - 8;
    board(MARGIN, HOST_EDGE - MARGIN, top, bottom, port ? "DB-25 plug" : "FT232H");
    board(MODULE_EDGE, MODULE_WIDTH, top, bottom, "Module");
    double next = first;
    for (Lead lead : leads) {
      double y = next;
      svg.group(describe(lead.wire()), () -> row(lead, y));
      next += height(lead);
    }
    return bottom;
  }

  private static int height(Lead lead) {
    if (lead.joint() == Joint.CONTRAST || lead.pulledDown()) {
      return 2 * ROW;
    }
    boolean tall = lead.joint() == Joint.GROUND || lead.wire().note().length() > NOTE_COLUMNS;
    return tall ? ROW + 14 : ROW;
  }

  private static String describe(Wire wire) {
    return wire.name()
        + (wire.pin() == 0 ? "" : ", pin " + wire.pin())
        + (wire.from().isEmpty() ? "" : ", from " + wire.from());
  }

  private void board(double x, double width, double top, double bottom, String name) {
    svg.rect(x, top, width, bottom - top, "#f1f3f4");
    svg.outline(x, top, width, bottom - top, INK);
    svg.heading(x + 12, top + 20, name);
  }

  private void row(Lead lead, double y) {
    Wire wire = lead.wire();
    joint(lead, y);
    if (!wire.from().isEmpty()) {
      svg.text(HOST_EDGE - 12, y + 4, "end", wire.from());
      svg.circle(HOST_EDGE, y, 4, INK, "white");
    }
    if (lead.endsAtModule()) {
      svg.circle(MODULE_EDGE, y, 4, INK, "white");
      if (wire.pin() != 0) {
        svg.text(MODULE_EDGE + 28, y + 4, "end", Integer.toString(wire.pin()));
      }
      svg.heading(MODULE_EDGE + 38, y + 4, lead.joint() == Joint.BUSY ? "BUSY" : wire.name());
    }
    if (!wire.note().isEmpty()) {
      String note = lead.endsAtModule() ? wire.note() : wire.name() + ": " + wire.note();
      svg.paragraph(MODULE_EDGE + MODULE_WIDTH + 12, y + 4, NOTE_COLUMNS, note);
    }
  }

  private void joint(Lead lead, double y) {
    switch (lead.joint()) {
      case CABLE -> signal(lead, y);
      case BUSY -> {
        signal(lead, y);
        svg.text(HOST_EDGE + 12, y - 5, "start", "sense wire");
      }
      case COMMON_GROUND -> {
        svg.polyline(INK, HOST_EDGE, y, MODULE_EDGE, y);
        symbols.junction(HOST_EDGE + 110, y, INK);
        symbols.ground(HOST_EDGE + 110, y);
      }
      case GROUND -> {
        svg.polyline(INK, STUB, y, MODULE_EDGE, y);
        symbols.ground(STUB, y);
      }
      case SUPPLY -> terminal(y, Symbols.SUPPLY, "VDD, +" + supply);
      case VEE -> terminal(y, Symbols.CONTRAST, "VEE");
      case CONTRAST -> {
        boolean graphic = connection.module().controller().isGraphic();
        svg.polyline(Symbols.CONTRAST, STUB - 130, y, MODULE_EDGE, y);
        symbols.potentiometer(STUB - 130, y, graphic ? "VEE" : "ground");
      }
      case DB6_TAP -> {
        svg.polyline(SENSE, HOST_EDGE, y, HOST_EDGE + 50, y, HOST_EDGE + 50, y - ROW);
        symbols.junction(HOST_EDGE + 50, y - ROW, SENSE);
        svg.text(HOST_EDGE + 58, y, "start", "sense wire");
      }
      case LED_SWITCH -> {
        svg.polyline(CONTROL, HOST_EDGE, y, HOST_EDGE + 150, y);
        symbols.part(HOST_EDGE + 150, y, 140, "white", "backlight transistor");
      }
      case OPEN -> symbols.cross(lead.endsAtModule() ? MODULE_EDGE - 14 : HOST_EDGE + 14, y);
      case SEE_NOTE -> terminal(y, INK, "see the note");
    }
  }

  private void terminal(double y, String colour, String name) {
    svg.polyline(colour, STUB, y, MODULE_EDGE, y);
    symbols.terminal(STUB, y, colour, name);
  }

  private void signal(Lead lead, double y) {
    boolean data = lead.wire().name().startsWith("DB");
    svg.polyline(data ? DATA : CONTROL, HOST_EDGE, y, MODULE_EDGE, y);
    if (lead.pulledDown()) {
      symbols.pullDown(HOST_EDGE + 100, y);
    }
    if (lead.inverted()) {
      symbols.part(HOST_EDGE + 140, y, 60, "white", "inverter");
    }
    if (lead.shifter() != Shifter.NONE) {
      boolean twoWay = data && connection.pins().whyWriteOnly().isEmpty();
      String name =
          (twoWay ? "two-way shifter" : "level shifter")
              + (lead.shifter() == Shifter.IF_LOW ? ", if needed" : "");
      symbols.part(MODULE_EDGE - 105, y, 170, "#fff3c4", name);
    }
  }

  private double section(double top, String heading, List<String> items) {
    if (items.isEmpty()) {
      return top;
    }
    svg.heading(MARGIN, top + 10, heading);
    double y = top + 29;
    for (String item : items) {
      svg.circle(MARGIN + 4, y - 4, 1.5, INK, INK);
      y = svg.paragraph(MARGIN + 14, y, COLUMNS, item);
    }
    return y;
  }
}
