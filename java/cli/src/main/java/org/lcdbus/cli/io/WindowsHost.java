package org.lcdbus.cli.io;

import com.sun.jna.Native;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcdbus.Lcd;
import org.lcdbus.error.LcdException;

/** Windows, where the JVM sees arguments and the console only through a code page. */
final class WindowsHost implements Host {
  private static final int CTRL_CLOSE_EVENT = 2;
  private static final int CTRL_SHUTDOWN_EVENT = 6;

  private final Optional<Kernel32> kernel = loadKernel();

  /** JNA frees a callback's native stub once the object is collected. */
  private Kernel32.@Nullable ControlHandler handler;

  @Override
  public Terminal terminal() {
    Interruption interruption = Interruption.onSignal();
    if (kernel.isEmpty()) {
      return WindowsConsole.absent(interruption);
    }
    handler = holdingExit(interruption);
    kernel.get().SetConsoleCtrlHandler(handler, true);
    return new WindowsConsole(kernel.get()).terminal(interruption);
  }

  @Override
  public String[] arguments(String[] decoded) {
    return kernel
        .map(
            calls ->
                WindowsCommandLine.arguments(calls.GetCommandLineW().getWideString(0), decoded))
        .orElse(decoded);
  }

  @Override
  public List<String> expand(String argument) {
    return Wildcards.expand(argument);
  }

  @Override
  public String whyNoPath(String name) {
    return "'"
        + name
        + "' cannot name a file on Windows, which forbids < > : \" | ? * and a space at the end";
  }

  @Override
  public String portExamples() {
    return "ioport:0x378,dll=PATH, ";
  }

  /**
   * When the window closes, Windows ends the process as soon as the handlers return, and the JVM's
   * own returns without waiting for shutdown hooks. Ctrl-C needs no such help.
   */
  static Kernel32.ControlHandler holdingExit(Interruption interruption) {
    return event -> {
      if (event == CTRL_CLOSE_EVENT || event == CTRL_SHUTDOWN_EVENT) {
        interruption.holdExit();
      }
      return false;
    };
  }

  /** Without JNA, help and the doctor's explanation must still be printed. */
  private static Optional<Kernel32> loadKernel() {
    try {
      // Loading the shim also finds a folder for JNA's DLL, if the temporary one will not do.
      Lcd.binding();
    } catch (LcdException e) {
      // The command that needs the shim reports this.
    }
    try {
      return Optional.of(Native.load("kernel32", Kernel32.class));
    } catch (RuntimeException | Error e) {
      return Optional.empty();
    }
  }
}
