package org.lcdbus.bench.serve;

/** What became of a request. Each request is counted once. */
enum Count {
  SEEN("changes acknowledged and found on the glass"),
  SEEN_VERIFIED("the same, with verify"),
  UNSEEN("acknowledged without verify, and wrong after a fault that may go unseen"),
  MISSING("acknowledged, and MISSING from the glass"),
  FAILED("answered with a device error or a failed check"),
  FAILED_UNPROVOKED("the same, with NO FAULT to explain it"),
  READ("reads of the picture or the status"),
  REFUSED("damaged files, refused");

  final String meaning;

  Count(String meaning) {
    this.meaning = meaning;
  }
}
