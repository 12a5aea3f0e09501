/* lcdbus: runs batches of 8080 or 6800 bus cycles on a parallel port or an FT232H.
 *
 * The shim knows buses, pins and nanoseconds, and no controller. Every time is a minimum: a pause
 * in the host slows the bus and never breaks it. A bus may be used by any thread, one at a time. */
#ifndef LCDBUS_H
#define LCDBUS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if !defined(_WIN32)
#define LCDBUS_API __attribute__((visibility("default")))
#elif defined(LCDBUS_BUILDING)
#define LCDBUS_API __declspec(dllexport)
#else
#define LCDBUS_API
#endif

/* Changes only when a program built against an older header would no longer work. */
#define LCDBUS_ABI 1

enum lcdbus_status {
  LCDBUS_OK,
  LCDBUS_INVALID,     /* bad configuration or batch; no pin has moved */
  LCDBUS_ABSENT,      /* no such device, or unplugged; the next batch tries to open it again */
  LCDBUS_BUSY,        /* someone else has the device */
  LCDBUS_FORBIDDEN,   /* no permission */
  LCDBUS_UNSUPPORTED, /* this machine lacks a library or an instruction */
  LCDBUS_TIMEOUT,     /* part of the batch may have run; the next batch restarts the link */
  LCDBUS_IO           /* likewise */
};

enum lcdbus_device {
  LCDBUS_PPDEV,     /* name is the node */
  LCDBUS_IOPORT,    /* address is the port's base. On Windows, name is the whole path of the InpOut
                       DLL in UTF-8, or empty for the one in the variable LCDBUS_INPOUT. Opening
                       loads that DLL, which installs a kernel driver */
  LCDBUS_FTDI,      /* name is the serial number, or empty for any; address is the USB product, with
                       the bus in bits 16-23 and the device number in 24-31, or 0 there for any */
  LCDBUS_HOST_PORT, /* host plays a parallel port */
  LCDBUS_HOST_USB,  /* host plays an FT232H */
  LCDBUS_NULL_PORT, /* encodes and discards; address is the level that every read finds */
  LCDBUS_NULL_USB   /* likewise */
};

/* Add this to lcdbus_config.device to open with the backlight off. The line must be wired. */
#define LCDBUS_START_DARK 0x10000U

/* Wiring /WR makes the bus 8080, and wiring E makes it 6800. A 4-bit bus wires DB0-3 or DB4-7. */
enum lcdbus_signal {
  LCDBUS_DB0,
  LCDBUS_A0 = 8,
  LCDBUS_CS,
  LCDBUS_WR,
  LCDBUS_RD,
  LCDBUS_RW,
  LCDBUS_E,
  LCDBUS_E2,
  LCDBUS_RES,
  LCDBUS_BACKLIGHT,
  LCDBUS_SENSE,
  LCDBUS_SIGNALS
};

/* Lines 0-7 are port pins 2-9 or AD0-7. Lines 8-11 are port pins 1, 14, 16, 17; 8-15 are AC0-7. */
#define LCDBUS_UNWIRED 0xFF

/* Nanoseconds, each at most LCDBUS_MAX_CYCLE_NS. */
struct lcdbus_timing {
  uint32_t address_setup; /* A0 and R/W stable before the strobe begins */
  uint32_t select_setup;  /* /CS low before the strobe begins */
  uint32_t address_hold;  /* all three stable after it ends */
  uint32_t pulse;         /* strobe active */
  uint32_t recovery;      /* strobe idle */
  uint32_t data_setup;    /* data stable before a write strobe ends */
  uint32_t data_hold;     /* and after it */
  uint32_t access;        /* from the start of a read strobe to valid data */
  uint32_t release;       /* from its end until the module lets go of the bus */
  uint32_t step;          /* the least time that a port access or a pin command takes; from 10 */
  uint32_t clocked;       /* FT232H: 1 lets the clock on AD0 time write strobes and delays */
  uint32_t reserved;      /* 0 */
};

/* Which write strobes an FT232H's clock makes, where lcdbus_timing.clocked allows it. */
enum lcdbus_strobing {
  LCDBUS_CLOCK_IF_QUICKER, /* after lcdbus_open */
  LCDBUS_CLOCK_ALWAYS,     /* to find out whether they work */
  LCDBUS_CLOCK_NEVER       /* it still times the delays */
};

/* What an FT232H's commands take besides the step, in nanoseconds up to LCDBUS_MAX_CYCLE_NS. The
 * usual times choose between legal encodings, and never shorten a minimum. */
struct lcdbus_command_times {
  uint32_t lead;       /* the least time that 8Eh takes before its pulses; 0 after lcdbus_open */
  uint32_t usual_step; /* 200 after lcdbus_open */
  uint32_t usual_lead; /* 117 after lcdbus_open */
  uint32_t strobing;   /* enum lcdbus_strobing */
};

/* The calls that a host function answers; a, b and c are 0 where not named. A result is the host's
 * clock in nanoseconds for WAIT, a byte count for USB_WRITE and USB_READ, and otherwise the clock
 * times 256 plus the byte read. A negative result means that the device has gone. */
enum lcdbus_host_call {
  LCDBUS_HOST_WAIT,          /* a: the time to wait for, which may be past */
  LCDBUS_HOST_WRITE_DATA,    /* a: the register's value */
  LCDBUS_HOST_WRITE_CONTROL, /* a: the register's bits 0-3 */
  LCDBUS_HOST_REVERSE,       /* a: 1 to let go of pins 2-9, 0 to drive them */
  LCDBUS_HOST_READ_DATA,
  LCDBUS_HOST_READ_CONTROL,
  LCDBUS_HOST_CAN_REVERSE, /* the byte is 1 if REVERSE works */
  LCDBUS_HOST_USB_RESTART, /* empty the FIFOs and enter MPSSE mode afresh */
  LCDBUS_HOST_USB_WRITE,   /* a: address, b: length, c: timeout in nanoseconds */
  LCDBUS_HOST_USB_READ     /* a: address, b: capacity */
};

typedef int64_t (*lcdbus_host)(int64_t context, int32_t call, int64_t a, int64_t b, int64_t c);

struct lcdbus_config {
  uint32_t abi;    /* LCDBUS_ABI */
  uint32_t device; /* enum lcdbus_device, and perhaps LCDBUS_START_DARK */
  uint32_t address;
  uint32_t inverted; /* bit n: the cable inverts signal n */
  uint8_t line[32];  /* by enum lcdbus_signal; entries from LCDBUS_SIGNALS on are ignored */
  lcdbus_host host;
  int64_t context; /* passed to host */
  struct lcdbus_timing timing;
  char name[256];
};

/* A batch is a sequence of these, unaligned and in the host's byte order. */
struct lcdbus_op {
  uint8_t code;  /* enum lcdbus_code */
  uint8_t flags; /* enum lcdbus_flag; 0 unless the code names some */
  uint16_t count;
  uint32_t ns;
};

enum lcdbus_code {
  /* Writes the count bytes that follow the op. ns is the least time from each of these strobes to
   * the next strobe of any op, up to LCDBUS_MAX_CYCLE_NS. Flags: ADDRESS, SECOND, NIBBLE. */
  LCDBUS_WRITE = 1,
  /* Appends count bytes to the reply. ns as for WRITE. Flags: ADDRESS, SECOND. */
  LCDBUS_READ,
  /* No strobe begins, and the batch does not end, until ns after the end of the previous op. */
  LCDBUS_DELAY,
  /* Holds /RES low for ns. */
  LCDBUS_RESET,
  /* Turns the backlight off (count 0) or on (count 1). It is on after lcdbus_open, unless
   * that had LCDBUS_START_DARK. The state outlasts a restart of the link, and closing a port. */
  LCDBUS_LIGHT,
  /* Drives the byte in count onto the data lines, with the module deselected and no strobe, and
   * after ns (up to LCDBUS_MAX_CYCLE_NS) appends what the host's own pins show to the reply. A
   * 4-bit bus takes each nibble in turn. The cable need not be able to read. */
  LCDBUS_LOOPBACK,
  /* Waits for the edge at which a window opens. A struct lcdbus_gate follows, and count is its
   * size. A WRITE or READ directly after it is its burst. A port reads the status, with ns as for
   * READ; it watches the clock, and continues a burst that no longer fits in the next window. An
   * FT232H waits on its sense line, and the caller must size the burst. Flags: ADDRESS, HOLD. */
  LCDBUS_GATE,
  /* Spends count port accesses or pin commands with the module deselected, to time them. */
  LCDBUS_IDLE,
  /* Has an FT232H run commands that the module cannot see, to time them. A struct lcdbus_exercise
   * follows, and count is its size. ns is the period of its pulses. */
  LCDBUS_EXERCISE,
  /* Reads the status and appends it to the reply, and then writes a byte; and so on for count
   * bytes. A struct lcdbus_check and then the bytes follow the op. ns as for WRITE. A port ends the
   * batch at a status that is not ready, and does not write that byte. An FT232H cannot look at
   * the status, so the caller must. Flags: ADDRESS, for the writes. */
  LCDBUS_CHECKED_WRITE
};

/* One group of commands, in this order, and how often it is run. Pulses need an AD0 that is unused,
 * is a data line or A0, is a strobe on a cable with /CS, or rests high and so can be let go of.
 * A backlight on AD0 is lit meanwhile. */
struct lcdbus_exercise {
  uint16_t groups;
  uint8_t low_sets;  /* 80h */
  uint8_t high_sets; /* 82h */
  uint16_t pulses;   /* up to 8 are one 8Eh */
  uint16_t reserved; /* 0 */
};

/* Times are in nanoseconds, each at most LCDBUS_MAX_CYCLE_NS, from the end of the strobe before a
 * byte's status read. */
struct lcdbus_check {
  uint32_t settle;   /* until the status is sampled */
  uint32_t spacing;  /* until the byte's own strobe ends */
  uint8_t ready;     /* port: the status bits that must all be set */
  uint8_t flags;     /* of the status read: ADDRESS */
  uint16_t reserved; /* 0 */
};

/* Times are in nanoseconds, each at most LCDBUS_MAX_DELAY_NS. */
struct lcdbus_gate {
  uint32_t opens;     /* from the edge to the burst's first strobe */
  uint32_t closes;    /* port: from the edge to the end of its last */
  uint32_t strobe;    /* port: what a byte takes, once a write's data is on the lines */
  uint32_t timeout;   /* the longest that an edge should take; the link adds its own allowance */
  uint8_t mask;       /* port: the status bit */
  uint8_t open_level; /* 0 or 1: that bit, or the sense line, during the window */
  uint16_t reserved;  /* 0 */
};

enum lcdbus_flag {
  LCDBUS_ADDRESS = 1, /* A0 high */
  LCDBUS_SECOND = 2,  /* strobe E2 in place of E */
  LCDBUS_NIBBLE = 4,  /* a 4-bit bus sends only the high nibble, which otherwise goes first */
  LCDBUS_HOLD = 8     /* one read stays active while the gate waits; needs an 8-bit bus */
};

#define LCDBUS_MAX_CYCLE_NS 1000000
#define LCDBUS_MAX_DELAY_NS 1000000000

/* Filled in by each call. The counts run from lcdbus_open. */
struct lcdbus_report {
  uint64_t now; /* the link's clock in nanoseconds */
  uint64_t bytes_written;
  uint64_t bytes_read;
  uint64_t port_accesses;
  uint64_t usb_bytes;
  uint64_t round_trips;
  uint64_t cut_bursts;   /* port: bursts that had to wait for another window */
  uint64_t late_strobes; /* port: bytes that ended after theirs, as the host paused in mid-strobe */
  uint64_t trip_ns;      /* FT232H: from the last transfer out until its reply had come */
  uint64_t reserved[2];
  uint32_t can_read; /* 1 if both the cable and the port allow reads */
  uint32_t status;   /* enum lcdbus_status, as returned */
  char message[416]; /* unless status is LCDBUS_OK: the cause and the remedy */
};

/* An FTDI adapter that is plugged in. On Windows the bus and device number stand for its USB
 * socket. A device that another program has open comes last there, whatever its product and place,
 * as forbidden and with both numbers 0. */
struct lcdbus_adapter {
  uint32_t address;   /* as for LCDBUS_FTDI, with its bus and device number */
  uint32_t forbidden; /* 1 if permission is lacking, so that the serial number is unknown */
  char serial[128];   /* empty if the EEPROM is blank */
};

struct lcdbus;

LCDBUS_API uint32_t lcdbus_abi(void);

/* Lists the adapters that an LCDBUS_FTDI address fits, in the order in which lcdbus_open tries
 * them, and returns how many it stored. It claims none and moves no pin. */
LCDBUS_API size_t lcdbus_list_adapters(uint32_t address, struct lcdbus_adapter *adapters,
                                       size_t capacity, struct lcdbus_report *report);

/* Claims the device and makes every control line idle. Returns NULL on failure. */
LCDBUS_API struct lcdbus *lcdbus_open(const struct lcdbus_config *config,
                                      struct lcdbus_report *report);

/* Checks the whole batch, then runs it, and returns once its last edge has been on the pins. */
LCDBUS_API int32_t lcdbus_run(struct lcdbus *bus, const uint8_t *batch, size_t length,
                              uint8_t *reply, size_t reply_capacity, struct lcdbus_report *report);

LCDBUS_API int32_t lcdbus_set_timing(struct lcdbus *bus, const struct lcdbus_timing *timing,
                                     struct lcdbus_report *report);

LCDBUS_API int32_t lcdbus_set_command_times(struct lcdbus *bus,
                                            const struct lcdbus_command_times *times,
                                            struct lcdbus_report *report);

/* Deselects the module, which keeps its picture, and frees the device. NULL is allowed. */
LCDBUS_API void lcdbus_close(struct lcdbus *bus);

#ifdef __cplusplus
}
#endif

#endif
