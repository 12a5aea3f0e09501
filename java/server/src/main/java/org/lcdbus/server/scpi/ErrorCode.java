package org.lcdbus.server.scpi;

/** The standard errors that this instrument reports, with their numbers and texts from SCPI-99. */
enum ErrorCode {
  INVALID_CHARACTER(-101, "Invalid character"),
  SYNTAX(-102, "Syntax error"),
  INVALID_SEPARATOR(-103, "Invalid separator"),
  DATA_TYPE(-104, "Data type error"),
  PARAMETER_NOT_ALLOWED(-108, "Parameter not allowed"),
  MISSING_PARAMETER(-109, "Missing parameter"),
  HEADER_SEPARATOR(-111, "Header separator error"),
  MNEMONIC_TOO_LONG(-112, "Program mnemonic too long"),
  UNDEFINED_HEADER(-113, "Undefined header"),
  INVALID_NUMBER(-121, "Invalid character in number"),
  SUFFIX_NOT_ALLOWED(-138, "Suffix not allowed"),
  INVALID_STRING(-151, "Invalid string data"),
  INVALID_BLOCK(-161, "Invalid block data"),
  EXECUTION(-200, "Execution error"),
  OUT_OF_RANGE(-222, "Data out of range"),
  TOO_MUCH_DATA(-223, "Too much data"),
  ILLEGAL_VALUE(-224, "Illegal parameter value"),
  OUT_OF_MEMORY(-225, "Out of memory"),
  HARDWARE(-240, "Hardware error"),
  HARDWARE_MISSING(-241, "Hardware missing"),
  SYSTEM(-310, "System error"),
  MEMORY(-311, "Memory error"),
  SELF_TEST_FAILED(-330, "Self-test failed"),
  QUEUE_OVERFLOW(-350, "Queue overflow"),
  COMMUNICATION(-360, "Communication error"),
  INPUT_OVERRUN(-363, "Input buffer overrun"),
  QUERY_DEADLOCKED(-430, "Query DEADLOCKED");

  final int number;
  final String text;

  ErrorCode(int number, String text) {
    this.number = number;
    this.text = text;
  }

  /** Tells whether the parser finds it, so that the rest of the message is skipped. */
  boolean isCommandError() {
    return number > -200;
  }

  /** Returns its bit in the standard event register: 32 for -1xx, down to 4 for -4xx. */
  int event() {
    return 64 >> (-number / 100);
  }

  /** Adds the cause and the remedy. */
  ScpiException because(String detail) {
    return new ScpiException(this, detail);
  }
}
