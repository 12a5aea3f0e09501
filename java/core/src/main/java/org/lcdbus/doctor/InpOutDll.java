package org.lcdbus.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Judges the InpOut DLL by its header alone, since loading it installs a kernel driver. */
final class InpOutDll {
  static final String VARIABLE = "LCDBUS_INPOUT";

  private static final int MZ = 0x5A4D;
  private static final int PE = 0x4550;
  private static final int PE_OFFSET = 0x3C;
  private static final int PE_HEADER = 24;
  private static final short X64 = (short) 0x8664;
  private static final int IS_DLL = 0x2000;

  private InpOutDll() {}

  /** Takes the path that the user gave, or an empty one. */
  static Observation examine(String name) {
    if (name.isEmpty()) {
      return Observation.problem(
          Topic.INPOUT,
          "no InpOut DLL is named",
          "Windows lets a program reach a port only through a driver. InpOut's opens every port and all memory to every user, and newer Windows may refuse it, so an FT232H is the better choice. To use it all the same, add ,dll=PATH to the address, or:",
          "set " + VARIABLE + "=C:\\tools\\inpoutx64.dll");
    }
    try {
      // The shim, too, drops the quotes that cmd's "set" keeps.
      Path file = Path.of(name.replaceFirst("^\"(.*)\"$", "$1"));
      if (!file.isAbsolute()) {
        return unfit(name, "is not named by its whole path");
      } else if (!Files.isRegularFile(file)) {
        return unfit(name, "is missing");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return header(name, ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN));
      }
    } catch (IOException | InvalidPathException e) {
      return unfit(name, "cannot be read");
    }
  }

  private static Observation header(String name, ByteBuffer start) {
    int at =
        start.limit() >= PE_OFFSET + 4 && start.getShort(0) == MZ ? start.getInt(PE_OFFSET) : -1;
    if (at < 0
        || at > start.limit() - PE_HEADER
        || start.getInt(at) != PE
        || (start.getShort(at + 22) & IS_DLL) == 0) {
      return unfit(name, "is not a DLL");
    } else if (start.getShort(at + 4) != X64) {
      return unfit(name, "is not for 64-bit x86");
    }
    return Observation.info(
        Topic.INPOUT,
        name + " is a 64-bit DLL",
        "It was not loaded, so whether its driver runs is not known. Its first use installs that driver, and needs an administrator.");
  }

  private static Observation unfit(String name, String why) {
    return Observation.problem(
        Topic.INPOUT,
        "the InpOut DLL " + why,
        "It is named as "
            + name
            + ". Give the whole path of inpoutx64.dll, with its drive, after dll= or in "
            + VARIABLE
            + ".");
  }
}
