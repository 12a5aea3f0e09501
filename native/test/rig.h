/* The host function of the tests: a parallel port or an FT232H in virtual time, with a module on
 * its lines. There is one rig, which rig_prepare renews. */
#ifndef LCDBUS_TEST_RIG_H
#define LCDBUS_TEST_RIG_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "module.h"

enum { REPLY_FIFO = 1024, MAX_BATCH = 1 << 18, MAX_REPLY = 1 << 13 };

struct port {
  uint8_t latch;
  uint8_t control;
  bool reversed;
  bool one_way;          /* cannot let go of pins 2-9 */
  bool forgets;          /* drops a write to the latch while turned round */
  int64_t status_period; /* if not 0, reads give 40h in the second half of each, or else 0 */
  int64_t phase;         /* how far into an access its edge comes */
};

struct adapter {
  unsigned levels, outputs;
  int64_t half_period;
  bool fast_base;
  bool mute;            /* loses its replies */
  size_t accepts;       /* the bytes it takes before it stalls */
  int64_t sense_period; /* AD5 is high for the second half of each; 0 holds it low */
  bool blocked;         /* in a wait that only a restart ends */
  size_t unread;
  uint8_t replies[REPLY_FIFO];
  unsigned restarts;
  unsigned commands[256]; /* how many of each it has run */
};

struct rig {
  struct lcdbus_config config;
  struct lcdbus_report report;
  struct lcdbus *bus;
  int64_t now;
  uint32_t step_ns;      /* what a port access or a pin command really takes */
  uint32_t lead_ns;      /* and 8Eh before its pulses */
  bool exercising;       /* the batch asks for pulses */
  uint64_t calls;        /* to the device; waits do not count */
  uint64_t failing_call; /* the one at which the device is gone, or 0 */
  struct port port;
  struct adapter adapter;
  struct module module;
  size_t length;
  uint8_t batch[MAX_BATCH];
  uint8_t reply[MAX_REPLY];
};

extern struct rig rig;

/* Closes any bus, and sets up the standard 8080 cable with an RA8835's timing. */
void rig_prepare(enum lcdbus_device device);

/* Opens the bus, which must succeed, begin no strobe and leave the lines at rest. */
void rig_open(void);

/* Appends an op to the batch. Returns where its payload goes, filled with zeroes. */
uint8_t *rig_add(unsigned code, unsigned flags, unsigned count, uint32_t ns);

/* Appends a checked write. Returns where its bytes go, filled with zeroes. */
uint8_t *rig_add_checked(unsigned flags, unsigned count, uint32_t ns, struct lcdbus_check check);

void rig_add_exercise(uint32_t period, struct lcdbus_exercise exercise);

/* Makes the adapter take these times, and tells the shim to rely on them. */
void rig_time_commands(uint32_t step, uint32_t lead);

/* Runs the batch and empties it. Returns the status. */
int32_t rig_try(size_t reply_capacity);

/* Runs the batch, which must succeed, break no rule and reach the module exactly, and empties it.
 */
void rig_run(void);

/* A cmocka teardown. */
int rig_close(void **state);

int64_t port_call(int32_t call, uint8_t value);
void port_show(void);
int64_t adapter_call(int32_t call, uint8_t *bytes, size_t length, int64_t timeout_ns);

/* Holds the module's events and the reply against the batch that has just run. */
void expect_start(void);
void expect_batch(void);

#endif
