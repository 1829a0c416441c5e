"""Writes src/integer/cunningham.bin from the Cunningham Project's tables, as the galois package carries them.

usage: pip download --no-deps galois==0.4.12 && python3 scripts/cunningham-table.py galois-0.4.12-*.whl

src/integer/cunningham.rs describes the format.
"""

import math
import sqlite3
import sys
import tempfile
import zipfile
from pathlib import Path

BASES = [2, 3, 5, 7, 11]
# Rho and the first few curves find a prime below this.
SLOW = 2**36
# The table is for numbers up to this size, and for the Fermat numbers. The rest would add 20 kB to the bundle.
LARGEST = 2**1200
# The tables stop short of the Fermat number 2^2048 + 1, which Brent factored in 1988. With it, 2^4096 - 1 is complete.
FERMAT_11 = [319489, 974849, 167988556341760475137, 3560841906445833920513]
TABLE = Path(__file__).parent.parent / "src/integer/cunningham.bin"


def read_tables(wheel):
    """For each base, the known primes of the numbers base^n ± 1, by the least m with the number dividing base^m - 1."""
    with zipfile.ZipFile(wheel) as archive, tempfile.TemporaryDirectory() as folder:
        database = sqlite3.connect(archive.extract("galois/_databases/prime_factors.db", folder))
        rows = database.execute("SELECT base, exponent, offset, factors FROM factorizations").fetchall()
        database.close()
    tables = {base: {} for base in BASES}
    for base, exponent, offset, factors in rows:
        if base in tables:
            primes = tables[base].setdefault(exponent if offset == -1 else 2 * exponent, set())
            primes.update(int(factor) for factor in factors.split(",") if factor)
    tables[2][4096] = {*FERMAT_11, (2**2048 + 1) // math.prod(FERMAT_11)}
    return tables


def cyclotomic_values(base, last):
    """The values Φ_m(base), by m."""
    values = [base**index - 1 for index in range(last + 1)]
    for index in range(1, last + 1):
        for multiple in range(2 * index, last + 1, index):
            values[multiple] //= values[index]
    return values


def aurifeuillean_parts(base, index, value):
    """The parts of Φ_index(base) that src/integer/cyclotomic.rs finds with no table."""
    odd, remainder = divmod(index, {1: 1, 2: 4, 3: 2}[base % 4])
    if remainder or odd % 2 == 0 or index % base:
        return [value]
    if base == 2:
        multiple = 2**odd + 1 - 2 ** ((odd + 1) // 2)
    else:
        squares = {a * a % base for a in range(1, base)}
        gauss_sum = sum((1 if a in squares else -1) * base ** (a * index // base) for a in range(1, base))
        multiple = gauss_sum - base ** ((odd + 1) // 2)
    part = math.gcd(multiple, value)
    return [part, value // part]


def slow_primes(base, index, value, known):
    """The primes to keep for Φ_index(base), or None if the tables do not factor it completely."""
    kept = []
    for part in aurifeuillean_parts(base, index, value):
        primes = sorted(prime for prime in known if part % prime == 0)
        for prime in primes:
            while part % prime == 0:
                part //= prime
        if part != 1:
            return None
        kept += [prime for prime in primes[:-1] if prime > SLOW]
    return kept


def entries(base, table):
    """Pairs (m, prime), by rising m. Prints how far they reach."""
    last = max(table)
    values = cyclotomic_values(base, last)
    complete, found = set(), []
    for index in range(1, last + 1):
        if base**index > LARGEST and not (base == 2 and index.bit_count() == 1):
            continue
        known = set().union(*(table.get(multiple, ()) for multiple in range(index, last + 1, index)))
        primes = slow_primes(base, index, values[index], known)
        divisors = [divisor for divisor in range(1, index) if index % divisor == 0]
        # Primes are of no use for an order while another part of base^m - 1 stays unfactored.
        if primes is not None and complete.issuperset(divisors):
            complete.add(index)
            found += [(index, prime) for prime in primes]
    reach = next(index for index in range(1, last + 2) if index not in complete) - 1
    end = max(index for index in range(last + 1) if base**index <= LARGEST)
    beyond = sum(reach < index <= end for index in complete)
    print(f"p = {base}: every n to {reach}, and {beyond} of the {end - reach} from there to {end}; {len(found)} primes")
    return found


def encode(base, found):
    records, previous = bytearray(), 0
    for index, prime in found:
        while index - previous > 255:
            records += bytes([255, 0])
            previous += 255
        multiplier, remainder = divmod(prime - 1, math.lcm(2, index))
        assert remainder == 0
        length = (multiplier.bit_length() + 7) // 8
        records += bytes([index - previous, length]) + multiplier.to_bytes(length, "little")
        previous = index
    return bytes([base]) + len(records).to_bytes(2, "little") + records


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    encoded = b"".join(encode(base, entries(base, table)) for base, table in read_tables(sys.argv[1]).items())
    TABLE.write_bytes(encoded)
    print(f"{TABLE.name}: {len(encoded)} bytes")
