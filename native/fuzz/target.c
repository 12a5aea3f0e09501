/* The libFuzzer target: opens a bus, runs batches on it, and checks what lcdbus.h promises. */
#include <stdlib.h>
#include <string.h>

#include "device.h"
#include "input.h"

enum { MOST_BATCHES = 4, MOST_REPLIES = 4096, UNTOUCHED = 0xEE };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Reads a batch as the header describes it. Returns whether it ends with a whole op. */
static bool count_replies(const uint8_t *batch, size_t length, size_t *replies) {
  size_t at = 0;
  struct lcdbus_op op;
  for (*replies = 0; at + sizeof op <= length;) {
    memcpy(&op, batch + at, sizeof op);
    bool checked = op.code == LCDBUS_CHECKED_WRITE;
    bool carries =
        checked || op.code == LCDBUS_WRITE || op.code == LCDBUS_GATE || op.code == LCDBUS_EXERCISE;
    at += sizeof op + (checked ? sizeof(struct lcdbus_check) : 0) + (carries ? op.count : 0);
    *replies += checked || op.code == LCDBUS_READ ? op.count : op.code == LCDBUS_LOOPBACK;
  }
  return at == length;
}

static void check_report(const struct lcdbus_report *report, int32_t status, unsigned calls) {
  require(report->status == (uint32_t)status, "the report has the status that was returned");
  if (status != LCDBUS_OK) {
    size_t length = strnlen(report->message, sizeof report->message);
    require(length > 0 && length < sizeof report->message, "a failure has a message");
  }
  require(status != LCDBUS_INVALID || device.calls == calls, "a refusal moves no pin");
}

/* Both buffers are of the exact size and freed at once, so that ASan sees any stray access. */
static void run(struct lcdbus *bus, const uint8_t *ops, size_t length, int slack) {
  size_t replies = 0;
  bool whole = count_replies(ops, length, &replies);
  size_t capacity = replies + slack < MOST_REPLIES ? replies + slack : 0;
  uint8_t *batch = length > 0 ? malloc(length) : NULL;
  uint8_t *reply = capacity > 0 ? malloc(capacity) : NULL;
  if (batch != NULL) {
    memcpy(batch, ops, length);
  }
  if (reply != NULL) {
    memset(reply, UNTOUCHED, capacity);
  }

  struct lcdbus_report report;
  unsigned calls = device.calls;
  int32_t status = lcdbus_run(bus, batch, length, reply, capacity, &report);
  check_report(&report, status, calls);
  require(status == LCDBUS_INVALID || (whole && replies <= capacity),
          "a batch that is cut short, or has no room for its replies, is refused");
  for (size_t i = status == LCDBUS_INVALID ? 0 : replies; reply != NULL && i < capacity; i++) {
    require(reply[i] == UNTOUCHED, "nothing is written past the reply");
  }
  free(batch);
  free(reply);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  struct input input = {data, size};
  device = (struct device){0};
  device.access_ns = 100U << input_number(&input, 1) % 12;
  device.levels = input_number(&input, 4);
  device.one_way = input_number(&input, 1) == 0xFF;
  device.fault = input_number(&input, 1) % FAULTS;
  device.faulty_call = input_number(&input, 1);

  struct lcdbus_config config = input_config(&input);
  struct lcdbus_report report;
  struct lcdbus *bus = lcdbus_open(&config, &report);
  check_report(&report, (int32_t)report.status, 0);
  require((bus != NULL) == (report.status == LCDBUS_OK), "a bus comes with success alone");
  for (int i = 0; bus != NULL && i < MOST_BATCHES && input.left > 0; i++) {
    static uint8_t ops[MOST_BATCH_BYTES];
    uint32_t choice = input_number(&input, 1);
    if (choice >= 0xE0) {
      struct lcdbus_timing timing = input_timing(&input);
      unsigned calls = device.calls;
      check_report(&report, lcdbus_set_timing(bus, &timing, &report), calls);
    }
    size_t length = input_batch(&input, ops);
    run(bus, ops, length, choice % 8 == 7 ? -1 : (int)(choice % 8));
  }
  lcdbus_close(bus);
  return 0;
}
