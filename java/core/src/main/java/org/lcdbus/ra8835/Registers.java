package org.lcdbus.ra8835;

/** Turns the settings into the parameters of the commands in sections 6-2 and 6-3. */
final class Registers {
  // SYSTEM SET, P1.
  private static final int M0_EXTERNAL_ROM = 0x01;
  private static final int M1_BIT_6_CORRECTION = 0x02;
  private static final int M2_TALL_GLYPHS = 0x04;
  private static final int WS_TWO_PANELS = 0x08;
  private static final int ALWAYS = 0x10;
  private static final int IV_NO_CORRECTION = 0x20;
  // SYSTEM SET, P2.
  private static final int WF_TWO_FRAMES = 0x80;
  // OVLAY.
  private static final int DM1_DM2_GRAPHICS = 0x0C;
  private static final int OV_THREE_LAYERS = 0x10;
  // CSRFORM, P2.
  private static final int CM_BLOCK = 0x80;

  private final Commands commands;

  View view;
  boolean on = true;
  Screen.Mix mix = Screen.Mix.OR;
  Screen.AcDrive acDrive = Screen.AcDrive.TWO_FRAMES;
  boolean topLineCorrection;
  boolean romReplaced;
  int bank;

  /** Whether SYSTEM SET has left the display off. */
  private boolean dark;

  // Under keep, what has not been sent is the earlier program's, and is left as it is.
  private boolean setUp;
  private boolean scrolled;
  private boolean systemSetUnconfirmed;
  private boolean repeating;

  Registers(Commands commands, View view) {
    this.commands = commands;
    this.view = view;
  }

  /** Sends every register, and leaves the display and the cursor off. */
  void setUp() {
    systemSet(view.scan);
    scroll();
    pixelShift();
    overlay();
    cursorForm();
    glyphBase();
    commands.resetDirection();
    commands.display(false, blocks());
    dark = true;
  }

  /** Sends the registers again, but for SYSTEM SET, which would turn the display off. */
  void repeat() {
    repeating = true;
    if (scrolled) {
      scroll();
    }
    if (setUp) {
      pixelShift();
      overlay();
      cursorForm();
      glyphBase();
    }
    repeating = false;
    commands.repeatDisplay();
  }

  /** Tells whether SYSTEM SET has been sent since this was last asked. */
  boolean takeUnconfirmedSystemSet() {
    boolean sent = systemSetUnconfirmed;
    systemSetUnconfirmed = false;
    return sent;
  }

  /** Starts the scan afresh, which turns the display off. */
  void systemSet(Scan scan) {
    Layout.Size cell = view.layout().cell();
    int pitch = view.geometry.pitch();
    commands.checkCursor();
    commands.send(Commands.SYSTEM_SET); // nothing would show that the one below was lost
    setUp = true;
    systemSetUnconfirmed = true;
    commands.send(
        Commands.SYSTEM_SET,
        mode(),
        (acDrive == Screen.AcDrive.TWO_FRAMES ? WF_TWO_FRAMES : 0) | (cell.width() - 1),
        cell.height() - 1, // in graphics too, as in sections 8-1-4 and 8-1-5
        scan.bytesPerLine() - 1,
        scan.lineLength() - 1,
        scan.lines() - 1,
        pitch,
        pitch >> 8);
    commands.wentDark();
  }

  /** As {@link #setUp}, with the ROM and the first bank in use. */
  void setUpWithRom() {
    romReplaced = false;
    bank = 0;
    setUp();
  }

  /** Takes every code from F000h, or gives them back to the ROM. A change turns the display off. */
  void replaceRom(boolean replaced) {
    if (romReplaced != replaced) {
      romReplaced = replaced;
      setUp();
    }
  }

  /** Section 7-15. */
  void selectBank(int number) {
    if (bank != number) {
      bank = number;
      glyphBase();
    }
  }

  /** Puts the display and the cursor back, if the set-up has turned them off. */
  void relight() {
    if (dark) {
      display();
    }
  }

  /** SYSTEM SET with P1 alone ends sleep (section 6-2-2). */
  void wake() {
    commands.send(Commands.SYSTEM_SET, mode());
  }

  void display() {
    display(view.cursorVisibility);
  }

  void display(Cursor.Visibility cursor) {
    int fc = switch (cursor) { // table 9
          case OFF -> 0;
          case ON -> 1;
          case FAST_FLASH -> 2;
          case SLOW_FLASH -> 3;
        };
    commands.display(on, blocks() | fc);
    dark = false;
  }

  void scroll() {
    boolean dual = view.geometry.isDual();
    int half = view.scan.lines() / 2;
    int sad1 = start(1, 0);
    int sad2 = start(2, 0);
    int sad3 = dual ? start(1, half) : start(3, 0);
    int sad4 = dual ? start(2, half) : 0;
    if (repeating) {
      send(
          Commands.SCROLL,
          sad1,
          sad1 >> 8,
          lines(1),
          sad2,
          sad2 >> 8,
          lines(2),
          sad3,
          sad3 >> 8,
          sad4,
          sad4 >> 8);
    } else {
      commands.scroll(sad1, lines(1), sad2, lines(2), sad3, sad4);
    }
    scrolled = true;
  }

  void pixelShift() {
    send(Commands.HDOT_SCR, view.pixelShift());
  }

  void overlay() {
    int mx = switch (mix) { // table 17
          case OR -> 0;
          case XOR -> 1;
          case AND -> 2;
          case PRIORITY -> 3;
        };
    Layout layout = view.layout();
    send(
        Commands.OVLAY,
        (layout.layers() == 3 ? OV_THREE_LAYERS : 0)
            | (layout.hasText() ? 0 : DM1_DM2_GRAPHICS)
            | mx);
  }

  void cursorForm() {
    send(
        Commands.CSRFORM,
        view.cursorSize.width() - 1,
        (view.cursorShape == Cursor.Shape.BLOCK ? CM_BLOCK : 0) | (view.cursorSize.height() - 1));
  }

  private void send(int code, int... parameters) {
    if (repeating) {
      commands.repeat(code, parameters);
    } else {
      commands.send(code, parameters);
    }
  }

  private void glyphBase() {
    int sag = view.map.glyphs().base(bank);
    send(Commands.CGRAM_ADR, sag, sag >> 8);
  }

  private int mode() {
    GlyphArea glyphs = view.map.glyphs();
    return ALWAYS
        | (romReplaced ? M0_EXTERNAL_ROM : 0)
        | (glyphs.whole() ? 0 : M1_BIT_6_CORRECTION) // 7-14-3
        | (topLineCorrection ? 0 : IV_NO_CORRECTION)
        | (view.geometry.isDual() ? WS_TWO_PANELS : 0)
        | (glyphs.rows() > 8 ? M2_TALL_GLYPHS : 0);
  }

  private int start(int block, int line) {
    Window window = view.findWindow(block);
    return window == null ? 0 : view.startAddress(window, line);
  }

  /**
   * Returns SL1 or SL2. The sheet has them both as lines (tables 12 and 13) and as lines less one
   * (6-3-2-2). A block that runs to the end of its panel takes the larger, which fills it either
   * way.
   */
  private int lines(int block) {
    Window window = view.findWindow(block);
    int whole = view.geometry.isDual() ? view.scan.lines() / 2 : view.scan.lines();
    int lines = window == null ? whole : Math.min(window.lines, whole);
    if (view.geometry.isDual()) {
      // The lower panel begins a new row of text, so what is left of the upper one is blanked
      // (table 13, note 3).
      lines -= lines % view.geometry.linesPerRow(block);
    }
    int sl = lines == whole ? whole : Math.max(lines - 1, 0);
    return Math.min(topLineCorrection && !view.geometry.isDual() ? sl + 1 : sl, 255); // table 2
  }

  /** Returns FP0 to FP5. On two panels block 3 is the lower half of layer 1. */
  private int blocks() {
    return attribute(1) << 2 | attribute(2) << 4 | attribute(view.geometry.isDual() ? 1 : 3) << 6;
  }

  private int attribute(int block) {
    Window window = view.findWindow(block);
    return switch (window == null ? Block.Visibility.OFF : window.visibility) { // table 10
      case OFF -> 0;
      case ON -> 1;
      case FLASH -> 2;
      case HALF_TONE -> 3;
    };
  }
}
