package org.lcdbus.wiring.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lcdbus.wiring.BusStyle;
import org.lcdbus.wiring.Link;
import org.lcdbus.wiring.PinMap;
import org.lcdbus.wiring.Signal;

/**
 * The resistors that keep a module off the bus while its FT232H is closed. The chip is then a UART
 * with its other pins pulled up, and a module with no /CS takes E and R/W high for a read.
 */
public final class PullDowns {
  /** TXD, /RTS and /DTR, on AD0, AD2 and AD4. They rest high, and no resistor can change that. */
  private static final int UART_OUTPUTS = 0b1_0101;

  private final PinMap cable;
  private final List<Signal> highEnables;

  /** Takes whether the module has a second controller, on E2. */
  public PullDowns(PinMap cable, boolean twoControllers) {
    this.cable = cable;
    boolean exposed =
        cable.link() == Link.FT232H
            && cable.style() != BusStyle.I8080
            && !cable.has(Signal.CS)
            && restsHigh(Signal.RW);
    this.highEnables =
        Stream.of(Signal.E, Signal.E2)
            .filter(
                enable -> exposed && restsHigh(enable) && (enable == Signal.E || twoControllers))
            .toList();
  }

  /** Returns the lines that get a resistor, a bit for each as {@link Link} numbers them. */
  public int lines() {
    return signals().stream().mapToInt(signal -> 1 << line(signal)).sum();
  }

  /** Says what to do, if the module would otherwise drive the bus. */
  public Optional<String> remedy() {
    if (highEnables.isEmpty()) {
      return Optional.empty();
    }
    if (signals().isEmpty()) {
      return Optional.of("move R/W off AD0, AD2 and AD4, and fit about 4.7k from it to ground");
    }
    return Optional.of(
        signals().stream()
            .map(signal -> signal + " (" + cable.link().pinName(line(signal)) + ")")
            .collect(joining(" and from ", "fit about 4.7k from ", " to ground")));
  }

  private List<Signal> signals() {
    if (highEnables.stream().noneMatch(this::isOnUartOutput)) {
      return highEnables;
    }
    return isOnUartOutput(Signal.RW) ? List.of() : List.of(Signal.RW);
  }

  private boolean restsHigh(Signal signal) {
    return cable.has(signal) && !cable.isInverted(signal);
  }

  private boolean isOnUartOutput(Signal signal) {
    return (UART_OUTPUTS >> line(signal) & 1) != 0;
  }

  private int line(Signal signal) {
    return Objects.requireNonNull(cable.lines().get(signal));
  }
}
