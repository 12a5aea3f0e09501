package org.lcdbus.ra8806a;

/** A setting within a register, with its highest and lowest bit (section 5-2). */
enum Field {
  LINEAR(Register.WLCR, 6, 6),
  TEXT_MD(Register.WLCR, 3, 3),
  ZDOFF(Register.WLCR, 2, 2),
  GBLK(Register.WLCR, 1, 1),
  GINV(Register.WLCR, 0, 0),

  NO_FLICKER(Register.MISC, 7, 7),
  CLKO_SEL(Register.MISC, 6, 6),
  BUSY_LEV(Register.MISC, 5, 5),
  INT_LEV(Register.MISC, 4, 4),
  XCK_SEL(Register.MISC, 3, 2),
  SDIR(Register.MISC, 1, 1),
  CDIR(Register.MISC, 0, 0),

  SCR_PEND(Register.ADSR, 7, 7),
  BIT_INV(Register.ADSR, 3, 3),
  SCR_DIR(Register.ADSR, 2, 2),
  SCR_HV(Register.ADSR, 1, 1),
  SCR_EN(Register.ADSR, 0, 0),

  WAKI_EN(Register.INTR, 6, 6),
  KEYI_EN(Register.INTR, 5, 5),

  FULL_OFS(Register.WCCR, 6, 6),
  BIT_REV(Register.WCCR, 5, 5),
  BOLD(Register.WCCR, 4, 4),
  T90DEG(Register.WCCR, 3, 3),
  CUR_EN(Register.WCCR, 2, 2),
  CUR_BLK(Register.WCCR, 1, 1),

  CURH(Register.CHWI, 7, 4),
  ROWH(Register.CHWI, 3, 0),

  DISPMD(Register.MAMR, 6, 4),
  L_MIX(Register.MAMR, 3, 2),
  MW_MD(Register.MAMR, 1, 0),

  KEY_EN(Register.KSCR1, 7, 7),
  KEY4X8(Register.KSCR1, 6, 6),
  KSAMP(Register.KSCR1, 5, 4),
  LKEY_EN(Register.KSCR1, 3, 3),
  KF(Register.KSCR1, 2, 0),
  KWAK_EN(Register.KSCR2, 7, 7),
  LKEY_T(Register.KSCR2, 3, 2),

  PWM_EN(Register.PCR, 7, 7),
  PWM_DIS_LEV(Register.PCR, 6, 6),
  PCLK_R(Register.PCR, 3, 0),

  ISO8859_EN(Register.FNCR, 7, 7),
  ASC(Register.FNCR, 2, 2),
  ASC_SEL(Register.FNCR, 1, 0),

  FH(Register.FVHT, 7, 6),
  FV(Register.FVHT, 5, 4);

  final Register register;
  private final int shift;
  private final int mask;

  Field(Register register, int highest, int lowest) {
    this.register = register;
    this.shift = lowest;
    this.mask = (2 << highest) - (1 << lowest);
  }

  /** Returns this field of a register's content. */
  int in(int content) {
    return (content & mask) >> shift;
  }

  /** Returns a register's content with this field replaced. */
  int into(int content, int value) {
    return (content & ~mask) | (value << shift & mask);
  }
}
