package org.lcdbus.font.internal.sfnt;

/** The stack of a hint program. Fonts in use pop more than they push, and are given zeroes. */
final class HintStack {
  /** Ends a program that cannot go on. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final int[] values = new int[1 << 16];
  private int depth;

  int depth() {
    return depth;
  }

  void clear() {
    depth = 0;
  }

  void push(int value) {
    if (depth == values.length) {
      throw new Fault();
    }
    values[depth++] = value;
  }

  void push(boolean value) {
    push(value ? 1 : 0);
  }

  int pop() {
    return depth == 0 ? 0 : values[--depth];
  }

  /** Returns a value by its place from the top, which is 1. */
  int peek(int place) {
    return place < 1 || place > depth ? 0 : values[depth - place];
  }

  void moveToTop(int place) {
    if (place >= 1 && place <= depth) {
      int value = peek(place);
      System.arraycopy(values, depth - place + 1, values, depth - place, place - 1);
      values[depth - 1] = value;
    }
  }

  /** Runs an instruction that needs only the stack, or returns false. */
  boolean calculate(int opcode) {
    switch (opcode) {
      case 0x20 -> push(peek(1)); // DUP
      case 0x21 -> pop(); // POP
      case 0x22 -> clear(); // CLEAR
      case 0x23 -> moveToTop(2); // SWAP
      case 0x24 -> push(depth); // DEPTH
      case 0x25 -> push(peek(pop())); // CINDEX
      case 0x8A -> moveToTop(3); // ROLL
      case 0x50, 0x51, 0x52, 0x53, 0x54, 0x55, 0x5A, 0x5B, 0x61, 0x62 ->
          binary(opcode, pop(), pop());
      case 0x5C -> push(pop() == 0); // NOT
      case 0x60 -> push(pop() + pop()); // ADD
      case 0x63 -> push(Fixed.mulDiv(pop(), pop(), Fixed.DOT)); // MUL
      case 0x64 -> push(Math.abs(pop())); // ABS
      case 0x65 -> push(-pop()); // NEG
      case 0x66 -> push(pop() & -Fixed.DOT); // FLOOR
      case 0x67 -> push((pop() + Fixed.DOT - 1) & -Fixed.DOT); // CEILING
      case 0x8B -> push(Math.max(pop(), pop())); // MAX
      case 0x8C -> push(Math.min(pop(), pop())); // MIN
      default -> {
        return false;
      }
    }
    return true;
  }

  private void binary(int opcode, int right, int left) {
    switch (opcode) {
      case 0x50 -> push(left < right); // LT
      case 0x51 -> push(left <= right); // LTEQ
      case 0x52 -> push(left > right); // GT
      case 0x53 -> push(left >= right); // GTEQ
      case 0x54 -> push(left == right); // EQ
      case 0x55 -> push(left != right); // NEQ
      case 0x5A -> push(left != 0 && right != 0); // AND
      case 0x5B -> push(left != 0 || right != 0); // OR
      case 0x61 -> push(left - right); // SUB
      default -> { // DIV
        if (right == 0) {
          throw new Fault();
        }
        push((int) ((long) left * Fixed.DOT / right));
      }
    }
  }
}
