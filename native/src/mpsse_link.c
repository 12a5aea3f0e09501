/* The lines of an FT232H. A pin command counts for timing->step and moves its pins half way, as
 * captures of real chips show. A sample is taken to look at the pins as its command starts. */
#include <string.h>

#include "mpsse.h"

enum {
  /* Too few samples fit a round trip to time them, so they count for the quickest there may be. */
  QUICKEST_SAMPLE_NS = 50,
  CAPTURED_STEP_NS = 200,
  CAPTURED_LEAD_NS = 117
};

static void put3(struct mpsse *mpsse, unsigned command, unsigned first, unsigned second) {
  uint8_t *out = mpsse_reserve(mpsse, 3);
  out[0] = (uint8_t)command;
  out[1] = (uint8_t)first;
  out[2] = (uint8_t)second;
  mpsse->length += 3;
}

void mpsse_set_bank(struct mpsse *mpsse, int bank) {
  struct link *link = &mpsse->link;
  put3(mpsse, MPSSE_SET_LOW + 2 * bank, link->levels >> 8 * bank, link->outputs >> 8 * bank);
  link->now += mpsse->tail > 0 ? link->timing->step : link->timing->step / 2;
  mpsse->tail = link->timing->step / 2;
}

void mpsse_set_ticks(struct mpsse *mpsse, uint32_t ticks) {
  if (ticks != mpsse->ticks) {
    put3(mpsse, MPSSE_DIVISOR, ticks - 1, (ticks - 1) >> 8);
    mpsse->ticks = ticks;
  }
}

void mpsse_pulses(struct mpsse *mpsse, size_t count) {
  uint8_t *end = mpsse_put_pulses(mpsse_reserve(mpsse, 5), count);
  mpsse->length = (size_t)(end - mpsse->queue);
  mpsse_spend(mpsse, (count <= 8 ? mpsse->times.lead : 0) + ticks_to_ns(count * mpsse->ticks));
}

void mpsse_await(struct mpsse *mpsse, bool high, uint64_t allowance) {
  *mpsse_reserve(mpsse, 1) = high ? MPSSE_AWAIT_HIGH : MPSSE_AWAIT_LOW;
  mpsse->length++;
  mpsse->allowance += allowance;
  mpsse_spend(mpsse, 0);
}

static void mpsse_start(struct link *link) {
  static const uint8_t setup[] = {MPSSE_60_MHZ, MPSSE_TWO_PHASE, MPSSE_NOT_ADAPTIVE,
                                  MPSSE_NO_LOOPBACK};
  struct mpsse *mpsse = (struct mpsse *)link;
  link->io->usb_restart(link->io);
  link->levels = LOW_BANK | HIGH_BANK; /* inputs, pulled up */
  link->outputs = 0;
  mpsse->samples = 0;
  mpsse->allowance = 0;
  mpsse->ticks = 0;
  mpsse->fenced_at = link->now;
  memcpy(mpsse->queue, setup, sizeof setup);
  mpsse->length = sizeof setup;
  mpsse_set_ticks(mpsse, FINE_TICKS);
  mpsse_fence(mpsse);
}

static void mpsse_drive(struct link *link, uint16_t levels, uint16_t outputs, uint64_t not_before) {
  struct mpsse *mpsse = (struct mpsse *)link;
  if (not_before > mpsse_end(mpsse) + link->timing->step / 2) {
    mpsse_idle(mpsse, not_before - link->timing->step / 2);
  }
  unsigned changed = (levels ^ link->levels) | (outputs ^ link->outputs);
  link->levels = levels;
  link->outputs = outputs;
  if (changed & LOW_BANK) {
    mpsse_set_bank(mpsse, 0);
  }
  if (changed & HIGH_BANK) {
    mpsse_set_bank(mpsse, 1);
  }
}

static void mpsse_sample(struct link *link, uint8_t *reply, int shift, uint64_t not_before) {
  struct mpsse *mpsse = (struct mpsse *)link;
  mpsse_idle(mpsse, not_before);
  for (int bank = 0; bank < 2; bank++) {
    if (link->pins->data >> 8 * bank & LOW_BANK) {
      if (mpsse->samples == MAX_SAMPLES) {
        mpsse_fence(mpsse);
      }
      *mpsse_reserve(mpsse, 1) = (uint8_t)(MPSSE_GET_LOW + 2 * bank);
      mpsse->length++;
      struct sample *sample = &mpsse->sample[mpsse->samples++];
      sample->reply = reply;
      sample->bank = (uint8_t)bank;
      sample->shift = (uint8_t)shift;
      uint32_t step = link->timing->step;
      mpsse_spend(mpsse, step < QUICKEST_SAMPLE_NS ? step : QUICKEST_SAMPLE_NS);
    }
  }
}

static void mpsse_step(struct link *link, uint64_t not_before) {
  mpsse_idle((struct mpsse *)link, not_before);
  mpsse_set_bank((struct mpsse *)link, 0);
}

static void mpsse_finish(struct link *link, uint64_t not_before) {
  struct mpsse *mpsse = (struct mpsse *)link;
  mpsse_idle(mpsse, not_before);
  if (mpsse->length > 0 || link->now != mpsse->fenced_at) {
    mpsse_fence(mpsse);
  }
}

struct link *mpsse_link_create(struct lcdbus_report *report) {
  struct mpsse *mpsse = allocate(report, sizeof *mpsse);
  if (mpsse == NULL) {
    return NULL;
  }
  mpsse->link = (struct link){.start = mpsse_start,
                              .drive = mpsse_drive,
                              .sample = mpsse_sample,
                              .idle = mpsse_step,
                              .finish = mpsse_finish};
  mpsse->times.usual_step = CAPTURED_STEP_NS;
  mpsse->times.usual_lead = CAPTURED_LEAD_NS;
  return &mpsse->link;
}
