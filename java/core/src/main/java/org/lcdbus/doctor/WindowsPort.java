package org.lcdbus.doctor;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.List;

/**
 * A parallel port as Device Manager shows it.
 *
 * @param name such as "ECP Printer Port (LPT1)"
 * @param bases where each of its I/O ranges begins
 */
record WindowsPort(String name, List<Integer> bases) {
  private static final int DIGCF_PRESENT = 2;
  private static final int SPDRP_FRIENDLYNAME = 12;
  private static final int ALLOC_LOG_CONF = 2;
  private static final int RES_TYPE_IO = 2;

  /** Returns no port if JNA does not load. */
  static List<WindowsPort> all() {
    try {
      return all(Native.load("setupapi", SetupApi.class));
    } catch (Error e) {
      // JNA throws a bare Error when its own native library is of another version.
      return List.of();
    }
  }

  static List<WindowsPort> all(SetupApi api) {
    // 4D36E978-E325-11CE-BFC1-08002BE10318, the class of COM and LPT ports, as it lies in memory.
    int[] portsClass = {0x4D36E978, 0x11CEE325, 0x0008C1BF, 0x1803E12B};
    long set = api.SetupDiGetClassDevsW(portsClass, null, 0, DIGCF_PRESENT);
    if (set == -1) {
      return List.of();
    }
    try {
      List<WindowsPort> ports = new ArrayList<>();
      // SP_DEVINFO_DATA: its size, a GUID, the device instance and a reserved pointer.
      int[] device = {32, 0, 0, 0, 0, 0, 0, 0};
      for (int i = 0; api.SetupDiEnumDeviceInfo(set, i, device); i++) {
        char[] name = new char[512];
        if (api.SetupDiGetDeviceRegistryPropertyW(
                set, device, SPDRP_FRIENDLYNAME, null, name, 2 * name.length, null)
            && Native.toString(name).contains("(LPT")) {
          ports.add(
              new WindowsPort(
                  Native.toString(name).replaceAll("\\p{C}", "?"), bases(api, device[5])));
        }
      }
      return ports;
    } finally {
      api.SetupDiDestroyDeviceInfoList(set);
    }
  }

  private static List<Integer> bases(SetupApi api, int instance) {
    long[] configuration = {0};
    if (api.CM_Get_First_Log_Conf(configuration, instance, ALLOC_LOG_CONF) != 0) {
      return List.of();
    }
    List<Integer> bases = new ArrayList<>();
    List<Long> resources = new ArrayList<>();
    long[] resource = configuration.clone();
    while (api.CM_Get_Next_Res_Des(resource, resource[0], RES_TYPE_IO, null, 0) == 0) {
      resources.add(resource[0]);
      // IO_DES: a count and a type of 32 bits each, and then the allocated base.
      long[] data = new long[128];
      if (api.CM_Get_Res_Des_Data(resource[0], data, Long.BYTES * data.length, 0) == 0
          && data[1] == (int) data[1]
          && KernelPort.isBase((int) data[1])) {
        bases.add((int) data[1]);
      }
    }
    resources.forEach(api::CM_Free_Res_Des_Handle);
    api.CM_Free_Log_Conf_Handle(configuration[0]);
    return bases;
  }
}
