/* Finding, describing, opening and claiming adapters. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "usb.h"

enum { MANUFACTURER_STRING = 1, PRODUCT_STRING, SERIAL_STRING };

/* It holds a descriptor, as libusb's does, so that a context that is never freed can be seen. */
struct libusb_context {
  int fd;
  char folder[PATH_MAX / 2];
};

int libusb_init(libusb_context **ctx) {
  libusb_context *context = channel_folder() != NULL ? malloc(sizeof *context) : NULL;
  if (context == NULL) {
    return LIBUSB_ERROR_OTHER;
  }
  (void)snprintf(context->folder, sizeof context->folder, "%s/usb", channel_folder());
  context->fd = open(context->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (context->fd < 0) {
    free(context);
    return LIBUSB_ERROR_OTHER;
  }
  *ctx = context;
  return LIBUSB_SUCCESS;
}

void libusb_exit(libusb_context *ctx) {
  close(ctx->fd);
  free(ctx);
}

static libusb_device *discover(const libusb_context *context, const char *name) {
  libusb_device *device = name[0] != '.' ? calloc(1, sizeof *device) : NULL;
  if (device == NULL) {
    return NULL;
  }
  (void)snprintf(device->path, sizeof device->path, "%s/%s", context->folder, name);
  struct channel *channel = channel_open(device->path, 0);
  int product = LIBUSB_ERROR_NO_DEVICE;
  if (channel != NULL) {
    struct request request = {.call = USB_DESCRIBE, .wanted = LONGEST_STRING};
    product = usb_ask(channel, request, device->serial);
    channel_close(channel);
  }
  if (product < 0) {
    free(device);
    return NULL;
  }
  device->product = (uint16_t)product;
  char *rest = NULL;
  device->address = (uint8_t)strtoul(name, &rest, 10);
  device->port = *rest == '.' ? (uint8_t)strtoul(rest + 1, NULL, 10) : device->address;
  return libusb_ref_device(device);
}

ssize_t libusb_get_device_list(libusb_context *ctx, libusb_device ***list) {
  struct dirent **entries = NULL;
  int count = scandir(ctx->folder, &entries, NULL, alphasort);
  if (count < 0) {
    return LIBUSB_ERROR_IO;
  }
  libusb_device **devices = calloc((size_t)count + 1, sizeof(libusb_device *));
  ssize_t found = 0;
  for (int i = 0; i < count; i++) {
    libusb_device *device = devices != NULL ? discover(ctx, entries[i]->d_name) : NULL;
    if (device != NULL) {
      devices[found++] = device;
    }
    free(entries[i]);
  }
  free(entries);
  *list = devices;
  return devices != NULL ? found : LIBUSB_ERROR_NO_MEM;
}

void libusb_free_device_list(libusb_device **list, int unref_devices) {
  for (size_t i = 0; unref_devices && list != NULL && list[i] != NULL; i++) {
    libusb_unref_device(list[i]);
  }
  free(list);
}

libusb_device *libusb_ref_device(libusb_device *dev) {
  dev->references++;
  return dev;
}

void libusb_unref_device(libusb_device *dev) {
  if (dev != NULL && --dev->references == 0) {
    free(dev);
  }
}

uint8_t libusb_get_bus_number(libusb_device *dev) {
  (void)dev;
  return 1;
}

uint8_t libusb_get_device_address(libusb_device *dev) { return dev->address; }

int libusb_get_port_numbers(libusb_device *dev, uint8_t *port_numbers, int port_numbers_len) {
  if (port_numbers_len < 1) {
    return LIBUSB_ERROR_OVERFLOW;
  }
  port_numbers[0] = dev->port;
  return 1;
}

int libusb_get_device_descriptor(libusb_device *dev, struct libusb_device_descriptor *desc) {
  *desc = (struct libusb_device_descriptor){.bLength = LIBUSB_DT_DEVICE_SIZE,
                                            .bDescriptorType = LIBUSB_DT_DEVICE,
                                            .bcdUSB = 0x0200,
                                            .bMaxPacketSize0 = 64,
                                            .idVendor = 0x0403,
                                            .idProduct = dev->product,
                                            .bcdDevice = 0x0900,
                                            .iManufacturer = MANUFACTURER_STRING,
                                            .iProduct = PRODUCT_STRING,
                                            .iSerialNumber = dev->serial[0] ? SERIAL_STRING : 0,
                                            .bNumConfigurations = 1};
  return LIBUSB_SUCCESS;
}

int libusb_get_config_descriptor(libusb_device *dev, uint8_t config_index,
                                 struct libusb_config_descriptor **config) {
  static const struct libusb_endpoint_descriptor endpoints[] = {
      {.bEndpointAddress = ENDPOINT_IN,
       .bmAttributes = LIBUSB_TRANSFER_TYPE_BULK,
       .wMaxPacketSize = PACKET_BYTES},
      {.bEndpointAddress = ENDPOINT_OUT,
       .bmAttributes = LIBUSB_TRANSFER_TYPE_BULK,
       .wMaxPacketSize = PACKET_BYTES}};
  static const struct libusb_interface_descriptor setting = {
      .bNumEndpoints = 2, .bInterfaceClass = LIBUSB_CLASS_VENDOR_SPEC, .endpoint = endpoints};
  static const struct libusb_interface interface = {.altsetting = &setting, .num_altsetting = 1};
  (void)dev;
  if (config_index != 0) {
    return LIBUSB_ERROR_NOT_FOUND;
  }
  *config = malloc(sizeof **config);
  if (*config == NULL) {
    return LIBUSB_ERROR_NO_MEM;
  }
  **config = (struct libusb_config_descriptor){
      .bNumInterfaces = 1, .bConfigurationValue = 1, .interface = &interface};
  return LIBUSB_SUCCESS;
}

void libusb_free_config_descriptor(struct libusb_config_descriptor *config) { free(config); }

int libusb_get_string_descriptor_ascii(libusb_device_handle *dev_handle, uint8_t desc_index,
                                       unsigned char *data, int length) {
  const char *strings[] = {NULL, "FTDI", "Single RS232-HS", dev_handle->device->serial};
  if (desc_index == 0 || length < 1) {
    return LIBUSB_ERROR_INVALID_PARAM;
  }
  if (desc_index > SERIAL_STRING) {
    return LIBUSB_ERROR_PIPE;
  }
  (void)snprintf((char *)data, (size_t)length, "%s", strings[desc_index]);
  return (int)strlen((char *)data);
}

int libusb_open(libusb_device *dev, libusb_device_handle **dev_handle) {
  libusb_device_handle *handle = calloc(1, sizeof *handle);
  if (handle == NULL) {
    return LIBUSB_ERROR_NO_MEM;
  }
  handle->device = libusb_ref_device(dev);
  handle->channel = channel_open(dev->path, 0);
  int result = handle->channel != NULL
                   ? usb_ask(handle->channel, (struct request){.call = USB_OPEN}, NULL)
                   : LIBUSB_ERROR_NO_DEVICE;
  if (result < 0) {
    libusb_close(handle);
    return result;
  }
  *dev_handle = handle;
  return LIBUSB_SUCCESS;
}

void libusb_close(libusb_device_handle *dev_handle) {
  if (dev_handle->channel != NULL) {
    channel_close(dev_handle->channel);
  }
  libusb_unref_device(dev_handle->device);
  free(dev_handle);
}

int libusb_get_configuration(libusb_device_handle *dev, int *config) {
  (void)dev;
  *config = 1;
  return LIBUSB_SUCCESS;
}

int libusb_set_configuration(libusb_device_handle *dev_handle, int configuration) {
  (void)dev_handle;
  return configuration == 1 ? LIBUSB_SUCCESS : LIBUSB_ERROR_NOT_FOUND;
}

int libusb_set_auto_detach_kernel_driver(libusb_device_handle *dev_handle, int enable) {
  dev_handle->auto_detach = enable != 0;
  return LIBUSB_SUCCESS;
}

static int ask_interface(libusb_device_handle *handle, int number, enum call call) {
  struct request request = {.call = call, .value = handle->auto_detach};
  return number == 0 ? usb_ask(handle->channel, request, NULL) : LIBUSB_ERROR_NOT_FOUND;
}

int libusb_detach_kernel_driver(libusb_device_handle *dev_handle, int interface_number) {
  return ask_interface(dev_handle, interface_number, USB_DETACH);
}

int libusb_claim_interface(libusb_device_handle *dev_handle, int interface_number) {
  return ask_interface(dev_handle, interface_number, USB_CLAIM);
}

int libusb_release_interface(libusb_device_handle *dev_handle, int interface_number) {
  return ask_interface(dev_handle, interface_number, USB_RELEASE);
}
