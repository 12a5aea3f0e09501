package org.lcdbus.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.RawRam.Bank;

/**
 * Finds which address lines tell two cells apart. The highest that does gives the size of the RAM,
 * and any below it that does not is dead.
 */
final class AddressLines {
  private record Cell(int bank, int address) {}

  private final RawRam ram;
  private final List<Bank> banks;
  private final List<Integer> sizes = new ArrayList<>();

  AddressLines(RawRam ram) {
    this.ram = ram;
    this.banks = ram.banks();
  }

  /** Returns the bytes in each bank, once the check has passed. */
  List<Integer> sizes() {
    return sizes;
  }

  CheckResult check() {
    for (int bank = 0; bank < banks.size(); bank++) {
      Bank described = banks.get(bank);
      if (bank > 0 && !areApart(bank, 0, 0, 0) && !areApart(bank, 3, 0, 3)) {
        return CheckResult.fail(
            described.name()
                + " is missing or repeats "
                + banks.get(0).name()
                + "; check the line that selects it, and the module's description");
      }
      List<Integer> idle = idleLines(bank);
      int size = described.isExternal() ? sizeWithout(idle, described) : described.bytes();
      List<Integer> dead = idle.stream().filter(line -> 1 << line < size).toList();
      if (!dead.isEmpty()) {
        return CheckResult.fail(describe(dead, described));
      }
      sizes.add(size);
    }
    return CheckResult.pass("each selects cells of its own");
  }

  private List<Integer> idleLines(int bank) {
    return IntStream.range(0, lineCount(banks.get(bank)))
        .filter(line -> !works(bank, line))
        .boxed()
        .toList();
  }

  /** Tries a second pair of cells, so that one bad cell is not taken for a line. */
  private boolean works(int bank, int line) {
    int other = line < 2 ? 12 : 3;
    return areApart(bank, 1 << line, bank, 0) || areApart(bank, other | 1 << line, bank, other);
  }

  private boolean areApart(int bank, int address, int otherBank, int otherAddress) {
    Cell one = new Cell(bank, address);
    Cell other = new Cell(otherBank, otherAddress);
    return hold(one, other, 0x55) && hold(one, other, 0xAA);
  }

  private boolean hold(Cell one, Cell other, int value) {
    ram.write(one.bank(), one.address(), new byte[] {(byte) value});
    ram.write(other.bank(), other.address(), new byte[] {(byte) ~value});
    return holds(one, value) && holds(other, ~value);
  }

  private boolean holds(Cell cell, int value) {
    int found = ram.read(cell.bank(), cell.address(), 1)[0];
    return ((found ^ value) & banks.get(cell.bank()).bits()) == 0;
  }

  private static int sizeWithout(List<Integer> idle, Bank bank) {
    int lines = lineCount(bank);
    while (idle.contains(lines - 1)) {
      lines--;
    }
    return 1 << lines;
  }

  private static int lineCount(Bank bank) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bank.reach() - 1);
  }

  private static String describe(List<Integer> dead, Bank bank) {
    return String.format(
        "%s of %s %s dead: addresses that differ only there do not keep their own bytes. %s",
        dead.stream().map(line -> "A" + line).collect(Collectors.joining(", ")),
        bank.name(),
        dead.size() == 1 ? "is" : "are",
        bank.isExternal()
            ? "A higher line works, so the RAM is not just smaller; check the track from the"
                + " controller to the RAM"
            : "That memory is inside the controller; replace the module");
  }
}
