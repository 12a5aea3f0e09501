package org.lcdbus.sim.internal.ra8835;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lcdbus.frame.Frame;
import org.lcdbus.module.ModuleSpec;
import org.lcdbus.sim.internal.bus.Beam;
import org.lcdbus.sim.internal.bus.Chip;
import org.lcdbus.sim.internal.bus.Panel;
import org.lcdbus.sim.internal.bus.RamFaults;
import org.lcdbus.sim.internal.bus.Surroundings;
import org.lcdbus.sim.internal.bus.Variant;
import org.lcdbus.sim.internal.font.RomFace;

/** A module with an RA8835 or SED1335: composes the glass from the chip's registers and memory. */
public final class Ra8835Panel implements Panel {
  private static final int LAYERS = 3;

  /** A pixel of one layer is clear, lit, or set in a block that is in the dark half of a flash. */
  private static final byte CLEAR = 0;

  private static final byte LIT = 1;
  private static final byte FLASHED_OFF = 2;

  private final int width;
  private final int height;
  private final Ra8835Chip chip;
  private final Registers registers;
  private final CharacterGenerator generator;

  public Ra8835Panel(ModuleSpec module, Surroundings around) {
    this.width = module.width();
    this.height = module.height();
    this.chip = new Ra8835Chip(module, around);
    this.registers = chip.registers;
    this.generator =
        new CharacterGenerator(registers, chip.memory, around.has(Variant.ALIGNED_SAG));
  }

  @Override
  public List<Chip> chips() {
    return List.of(chip);
  }

  @Override
  public Optional<Beam> beam() {
    return Optional.of(chip.scan);
  }

  @Override
  public void applyFaults(RamFaults faults) {
    chip.memory.faults = faults;
  }

  @Override
  public byte[] ram() {
    return chip.memory.copy();
  }

  @Override
  public Frame glass(long time) {
    Frame glass = new Frame(width, height);
    if (!registers.displayOn) {
      return glass;
    }
    List<Block> blocks = Block.layOut(registers, height);
    long frame = chip.scan.frame(time);
    int cursorLayer = !chip.showsCursor(time) ? -1 : registers.threeLayers() ? 2 : 0;
    byte[][] layers = new byte[LAYERS][width];
    for (int y = 0; y < height; y++) {
      for (byte[] layer : layers) {
        Arrays.fill(layer, CLEAR);
      }
      for (Block block : blocks) {
        if (y >= block.top() && y < block.bottom()) {
          drawLine(layers[block.layer()], block, y, frame);
          if (block.layer() == cursorLayer) {
            drawCursor(layers[cursorLayer], block, y);
          }
        }
      }
      for (int x = 0; x < width; x++) {
        if (mix(layers[0][x], layers[1][x], layers[2][x])) {
          glass.set(x, y, true);
        }
      }
    }
    return glass;
  }

  @Override
  public List<String> text() {
    List<String> rows = new ArrayList<>();
    for (Block block : Block.layOut(registers, height)) {
      if (registers.displayOn
          && registers.isText(block.number())
          && registers.blockFlash(block.number()) != Flash.OFF) {
        for (int y = block.top(); y < block.bottom(); y += registers.fy + 1) {
          rows.add(textRow(block.address(registers, y)));
        }
      }
    }
    return List.copyOf(rows);
  }

  private String textRow(int address) {
    StringBuilder row = new StringBuilder();
    for (int column = 0; column <= registers.cr && left(column) < width; column++) {
      row.appendCodePoint(generator.codePoint(chip.memory.read(address + column)));
    }
    return RomFace.withKanaRings(row);
  }

  private void drawLine(byte[] layer, Block block, int y, long frame) {
    Flash flash = registers.blockFlash(block.number());
    if (flash == Flash.OFF) {
      return;
    }
    byte ink = flash.isOnIn(frame) ? LIT : FLASHED_OFF;
    boolean text = registers.isText(block.number());
    int address = block.address(registers, y);
    for (int column = 0; column <= registers.cr; column++) {
      int data = chip.memory.read(address + column);
      int bits = text ? generator.row(data, characterRow(block, y)) : data;
      int left = left(column);
      for (int x = Math.max(left, 0), end = Math.min(left(column + 1), width); x < end; x++) {
        layer[x] = (bits << (x - left) & 0x80) != 0 ? ink : CLEAR;
      }
    }
  }

  /** Over graphics the cursor is a bar on the one line that has its address (7-11-3). */
  private void drawCursor(byte[] layer, Block block, int y) {
    int column = (registers.cursor - block.address(registers, y)) & 0xFFFF;
    int row = characterRow(block, y);
    boolean onThisRow = registers.blockCursor ? row <= registers.cry : row == registers.cry;
    if (column <= registers.cr && (onThisRow || !registers.isText(block.number()))) {
      int left = left(column);
      for (int x = Math.max(left, 0); x <= left + registers.crx && x < width; x++) {
        layer[x] = LIT;
      }
    }
  }

  private int characterRow(Block block, int y) {
    return (y - block.top()) % (registers.fy + 1);
  }

  /** HDOT SCR moves all layers to the left (8-4). */
  private int left(int column) {
    return registers.pixelOf(column) - registers.hdot;
  }

  /** Table 17. Under priority, a pixel that has flashed off still hides the layers behind it. */
  private boolean mix(byte first, byte second, byte third) {
    return switch (registers.mix()) {
      case OR -> first == LIT || second == LIT || third == LIT;
      case XOR -> (first == LIT) != (second == LIT) || third == LIT;
      case AND -> (first == LIT && second == LIT) || third == LIT;
      case PRIORITY -> (first != CLEAR ? first : second != CLEAR ? second : third) == LIT;
    };
  }
}
