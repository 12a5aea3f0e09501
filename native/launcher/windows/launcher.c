/* lcdbus.exe: runs lib\lcdbus.jar on the newest Java that it finds.
 *
 * It is a program and not a batch file, as cmd would read the arguments a second time, ask a
 * question at Ctrl-C, and leave Java running when a test sequencer kills the command. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

#include "java_search.h"

enum { CANNOT_RUN = 125, LONGEST_COMMAND = 32767, LONGEST_MESSAGE = 2 * LONGEST_PATH };

static _Noreturn void give_up(const wchar_t *format, ...) {
  static wchar_t message[LONGEST_MESSAGE];
  static char bytes[3 * LONGEST_MESSAGE];
  va_list arguments;
  va_start(arguments, format);
  (void)vswprintf(message, LONGEST_MESSAGE - 1, format, arguments);
  va_end(arguments);
  HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
  DWORD done = 0;
  if (!WriteConsoleW(errors, message, (DWORD)wcslen(message), &done, NULL)) {
    int size = WideCharToMultiByte(CP_UTF8, 0, message, -1, bytes, sizeof bytes, NULL, NULL);
    WriteFile(errors, bytes, size > 0 ? (DWORD)size - 1 : 0, &done, NULL);
  }
  ExitProcess(CANNOT_RUN);
}

/* Gives the folder above the launcher's own. A link to the launcher is followed. */
static void find_installation(wchar_t folder[LONGEST_PATH]) {
  static const wchar_t prefix[] = L"\\\\?\\";
  const size_t skipped = wcslen(prefix);
  wchar_t real[LONGEST_PATH] = L"";
  GetModuleFileNameW(NULL, folder, LONGEST_PATH - 1);
  HANDLE self = CreateFileW(folder, 0, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
  if (self != INVALID_HANDLE_VALUE) {
    GetFinalPathNameByHandleW(self, real, LONGEST_PATH, 0);
    CloseHandle(self);
  }
  if (wcsncmp(real, prefix, skipped) == 0 && real[skipped + 1] == L':') {
    wcscpy_s(folder, LONGEST_PATH, real + skipped);
  }
  for (int level = 0; level < 2; level++) {
    wchar_t *slash = wcsrchr(folder, L'\\');
    if (slash != NULL) {
      *slash = L'\0';
    }
  }
}

static bool is_ansi(const wchar_t *path) {
  BOOL lost = FALSE;
  return GetACP() == CP_UTF8 ||
         (WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, path, -1, NULL, 0, NULL, &lost) > 0 &&
          !lost);
}

/* java.exe reads its own path and the jar's in the ANSI code page. A short name may fit that. */
static void make_ansi(wchar_t path[LONGEST_PATH]) {
  wchar_t shortened[LONGEST_PATH] = L"";
  if (is_ansi(path)) {
    return;
  }
  DWORD length = GetShortPathNameW(path, shortened, LONGEST_PATH);
  if (length == 0 || length >= LONGEST_PATH || !is_ansi(shortened)) {
    give_up(L"lcdbus: Java cannot use the path %ls; move that folder to one with a plain name, "
            L"such as C:\\lcdbus\r\n",
            path);
  }
  wcscpy_s(path, LONGEST_PATH, shortened);
}

static void find_java(struct java *java, const wchar_t *installation) {
  const wchar_t *named = _wgetenv(L"LCDBUS_JAVA_HOME");
  wchar_t home[LONGEST_PATH];
  if (named != NULL && named[0] != L'\0') {
    /* cmd's set keeps the quotes that a user types. */
    const wchar_t *start = named + wcsspn(named, L"\"");
    (void)swprintf(home, LONGEST_PATH, L"%.*ls", (int)wcscspn(start, L"\""), start);
    java_consider(java, home);
    if (java->version == 0) {
      give_up(L"lcdbus: LCDBUS_JAVA_HOME is %ls, which is not Java %d or later for x64; correct "
              L"it or remove it\r\n",
              named, OLDEST_JAVA);
    }
    return;
  }
  if (path_join(home, installation, L"jre")) {
    java_consider(java, home);
  }
  if (java->version == 0) {
    java_search(java);
  }
  if (java->version == 0) {
    give_up(L"lcdbus: found no Java %d or later for x64. Install one from https://adoptium.net, or "
            L"run 'winget install EclipseAdoptium.Temurin.21.JRE'. If you have one, set "
            L"LCDBUS_JAVA_HOME to its folder\r\n",
            OLDEST_JAVA);
  }
}

/* Returns the command line after the program's name, exactly as it was given. */
static const wchar_t *arguments(void) {
  const wchar_t *rest = GetCommandLineW();
  for (bool quoted = false; *rest != L'\0' && (quoted || (*rest != L' ' && *rest != L'\t'));
       rest++) {
    quoted ^= *rest == L'"';
  }
  return rest;
}

/* Java gets Ctrl-C from the console too, and the launcher must outlast it. When the window is
 * closed, Windows ends the launcher as soon as this returns, and allows it five seconds. */
static BOOL WINAPI outlast(DWORD event) {
  if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
    Sleep(5000);
  }
  return TRUE;
}

/* Makes Java end when the launcher does, so that killing the command frees the device. */
static void tie_to_launcher(HANDLE process) {
  HANDLE job = CreateJobObjectW(NULL, NULL);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                     JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
  if (job != NULL &&
      SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits)) {
    AssignProcessToJobObject(job, process);
  }
}

static int run(const wchar_t *program, wchar_t *command) {
  STARTUPINFOW start = {.cb = sizeof start,
                        .dwFlags = STARTF_USESTDHANDLES,
                        .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                        .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                        .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
  PROCESS_INFORMATION child;
  /* A caller that gave the launcher no console wants no window for Java either. */
  DWORD flags = CREATE_SUSPENDED | (GetConsoleCP() == 0 ? CREATE_NO_WINDOW : 0);
  SetConsoleCtrlHandler(outlast, TRUE);
  if (!CreateProcessW(program, command, NULL, NULL, TRUE, flags, NULL, NULL, &start, &child)) {
    give_up(L"lcdbus: cannot start %ls (Windows error %lu); install Java again\r\n", program,
            GetLastError());
  }
  tie_to_launcher(child.hProcess);
  ResumeThread(child.hThread);
  WaitForSingleObject(child.hProcess, INFINITE); /* a server or a station runs for days */
  DWORD status = CANNOT_RUN;
  GetExitCodeProcess(child.hProcess, &status);
  return (int)status;
}

int main(void) {
  static wchar_t installation[LONGEST_PATH];
  static wchar_t jar[LONGEST_PATH];
  static wchar_t command[LONGEST_COMMAND];
  static struct java java;
  find_installation(installation);
  if (!path_join(jar, installation, L"lib\\lcdbus.jar") ||
      GetFileAttributesW(jar) == INVALID_FILE_ATTRIBUTES) {
    give_up(L"lcdbus: %ls\\lib\\lcdbus.jar is missing; unpack the whole zip, and leave lcdbus.exe "
            L"in its bin folder\r\n",
            installation);
  }
  find_java(&java, installation);
  make_ansi(jar);
  make_ansi(java.program);
  const wchar_t *options = _wgetenv(L"LCDBUS_JAVA_OPTIONS");
  int length =
      swprintf(command, LONGEST_COMMAND,
               L"\"%ls\" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED %ls -jar \"%ls\"%ls",
               java.program, options == NULL ? L"" : options, jar, arguments());
  if (length < 0 || length >= LONGEST_COMMAND) {
    give_up(
        L"lcdbus: the command is too long for Windows; name a folder in place of its files\r\n");
  }
  return run(java.program, command);
}
