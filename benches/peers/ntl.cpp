// The NTL peer over F_2. A polynomial is given as its ascending coefficients, in one run of digits.
//   ntl                     prints NTL's version
//   ntl walk COUNT BITS     prints the nanoseconds of COUNT steps by cubing, and the count of each weight
//   ntl test REPEATS BITS   prints the nanoseconds of one irreducibility test, and its answer
#include <NTL/GF2XFactoring.h>
#include <NTL/version.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

using namespace NTL;

int main(int argc, char **argv) {
  if (argc < 4) {
    std::cout << NTL_VERSION;
    return 0;
  }
  const bool walks = std::string(argv[1]) == "walk";
  const long count = std::stol(argv[2]);
  GF2X member, cube;
  for (long i = 0; argv[3][i]; i++) SetCoeff(member, i, argv[3][i] - '0');
  SetCoeff(cube, 3);
  std::vector<long> answer(walks ? deg(member) + 2 : 1);

  const auto start = std::chrono::steady_clock::now();
  for (long i = 0; i < count; i++) {
    if (walks) {
      answer[weight(member)]++;
      member = IrredPolyMod(cube, GF2XModulus(member));
    } else {
      answer[0] = IterIrredTest(member);
    }
  }
  const long ns = std::chrono::nanoseconds(std::chrono::steady_clock::now() - start).count();
  std::cout << (walks ? ns : ns / count);
  for (long value : answer) std::cout << ' ' << value;
}
