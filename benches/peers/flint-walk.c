// Walks a chain with FLINT 3: E² − X·O² by _nmod_poly_mul on reused buffers, with the weights counted.
// usage: flint-walk P COUNT C0 C1 … Cn     prints: nanoseconds, then the count for each weight
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

// The wheel has the library but not its headers.
typedef unsigned long ulong;
typedef struct {
  ulong n, ninv, norm;
} nmod_t;
extern char flint_version[];
void nmod_init(nmod_t *mod, ulong n);
void _nmod_poly_mul(ulong *product, const ulong *a, long a_length, const ulong *b, long b_length, nmod_t mod);
void _nmod_vec_sub(ulong *difference, const ulong *a, const ulong *b, long length, nmod_t mod);

static double now_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc < 5) return puts(flint_version) < 0;
  nmod_t mod;
  nmod_init(&mod, strtoul(argv[1], NULL, 10));
  long count = atol(argv[2]), n = argc - 4, even_length = n / 2 + 1, odd_length = (n + 1) / 2;
  ulong *poly = calloc(5 * (n + 2), sizeof(ulong));
  ulong *even = poly + (n + 2), *odd = even + (n + 2), *square = odd + (n + 2), *weights = square + (n + 2);
  for (long i = 0; i <= n; i++) poly[i] = strtoul(argv[3 + i], NULL, 10);

  double start = now_ns();
  for (long member = 0; member < count; member++) {
    long weight = 0;
    for (long i = 0; i < even_length; i++) weight += (even[i] = poly[2 * i]) != 0;
    for (long i = 0; i < odd_length; i++) weight += (odd[i] = poly[2 * i + 1]) != 0;
    weights[weight]++;
    if (n % 2 == 0) {
      _nmod_poly_mul(poly, even, even_length, even, even_length, mod);
      _nmod_poly_mul(square, odd, odd_length, odd, odd_length, mod);
      _nmod_vec_sub(poly + 1, poly + 1, square, n - 1, mod);
    } else {
      poly[0] = 0;
      _nmod_poly_mul(poly + 1, odd, odd_length, odd, odd_length, mod);
      _nmod_poly_mul(square, even, even_length, even, even_length, mod);
      _nmod_vec_sub(poly, poly, square, n, mod);
    }
  }
  printf("%.0f", now_ns() - start);
  for (long weight = 0; weight <= n + 1; weight++) printf(" %lu", weights[weight]);
  return puts("") < 0;
}
