package org.lcdbus.doctor;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The calls of setupapi.dll that tell what Device Manager shows. A handle is a long, as on x64. The
 * calls that begin with CM return 0 for success.
 */
interface SetupApi extends Library {
  long SetupDiGetClassDevsW(int[] classGuid, @Nullable Pointer enumerator, long window, int flags);

  boolean SetupDiEnumDeviceInfo(long set, int index, int[] device);

  boolean SetupDiGetDeviceRegistryPropertyW(
      long set,
      int[] device,
      int property,
      @Nullable Pointer type,
      char[] value,
      int bytes,
      @Nullable Pointer needed);

  boolean SetupDiDestroyDeviceInfoList(long set);

  int CM_Get_First_Log_Conf(long[] configuration, int instance, int flags);

  int CM_Get_Next_Res_Des(long[] next, long previous, int type, @Nullable Pointer id, int flags);

  int CM_Get_Res_Des_Data(long resource, long[] data, int bytes, int flags);

  int CM_Free_Res_Des_Handle(long resource);

  int CM_Free_Log_Conf_Handle(long configuration);
}
