/* The yardstick: CHOLMOD, with its default orderings, on a system that solver-cholmod.ts wrote. Prints JSON. */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

char *openblas_get_corename(void);

/* getrusage would start from the parent's size. Zero where there is no /proc. */
static double peak_megabytes(void) {
  char line[256];
  long kilobytes = 0;
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kilobytes);
  if (status) fclose(status);
  return kilobytes * 1024 / 1e6;
}

static double seconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

static void require(int holds, const char *doing) {
  if (holds) return;
  fprintf(stderr, "Could not %s.\n", doing);
  exit(1);
}

static void take(void *into, size_t size, size_t count, FILE *file) {
  require(fread(into, size, count, file) == count, "read the system");
}

int main(int count, char **paths) {
  require(count == 3, "find the names of the system's file and the solution's");
  FILE *file = fopen(paths[1], "rb");
  require(file != NULL, "open the system");
  int sizes[2];
  take(sizes, sizeof(int), 2, file);

  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *matrix = cholmod_allocate_sparse(sizes[0], sizes[0], sizes[1], 1, 1, -1, CHOLMOD_REAL, &common);
  cholmod_dense *side = cholmod_zeros(sizes[0], 1, CHOLMOD_REAL, &common);
  require(matrix && side, "allocate the system");
  take(matrix->p, sizeof(int), sizes[0] + 1, file);
  take(matrix->i, sizeof(int), sizes[1], file);
  take(matrix->x, sizeof(double), sizes[1], file);
  take(side->x, sizeof(double), sizes[0], file);

  double start = seconds(CLOCK_MONOTONIC), cpu = seconds(CLOCK_PROCESS_CPUTIME_ID);
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double ordered = seconds(CLOCK_MONOTONIC);
  require(factor && cholmod_factorize(matrix, factor, &common) && common.status == CHOLMOD_OK, "factorise");
  double factorised = seconds(CLOCK_MONOTONIC);
  cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, side, &common);
  double solved = seconds(CLOCK_MONOTONIC);
  cpu = seconds(CLOCK_PROCESS_CPUTIME_ID) - cpu;

  file = fopen(paths[2], "wb");
  require(solution && file && fwrite(solution->x, sizeof(double), sizes[0], file) == (size_t)sizes[0] && !fclose(file),
          "write the solution");
  printf("{\"ordering\":%g,\"factorising\":%g,\"solving\":%g,\"seconds\":%g,\"cpuSeconds\":%g,", ordered - start,
         factorised - ordered, solved - factorised, solved - start, cpu);
  printf("\"entries\":%.0f,\"flops\":%.0f,\"megabytes\":%g,\"kernels\":\"%s\"}\n", common.lnz, common.fl,
         peak_megabytes(), openblas_get_corename());
}
