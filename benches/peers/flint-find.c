// FLINT's search for an irreducible polynomial of the least weight.
// usage: flint-find P N     prints: nanoseconds, then the weight
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

// The wheel has the library but not its headers. A polynomial gets more room than it needs.
typedef unsigned long ulong;
typedef ulong opaque_t[16];
void nmod_poly_init(opaque_t poly, ulong p);
void nmod_poly_minimal_irreducible(opaque_t poly, ulong degree);
ulong nmod_poly_get_coeff_ui(const opaque_t poly, long exponent);

static double now_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  long degree = atol(arguments[2]), weight = 0;
  opaque_t poly;
  nmod_poly_init(poly, strtoul(arguments[1], NULL, 10));
  double start = now_ns();
  nmod_poly_minimal_irreducible(poly, degree);
  double elapsed = now_ns() - start;
  for (long exponent = 0; exponent <= degree; exponent++) weight += nmod_poly_get_coeff_ui(poly, exponent) != 0;
  printf("%.0f %ld\n", elapsed, weight);
  return 0;
}
