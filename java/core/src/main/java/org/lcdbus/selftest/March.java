package org.lcdbus.selftest;

import java.util.ArrayList;
import java.util.List;
import org.lcdbus.display.internal.engine.RawRam;
import org.lcdbus.display.internal.engine.RawRam.Bank;
import org.lcdbus.error.CheckException;

/**
 * The march MATS++ over every bank: write upwards; read and invert upwards; read, invert and read
 * downwards. It steps by blocks, since a step by bytes would cost an address and a round trip each.
 * No two bytes of a block are alike, which shows the addressing faults within one.
 */
final class March {
  private record Block(int bank, int address, int length, int salt) {}

  private final RawRam ram;
  private final List<Bank> banks;
  private final List<Integer> sizes;
  private final List<Block> blocks = new ArrayList<>();

  March(RawRam ram, List<Integer> sizes) {
    this.ram = ram;
    this.banks = ram.banks();
    this.sizes = sizes;
    for (int bank = 0; bank < banks.size(); bank++) {
      int step = banks.get(bank).bits() + 1;
      for (int address = 0; address < sizes.get(bank); address += step) {
        int length = Math.min(step, sizes.get(bank) - address);
        blocks.add(new Block(bank, address, length, 7 * blocks.size()));
      }
    }
  }

  /** Throws a {@link CheckException} at the first wrong byte. */
  CheckResult check() {
    ram.reset();
    blocks.forEach(block -> write(block, false));
    for (Block block : blocks) {
      expect(block, false);
      write(block, true);
    }
    for (int i = blocks.size() - 1; i >= 0; i--) {
      expect(blocks.get(i), true);
      write(blocks.get(i), false);
      expect(blocks.get(i), false);
    }
    return judgeSize();
  }

  /** A dead top line and a RAM of half the size are the same thing at the controller's pins. */
  private CheckResult judgeSize() {
    int found = sizes.stream().mapToInt(Integer::intValue).sum();
    int described = banks.stream().mapToInt(Bank::bytes).sum();
    for (int bank = 0; bank < banks.size(); bank++) {
      if (sizes.get(bank) < banks.get(bank).bytes()) {
        return CheckResult.fail(
            String.format(
                "%s work, but the module's description has %s. Either the RAM is smaller, and its"
                    + " ram line needs correcting, or the address lines from A%d up are dead;"
                    + " the marking on the RAM chip tells which",
                amount(found), amount(described), Integer.numberOfTrailingZeros(sizes.get(bank))));
      }
    }
    return CheckResult.pass(
        amount(found)
            + " passed the march"
            + (found > described
                ? "; the module's description has only " + amount(described)
                : ""));
  }

  private void write(Block block, boolean inverted) {
    ram.write(block.bank(), block.address(), pattern(block, inverted));
  }

  private void expect(Block block, boolean inverted) {
    Bank bank = banks.get(block.bank());
    byte[] expected = pattern(block, inverted);
    byte[] found = ram.read(block.bank(), block.address(), block.length());
    List<Integer> wrong = new ArrayList<>();
    for (int i = 0; i < found.length; i++) {
      if (((found[i] ^ expected[i]) & bank.bits()) != 0) {
        wrong.add(i);
      }
    }
    if (!wrong.isEmpty()) {
      int first = wrong.get(0);
      throw new CheckException(
          String.format(
              "address %04Xh of %s should hold %02Xh but reads %02Xh; %s",
              bank.base() + block.address() + first,
              bank.name(),
              expected[first],
              found[first] & bank.bits(),
              wrong.size() == 1
                  ? "its neighbours are right, so suspect that cell"
                  : wrong.size()
                      + " of the "
                      + found.length
                      + " bytes around it are wrong, so suspect the RAM or the oscillator setting"));
    }
  }

  private byte[] pattern(Block block, boolean inverted) {
    byte[] bytes = new byte[block.length()];
    for (int i = 0; i < bytes.length; i++) {
      int value = block.salt() + i;
      bytes[i] = (byte) ((inverted ? ~value : value) & banks.get(block.bank()).bits());
    }
    return bytes;
  }

  private static String amount(int bytes) {
    return bytes % 1024 == 0 ? bytes / 1024 + " KiB" : bytes + " bytes";
  }
}
