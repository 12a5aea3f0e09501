package org.lcdbus.backends;

import java.util.List;

/** What ppdev's ioctls answer. The stand-in and the real kernel are both held to these. */
public enum PpdevFact {
  ONE_CLAIM_COMES_FIRST_AND_LEAVES_CONTROL_AT_0C(
      "GETMODES RDATA CLAIM RCONTROL CLAIM", "4[37] errno22 00 0C errno22"),
  ONLY_DATADIR_TURNS_THE_BUS_BACK(
      "CLAIM WCONTROL=24 WDATA=5A WCONTROL=04 RDATA DATADIR=0 RDATA", "00 24 5A 04 (?!5A).. 00 5A"),
  CONTROL_READS_BACK_AS_ITS_FOUR_PINS("CLAIM WCONTROL=1B DATADIR=1 RCONTROL", "00 1B 01 0B"),
  /** The value's low byte is the mask. */
  FCONTROL_CHANGES_ONLY_THE_MASKED_PINS(
      "CLAIM FCONTROL=105 RCONTROL WCONTROL=02 FCONTROL=404 RCONTROL", "00 105 09 02 404 06"),
  FCONTROL_TURNS_THE_BUS_BOTH_WAYS(
      "CLAIM FCONTROL=2020 WDATA=5A RDATA FCONTROL=20 RDATA", "00 2020 5A (?!5A).. 20 5A"),
  A_RELEASED_PORT_TAKES_NO_WRITE("CLAIM RELEASE WDATA=5A RELEASE", "00 00 errno22 errno22"),
  SOLE_USE_IS_ASKED_FOR_BEFORE_THE_CLAIM("EXCL CLAIM RCONTROL", "00 00 0C"),
  AND_NOT_AFTER_IT("CLAIM EXCL", "00 errno22");

  /** From linux/ppdev.h. */
  private enum Ioctl {
    CLAIM(0x708B),
    RELEASE(0x708C),
    EXCL(0x708F),
    GETMODES(0x80047097),
    RDATA(0x80017085),
    RCONTROL(0x80017083),
    WDATA(0x40017086),
    WCONTROL(0x40017084),
    FCONTROL(0x4002708E),
    DATADIR(0x40047090);

    final int request;

    Ioctl(int request) {
      this.request = request;
    }
  }

  private final String calls;
  private final String answers;

  PpdevFact(String calls, String answers) {
    this.calls = calls;
    this.answers = answers;
  }

  /** Turns calls such as {@code CLAIM WDATA=5A} into REQUEST=VALUE, in hex and between spaces. */
  public static String encode(String calls) {
    List<String> words = List.of(calls.split(" ", -1));
    return String.join(" ", words.stream().map(PpdevFact::encodeOne).toList());
  }

  private static String encodeOne(String call) {
    String[] parts = (call + "=0").split("=", -1);
    return String.format("%X=%s", Ioctl.valueOf(parts[0]).request, parts[1]);
  }

  /** Returns the calls, encoded. */
  public String calls() {
    return encode(calls);
  }

  /** Returns a pattern for the value after each call, or its errno. */
  public String answers() {
    return answers;
  }
}
