/* What ppdev.c offers to the rest of its library. */
#ifndef STANDINS_PPDEV_H
#define STANDINS_PPDEV_H

/* Returns once every open port has seen the writes that were queued for it. */
__attribute__((visibility("hidden"))) void ppdev_drain(void);

#endif
