package org.lcdbus.font.internal.sfnt;

/** Says what is wrong within a font, in words that follow "is damaged:". */
public final class BadFontException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadFontException(String how) {
    super(how);
  }
}
