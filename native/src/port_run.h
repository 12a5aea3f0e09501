/* Port accesses in a loop. Each is a call through a pointer, after which the compiler would have to
 * load the link's state again; as a local variable, that state can stay in registers. */
#ifndef LCDBUS_PORT_RUN_H
#define LCDBUS_PORT_RUN_H

#include "port.h"

struct port_run {
  struct io *io;
  struct lcdbus_report *report;
  uint64_t now; /* to be stored in the link at the end */
};

static inline struct port_run port_run_on(const struct link *link) {
  return (struct port_run){link->io, link->io->report, link->now};
}

/* As port_access. */
static inline uint8_t port_run_access(struct port_run *run, port_call call, uint8_t value,
                                      uint64_t start) {
  if (__builtin_expect(failed(run->report), 0)) {
    return 0;
  }
  struct port_result result = run->io->port(run->io, call, value, start);
  run->report->port_accesses++;
  run->now = result.now;
  return result.value;
}

#endif
