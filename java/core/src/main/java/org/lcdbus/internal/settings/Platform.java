package org.lcdbus.internal.settings;

/** The operating system that this JVM runs on. */
public enum Platform {
  LINUX,
  WINDOWS,
  MACOS;

  /** Any other system is taken for Linux. */
  public static final Platform CURRENT = of(System.getProperty("os.name", ""));

  private static Platform of(String name) {
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
  }
}
