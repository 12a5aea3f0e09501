package org.lcdbus.backends;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.util.Arrays;

/**
 * Runs the main class that its first argument names. Its standard input never asks how much is
 * waiting, which Wine cannot tell of a Linux pipe.
 */
final class PipedMain {
  private PipedMain() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    System.setIn(
        new FileInputStream(FileDescriptor.in) {
          @Override
          public int available() {
            return 0;
          }
        });
    Object rest = Arrays.copyOfRange(args, 1, args.length);
    Class.forName(args[0]).getMethod("main", String[].class).invoke(null, rest);
  }
}
