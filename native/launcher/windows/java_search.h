/* Finds the Java to run lcdbus on. */
#ifndef LCDBUS_JAVA_SEARCH_H
#define LCDBUS_JAVA_SEARCH_H

#include <stdbool.h>
#include <wchar.h>

enum { LONGEST_PATH = 2048, OLDEST_JAVA = 17 };

struct java {
  int version; /* 0 until one has been found */
  wchar_t program[LONGEST_PATH];
};

/* Takes the Java in a folder, if it is for x64, recent enough, and newer than the one so far. */
void java_consider(struct java *best, const wchar_t *home);

/* Considers JAVA_HOME, the path, and the folders that installers use. */
void java_search(struct java *best);

/* Joins two parts of a path. Returns false if the result is too long. */
bool path_join(wchar_t joined[LONGEST_PATH], const wchar_t *folder, const wchar_t *name);

#endif
