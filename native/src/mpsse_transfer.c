/* Moves an MPSSE queue over USB and collects its replies. */
#include <string.h>

#include "mpsse.h"

enum { GRACE_NS = 1000000000, SLOWEST_COMMAND_NS = 1000 };

/* Generous for any queue, as no command is shorter than a byte. */
static uint64_t timeout_ns(const struct mpsse *mpsse) {
  return GRACE_NS + (uint64_t)QUEUE_BYTES * SLOWEST_COMMAND_NS + mpsse->link.now -
         mpsse->fenced_at + mpsse->allowance;
}

/* A wait on the sense line is by far the likeliest thing to stall a queue that holds one. */
static void blame_sense(const struct mpsse *mpsse) {
  if (mpsse->allowance > 0) {
    fail(mpsse->link.io->report, LCDBUS_TIMEOUT,
         "the sense wire on AD5 did not move in time; check that it reaches the module's DB6 or "
         "BUSY, and the USB cable, or use another write policy");
  }
}

void mpsse_send(struct mpsse *mpsse) {
  struct io *io = mpsse->link.io;
  size_t length = mpsse->length;
  mpsse->length = 0;
  if (failed(io->report)) {
    return;
  }
  size_t written = io->usb_write(io, mpsse->queue, length, timeout_ns(mpsse));
  io->report->usb_bytes += written;
  if (written != length) {
    blame_sense(mpsse);
    fail(io->report, LCDBUS_TIMEOUT, "the adapter stopped taking commands; check the USB cable");
  }
}

static void receive(struct mpsse *mpsse, uint8_t *replies, size_t expected) {
  struct io *io = mpsse->link.io;
  uint64_t deadline = io->wait(io, 0) + timeout_ns(mpsse);
  size_t count = 0;
  while (!failed(io->report)) {
    count += io->usb_read(io, replies + count, expected - count);
    if (count == expected) {
      io->report->round_trips++;
      return;
    }
    if (io->wait(io, 0) > deadline) {
      blame_sense(mpsse);
      fail(io->report, LCDBUS_TIMEOUT,
           "the adapter sent %zu of %zu reply bytes in time; check the USB cable", count, expected);
    }
  }
}

void mpsse_fence(struct mpsse *mpsse) {
  /* The invalid command's echo proves that commands and replies are still in step. Two take turns,
   * so that the reply to the last fence cannot pass for this one's. */
  uint8_t invalid = (uint8_t)(MPSSE_INVALID + mpsse->fences++ % 2);
  const uint8_t fence[FENCE_COMMANDS] = {invalid, MPSSE_GET_LOW, MPSSE_SEND_NOW};
  memcpy(mpsse_reserve(mpsse, sizeof fence), fence, sizeof fence);
  mpsse->length += sizeof fence;
  mpsse_spend(mpsse, 0);
  struct io *io = mpsse->link.io;
  uint64_t sent = io->wait(io, 0);
  mpsse_send(mpsse);

  struct lcdbus_report *report = io->report;
  uint8_t replies[MAX_SAMPLES + FENCE_REPLIES] = {0};
  size_t samples = mpsse->samples;
  receive(mpsse, replies, samples + FENCE_REPLIES);
  report->trip_ns = io->wait(io, 0) - sent;
  if (replies[samples] != MPSSE_REJECTED || replies[samples + 1] != invalid) {
    fail(report, LCDBUS_IO,
         "the adapter's replies are out of step with its commands; check the USB cable, and that "
         "the chip is an FT232H or FT2232H");
  }
  for (size_t i = 0; i < samples; i++) {
    const struct sample *sample = &mpsse->sample[i];
    *sample->reply |=
        (uint8_t)(mpsse->link.pins->gather[sample->bank][replies[i]] << sample->shift);
  }
  mpsse->samples = 0;
  mpsse->allowance = 0;
  mpsse->fenced_at = mpsse->link.now;
}
