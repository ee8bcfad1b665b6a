/*
 * Fails the calls that change files under FAULT_FOLDER, when loaded with LD_PRELOAD.
 *
 * FAULT_PLAN names a file of three ints: the calls so far, the call to fail, and the mode.
 * Mode 0 fails that call, as a full disk may. Mode 1 fails all later ones too, which leaves the disk
 * as a process that died there would. Mode 2 does kill the process.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static const char *folder;
static volatile int *plan;

__attribute__((constructor)) static void start(void) {
  int file = syscall(SYS_openat, AT_FDCWD, getenv("FAULT_PLAN"), O_RDWR);
  plan = mmap(NULL, 3 * sizeof(int), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  folder = getenv("FAULT_FOLDER");
}

static int fails(const char *path) {
  if (!folder || strncmp(path, folder, strlen(folder))) return 0;
  int call = __sync_add_and_fetch(plan, 1);
  if (!plan[1] || call < plan[1] || (call > plan[1] && plan[2] == 0)) return 0;
  if (plan[2] == 2) raise(SIGKILL);
  errno = ENOSPC;
  return 1;
}

static int fails_on(int file) {
  char link[32], path[4096] = "";
  snprintf(link, sizeof link, "/proc/self/fd/%d", file);
  return readlink(link, path, sizeof path - 1) > 0 && fails(path);
}

/* JavaDBF writes a few bytes at a time. A run of such calls on one file counts as one step. */
static int fails_to_write(int file, size_t size) {
  static __thread int last = -1, last_call;
  if (size < 64 && file == last && plan[0] == last_call && (!plan[1] || plan[0] < plan[1])) return 0;
  int failed = fails_on(file);
  last = size < 64 ? file : -1;
  last_call = plan[0];
  return failed;
}

#define WRAP(type, name, parameters, arguments, test) \
  type name parameters { return (test) ? -1 : ((type(*) parameters)dlsym(RTLD_NEXT, #name))arguments; }

#define WRAP_OPEN(name)                                                                \
  int name(const char *path, int flags, ...) {                                         \
    va_list rest;                                                                      \
    va_start(rest, flags);                                                             \
    int mode = va_arg(rest, int);                                                      \
    va_end(rest);                                                                      \
    if ((flags & O_TRUNC || (flags & O_CREAT && access(path, F_OK))) && fails(path)) { \
      return -1;                                                                       \
    }                                                                                  \
    return syscall(SYS_openat, AT_FDCWD, path, flags, mode);                           \
  }

/* The machine stays up, so nothing needs to reach the disk. */
int fsync(int file) { return fails_on(file) ? -1 : 0; }
int fdatasync(int file) { return fsync(file); }

WRAP_OPEN(open)
WRAP_OPEN(open64)
WRAP(ssize_t, write, (int file, const void *data, size_t size), (file, data, size), fails_to_write(file, size))
WRAP(ssize_t, pwrite, (int file, const void *data, size_t size, off_t at), (file, data, size, at), fails_on(file))
WRAP(ssize_t, pwrite64, (int file, const void *data, size_t size, off64_t at), (file, data, size, at), fails_on(file))
WRAP(int, ftruncate, (int file, off_t size), (file, size), fails_on(file))
WRAP(int, ftruncate64, (int file, off64_t size), (file, size), fails_on(file))
WRAP(int, rename, (const char *from, const char *to), (from, to), fails(to))
WRAP(int, link, (const char *from, const char *to), (from, to), fails(to))
WRAP(int, unlink, (const char *path), (path), fails(path))
WRAP(int, mkdir, (const char *path, mode_t mode), (path, mode), fails(path))
WRAP(int, rmdir, (const char *path), (path), fails(path))
WRAP(int, chmod, (const char *path, mode_t mode), (path, mode), fails(path))
