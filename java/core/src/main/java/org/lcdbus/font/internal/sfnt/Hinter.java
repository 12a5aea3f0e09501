package org.lcdbus.font.internal.sfnt;

import static org.lcdbus.font.internal.sfnt.Fixed.DOT;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Runs a TrueType font's hint programs for one size, as a black-and-white rasteriser (version 35).
 * It follows the flow and keeps the state; {@link PointMover} has the instructions on points.
 */
final class Hinter {
  private static final int IF = 0x58;
  private static final int ELSE = 0x1B;
  private static final int EIF = 0x59;
  private static final int ENDF = 0x2D;
  private static final int NESTING = 32;

  /** Where the instructions that a font defines are filed among its functions. */
  private static final long INSTRUCTIONS = 1L << 32;

  private final Budget budget;
  private final int size;
  private final int scale;
  private final HintStack stack = new HintStack();
  private final Map<Long, ByteBuffer> functions = new HashMap<>();
  private final Memory prepared;
  private final boolean usable;

  /** What a program may change. Each glyph gets a copy, so none depends on those drawn before. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Memory(GraphicsState state, int[] cvt, int[] storage, Zone twilight) {}

  private record Run(Memory memory, PointMover mover, boolean mayDefine) {}

  Hinter(Sfnt font, int size, int scale, Budget budget) {
    this.budget = budget;
    this.size = size;
    this.scale = scale;
    ByteBuffer values = font.tableOrEmpty("cvt ");
    int[] cvt = new int[Math.min(values.limit() / 2, 1 << 16)];
    for (int i = 0; i < cvt.length; i++) {
      cvt[i] = Fixed.mul(values.getShort(2 * i) * DOT, scale >> 6);
    }
    ByteBuffer maxp = font.table("maxp");
    boolean full = maxp.limit() >= 20;
    prepared =
        new Memory(
            new GraphicsState(),
            cvt,
            new int[full ? maxp.getChar(18) : 0],
            new Zone((full ? maxp.getChar(16) : 0) + Zone.PHANTOMS, new int[0]));
    Zone none = new Zone(0, new int[0]);
    usable =
        run(font.tableOrEmpty("fpgm"), copy(), none, scale, true)
            && run(font.tableOrEmpty("prep"), prepared, none, scale, true)
            && (prepared.state.instructControl & 1) == 0;
  }

  /** Tells whether the font's own programs ran, and want hints at this size. */
  boolean isUsable() {
    return usable;
  }

  /** Returns the dropout mode that the font asks for, if it does. */
  OptionalInt dropoutMode() {
    return prepared.state.scanControl
        ? OptionalInt.of(prepared.state.scanType & 7)
        : OptionalInt.empty();
  }

  /** Moves a glyph's points, and returns its dropout mode. A faulty program keeps what it did. */
  int hint(Zone glyph, ByteBuffer program, boolean composite) {
    Memory memory = copy();
    run(program, memory, glyph, composite ? Fixed.ONE : scale, false);
    return memory.state.scanType & 7;
  }

  private Memory copy() {
    budget.spend((prepared.cvt.length + prepared.storage.length) / 8 + prepared.twilight.count);
    return new Memory(
        prepared.state.forGlyph(),
        prepared.cvt.clone(),
        prepared.storage.clone(),
        prepared.twilight.copy());
  }

  private boolean run(ByteBuffer code, Memory memory, Zone glyph, int toDots, boolean mayDefine) {
    stack.clear();
    PointMover mover =
        new PointMover(memory.state, stack, memory.cvt, memory.twilight, glyph, toDots, budget);
    try {
      execute(code, new Run(memory, mover, mayDefine), 0);
      return true;
    } catch (HintStack.Fault | IndexOutOfBoundsException e) {
      budget.spend(1000);
      return false;
    }
  }

  private void execute(ByteBuffer code, Run run, int depth) {
    for (int at = 0; at < code.limit(); ) {
      int opcode = code.get(at) & 255;
      int next = after(code, at);
      switch (opcode) {
        case ENDF -> next = code.limit();
        case IF -> next = stack.pop() != 0 ? next : afterBranch(code, next, true);
        case ELSE -> next = afterBranch(code, next, false);
        case EIF -> {}
        case 0x1C -> next = at + stack.pop(); // JMPR
        case 0x78, 0x79 -> { // JROT, JROF
          boolean jumps = (stack.pop() != 0) == (opcode == 0x78);
          int offset = stack.pop();
          next = jumps ? at + offset : next;
        }
        case 0x2C -> next = define(stack.pop(), code, next, run); // FDEF
        case 0x89 -> next = define(INSTRUCTIONS + stack.pop(), code, next, run); // IDEF
        case 0x2B -> call(stack.pop(), 1, run, depth); // CALL
        case 0x2A -> call(stack.pop(), stack.pop(), run, depth); // LOOPCALL
        case 0x40, 0x41 -> push(code, at + 2, next, opcode == 0x41); // NPUSHB, NPUSHW
        default -> {
          if ((opcode & 0xF0) == 0xB0) { // PUSHB, PUSHW
            push(code, at + 1, next, opcode >= 0xB8);
          } else if (!stack.calculate(opcode) && !set(opcode, run) && !run.mover.execute(opcode)) {
            call(INSTRUCTIONS + opcode, 1, run, depth);
          }
        }
      }
      at = next;
    }
  }

  private int after(ByteBuffer code, int at) {
    int opcode = code.get(at) & 255;
    int length = 1;
    if (opcode == 0x40 || opcode == 0x41) {
      length = 2 + (code.get(at + 1) & 255) * (opcode - 0x3F);
    } else if ((opcode & 0xF0) == 0xB0) {
      length = 1 + ((opcode & 7) + 1) * (opcode >= 0xB8 ? 2 : 1);
    }
    budget.spend(length);
    return at + length;
  }

  private int afterBranch(ByteBuffer code, int start, boolean stopsAtElse) {
    int open = 1;
    for (int at = start; ; at = after(code, at)) {
      int opcode = code.get(at) & 255;
      open += opcode == IF ? 1 : opcode == EIF ? -1 : 0;
      if (open == 0 || (open == 1 && opcode == ELSE && stopsAtElse)) {
        return at + 1;
      }
    }
  }

  private void push(ByteBuffer code, int start, int end, boolean words) {
    for (int at = start; at < end; at += words ? 2 : 1) {
      stack.push(words ? code.getShort(at) : code.get(at) & 255);
    }
  }

  private int define(long number, ByteBuffer code, int start, Run run) {
    if (!run.mayDefine || functions.size() > 0xFFFF) {
      throw new HintStack.Fault();
    }
    int end = start;
    while (code.get(end) != ENDF) {
      end = after(code, end);
    }
    functions.put(number, code.slice(start, end + 1 - start));
    return end + 1;
  }

  private void call(long number, int times, Run run, int depth) {
    ByteBuffer body = functions.get(number);
    if (body == null || depth == NESTING) {
      throw new HintStack.Fault();
    }
    for (int i = 0; i < times; i++) {
      execute(body, run, depth + 1);
    }
  }

  /** Runs an instruction on the settings or the memory, or returns false. */
  private boolean set(int opcode, Run run) {
    GraphicsState state = run.memory.state;
    int[] cvt = run.memory.cvt;
    switch (opcode) {
      case 0x10, 0x11, 0x12 -> state.reference[opcode - 0x10] = stack.pop(); // SRP
      case 0x17 -> state.loop = Math.max(0, Math.min(stack.pop(), 0xFFFF)); // SLOOP
      case 0x18 -> state.roundTo(DOT, 0, DOT / 2); // RTG
      case 0x19 -> state.roundTo(DOT, DOT / 2, DOT / 2); // RTHG
      case 0x3D -> state.roundTo(DOT / 2, 0, DOT / 4); // RTDG
      case 0x7A -> state.roundTo(1, 0, 0); // ROFF
      case 0x7C -> state.roundTo(DOT, 0, DOT - 1); // RUTG
      case 0x7D -> state.roundTo(DOT, 0, 0); // RDTG
      case 0x76 -> state.superRound(Fixed.UNIT, stack.pop()); // SROUND
      case 0x77 -> state.superRound(0x2D41, stack.pop()); // S45ROUND, on a grid of 1/sqrt(2)
      case 0x1A -> state.minimumDistance = stack.pop(); // SMD
      case 0x1D -> state.cutIn = stack.pop(); // SCVTCI
      case 0x1E -> state.singleWidthCutIn = stack.pop(); // SSWCI
      case 0x1F -> state.singleWidth = Fixed.mul(stack.pop(), scale); // SSW
      case 0x4D, 0x4E -> state.autoFlip = opcode == 0x4D; // FLIPON, FLIPOFF
      case 0x5E -> state.deltaBase = stack.pop(); // SDB
      case 0x5F -> state.deltaShift = Math.max(0, Math.min(stack.pop(), 6)); // SDS
      case 0x26 -> { // MINDEX
        budget.spend(stack.depth() / 32);
        stack.moveToTop(stack.pop());
      }
      case 0x42 -> write(run.memory.storage, stack.pop(), stack.pop()); // WS
      case 0x43 -> stack.push(read(run.memory.storage, stack.pop())); // RS
      case 0x44 -> write(cvt, stack.pop(), stack.pop()); // WCVTP
      case 0x70 -> write(cvt, Fixed.mul(stack.pop(), scale), stack.pop()); // WCVTF
      case 0x45 -> stack.push(read(cvt, stack.pop())); // RCVT
      case 0x4B, 0x4C -> stack.push(size); // MPPEM, MPS
      case 0x56 -> stack.push((state.round(stack.pop()) & 127) == DOT); // ODD
      case 0x57 -> stack.push((state.round(stack.pop()) & 127) == 0); // EVEN
      case 0x68, 0x69, 0x6A, 0x6B -> stack.push(state.round(stack.pop())); // ROUND
      case 0x6C, 0x6D, 0x6E, 0x6F -> {} // NROUND
      case 0x4F, 0x7E, 0x7F -> stack.pop(); // DEBUG, SANGW, AA
      case 0x5D -> deltas(0, true, run); // DELTAP1
      case 0x71, 0x72 -> deltas(opcode - 0x70, true, run); // DELTAP2, DELTAP3
      case 0x73, 0x74, 0x75 -> deltas(opcode - 0x73, false, run); // DELTAC
      case 0x85 -> scanControl(state, stack.pop()); // SCANCTRL
      case 0x8D -> state.scanType = stack.pop(); // SCANTYPE
      case 0x88 -> stack.push((stack.pop() & 1) == 0 ? 0 : 35); // GETINFO
      case 0x8E -> { // INSTCTRL
        int flag = 1 << (stack.pop() - 1);
        state.instructControl = (state.instructControl & ~flag) | (stack.pop() & flag);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private void scanControl(GraphicsState state, int flags) {
    int limit = flags & 255;
    if (limit == 255 || ((flags & 0x100) != 0 && size <= limit)) {
      state.scanControl = true;
    } else if (limit == 0 || ((flags & 0x800) != 0 && size > limit)) {
      state.scanControl = false;
    }
  }

  private void deltas(int band, boolean ofPoints, Run run) {
    GraphicsState state = run.memory.state;
    for (int left = stack.pop(); left > 0 && stack.depth() >= 2; left--) {
      int target = stack.pop();
      int argument = stack.pop();
      if (state.deltaBase + 16 * band + ((argument >> 4) & 15) == size) {
        int steps = (argument & 15) - 8;
        int amount = (steps < 0 ? steps : steps + 1) * (DOT >> state.deltaShift);
        if (ofPoints) {
          run.mover.nudge(target, amount);
        } else {
          write(run.memory.cvt, read(run.memory.cvt, target) + amount, target);
        }
      }
    }
  }

  static int read(int[] table, int index) {
    return index >= 0 && index < table.length ? table[index] : 0;
  }

  private static void write(int[] table, int value, int index) {
    if (index >= 0 && index < table.length) {
      table[index] = value;
    }
  }
}
