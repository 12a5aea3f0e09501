#include "channel.h"

#include <stdlib.h>

#include "channel_system.h"

/* A round trip for each write would slow the bus so much that no timing could be broken. */
enum { QUEUE_LENGTH = 1024 };

struct channel {
  intptr_t socket;
  uint32_t access_ns;
  uint64_t ended;
  size_t queued;
  struct request queue[QUEUE_LENGTH];
};

static bool flush(struct channel *channel) {
  size_t length = channel->queued * sizeof *channel->queue;
  channel->queued = 0;
  return system_send(channel->socket, channel->queue, length);
}

const char *channel_folder(void) { return getenv("LCDBUS_STANDINS"); }

struct channel *channel_open(const char *path, uint32_t access_ns) {
  struct channel *channel = calloc(1, sizeof *channel);
  if (channel == NULL || !system_connect(path, &channel->socket)) {
    free(channel);
    return NULL;
  }
  channel->access_ns = access_ns;
  channel->ended = system_now();
  return channel;
}

void channel_post(struct channel *channel, struct request request) {
  uint64_t began = system_now();
  request.idle_ns = began - channel->ended;
  channel->ended = began + channel->access_ns;
  if (channel->queued == QUEUE_LENGTH) {
    flush(channel);
  }
  channel->queue[channel->queued++] = request;
  while (system_now() < channel->ended) {
    /* An access that returned early would let the device's clock run ahead of the shim's. */
  }
}

bool channel_call(struct channel *channel, struct request request, void *bytes,
                  struct reply *reply) {
  channel_post(channel, request);
  bool answered = flush(channel) && system_send(channel->socket, bytes, request.sent) &&
                  system_receive(channel->socket, reply, sizeof *reply) &&
                  reply->length <= request.wanted &&
                  system_receive(channel->socket, bytes, reply->length);
  if (channel->access_ns == 0) {
    channel->ended = system_now();
  }
  return answered;
}

void channel_close(struct channel *channel) {
  flush(channel);
  system_hang_up(channel->socket);
  char unread = 0;
  while (system_receive(channel->socket, &unread, 1)) {
    /* The reply to a request that was cancelled. */
  }
  system_close(channel->socket);
  free(channel);
}
