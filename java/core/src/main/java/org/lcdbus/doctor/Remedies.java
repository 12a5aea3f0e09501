package org.lcdbus.doctor;

import org.lcdbus.internal.settings.Platform;

/** The advice that differs between systems for the same finding. */
record Remedies(Platform platform) {
  Observation noShim(String why) {
    String summary = "the native shim does not load";
    String lead = why + "\nNot even the simulator runs without this native library. ";
    return switch (platform) {
      case LINUX ->
          Observation.problem(
              Topic.SHIM,
              summary,
              lead
                  + "If a folder is at fault, set XDG_CACHE_HOME to one of your own that is not mounted noexec. On another platform, build it:",
              "make -C native  # in a checkout of lcdbus",
              "export JAVA_TOOL_OPTIONS=-Dlcdbus.shim=$PWD/native/build/liblcdbus.so");
      case MACOS ->
          Observation.problem(
              Topic.SHIM,
              summary,
              lead
                  + "It must be built on a Mac, for the processor that Java is for. In a checkout of lcdbus:",
              "xcode-select --install",
              "toolchain/run doctor");
      case WINDOWS ->
          Observation.problem(
              Topic.SHIM,
              summary,
              lead
                  + "It needs a Java for x64. If a folder is at fault, delete it, and lcdbus makes it again. If a policy or a virus scanner forbids DLLs there, have lcdbus.dll copied from the core's jar to a folder that is allowed, and name it:",
              "set JAVA_TOOL_OPTIONS=-Dlcdbus.shim=C:\\tools\\lcdbus.dll");
    };
  }

  /** Takes the shim's reason for listing no adapters. */
  Observation noLibrary(String why) {
    return platform == Platform.WINDOWS
        ? Observation.problem(
            Topic.D2XX,
            "needs FTDI's driver",
            why
                + "\nWhere Windows Update is not available, install FTDI's CDM driver package. If Zadig has given the adapter to WinUSB or libusb, uninstall that driver in Device Manager:",
            "devmgmt.msc")
        : Observation.problem(
            Topic.LIBFTDI,
            "needs libftdi1",
            why
                + "\nIt must be for the same processor as Java. With Homebrew, or else with MacPorts:",
            "brew install libftdi",
            "port install libftdi1");
  }

  Observation noAdapter() {
    String summary = "no FT232H or FT2232H is plugged in";
    String lead = "If an adapter is plugged in, try another USB cable, since some only charge. ";
    return platform == Platform.WINDOWS
        ? Observation.problem(
            Topic.ABSENT,
            summary,
            lead
                + "Device Manager should show it as USB Serial Converter. If Zadig has given it to WinUSB or libusb, uninstall that driver there and plug it in again:",
            "devmgmt.msc")
        : Observation.problem(
            Topic.ABSENT,
            summary,
            lead
                + "Allow the accessory if macOS asks, and look for it under USB in System Information:",
            "open -a 'System Information'");
  }

  Observation taken() {
    return Observation.problem(
        Topic.IN_USE,
        "in use by another program",
        "Only one program can use the adapter. Close any other lcdbus, and any program that has the adapter's "
            + (platform == Platform.WINDOWS ? "COM port" : "/dev/cu.usbserial")
            + " open.");
  }
}
