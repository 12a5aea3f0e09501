#include "java_search.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

bool path_join(wchar_t joined[LONGEST_PATH], const wchar_t *folder, const wchar_t *name) {
  int length = swprintf(joined, LONGEST_PATH, L"%ls\\%ls", folder, name);
  return length > 0 && length < LONGEST_PATH;
}

/* Returns the version that a Java's release file gives, or 0. Java 8 calls itself 1.8. */
static int version_of(const wchar_t *home) {
  static const char key[] = "JAVA_VERSION=\"";
  wchar_t path[LONGEST_PATH];
  FILE *release = path_join(path, home, L"release") ? _wfopen(path, L"rb") : NULL;
  if (release == NULL) {
    return 0;
  }
  int version = 0;
  bool x64 = true;
  char line[256];
  while (fgets(line, sizeof line, release) != NULL) {
    if (strncmp(line, key, sizeof key - 1) == 0) {
      version = (int)strtol(line + sizeof key - 1, NULL, 10);
    } else if (strstr(line, "OS_ARCH=") == line) {
      x64 = strstr(line, "x86_64") != NULL || strstr(line, "amd64") != NULL;
    }
  }
  (void)fclose(release);
  return x64 ? version : 0;
}

void java_consider(struct java *best, const wchar_t *home) {
  struct java found = {.version = version_of(home)};
  if (found.version >= OLDEST_JAVA && found.version > best->version &&
      path_join(found.program, home, L"bin\\java.exe") &&
      GetFileAttributesW(found.program) != INVALID_FILE_ATTRIBUTES) {
    *best = found;
  }
}

/* Considers each folder inside a vendor's. */
static void consider_inside(struct java *best, const wchar_t *base, const wchar_t *vendor) {
  wchar_t folder[LONGEST_PATH];
  wchar_t path[LONGEST_PATH];
  if (base == NULL || !path_join(folder, base, vendor) || !path_join(path, folder, L"*")) {
    return;
  }
  WIN32_FIND_DATAW entry;
  HANDLE search = FindFirstFileW(path, &entry);
  if (search == INVALID_HANDLE_VALUE) {
    return;
  }
  do {
    if (entry.cFileName[0] != L'.' && path_join(path, folder, entry.cFileName)) {
      java_consider(best, path);
    }
  } while (FindNextFileW(search, &entry));
  FindClose(search);
}

/* Only a whole path counts, so that nothing in the working folder is ever run. */
static void consider_listed(struct java *best, const wchar_t *variable, const wchar_t *to_home) {
  const wchar_t *list = _wgetenv(variable);
  wchar_t *copy = list == NULL ? NULL : _wcsdup(list);
  wchar_t *rest = NULL;
  for (wchar_t *entry = copy == NULL ? NULL : wcstok_s(copy, L";\"", &rest); entry != NULL;
       entry = wcstok_s(NULL, L";\"", &rest)) {
    wchar_t joined[LONGEST_PATH];
    wchar_t home[LONGEST_PATH];
    bool whole = wcsncmp(entry + 1, L":\\", 2) == 0 || wcsncmp(entry + 1, L":/", 2) == 0 ||
                 wcsncmp(entry, L"\\\\", 2) == 0;
    if (whole && path_join(joined, entry, to_home) &&
        _wfullpath(home, joined, LONGEST_PATH) != NULL) {
      java_consider(best, home);
    }
  }
  free(copy);
}

void java_search(struct java *best) {
  static const wchar_t *const vendors[] = {L"Eclipse Adoptium", L"Java",   L"Microsoft",
                                           L"Amazon Corretto",  L"Zulu",   L"BellSoft",
                                           L"Semeru",           L"RedHat", L"OpenJDK"};
  consider_listed(best, L"JAVA_HOME", L".");
  consider_listed(best, L"PATH", L"..");
  for (size_t i = 0; i < sizeof vendors / sizeof *vendors; i++) {
    consider_inside(best, _wgetenv(L"ProgramFiles"), vendors[i]);
  }
  consider_inside(best, _wgetenv(L"LOCALAPPDATA"), L"Programs\\Eclipse Adoptium");
  consider_inside(best, _wgetenv(L"USERPROFILE"), L".jdks");
}
