def _plain(x):
    """An int where the value is whole."""
    return x.numerator if x.denominator == 1 else x


def _whole(x):
    if x != int(x):
        raise ValueError(f"{x} is not an integer")
    return int(x)


def _index(n, least):
    if n < least:
        raise ValueError("the index is before the start")
    return _whole(n)


def _range(first, last):
    return range(_whole(first), _whole(last) + 1)


def _power(base, exponent):
    return Fraction(base) ** _whole(exponent)


def _mod(x, modulus):
    modulus = _whole(modulus)
    if modulus < 1:
        raise ValueError("a modulus must be positive")
    return x.numerator * pow(x.denominator, -1, modulus) % modulus


def _factorial(k):
    return math.factorial(_whole(k))


def _double_factorial(k):
    return prod(range(_index(k, -1), 0, -2))


def _pochhammer(a, k):
    k = _whole(k)
    return prod(a + i for i in range(k)) if k >= 0 else Fraction(1, _pochhammer(a + k, -k))


def _binomial(a, k):
    k = _whole(k)
    if k < 0:
        return 0
    if a >= 0 and a == int(a):
        return math.comb(int(a), k)
    return Fraction(_pochhammer(a - k + 1, k), math.factorial(k))


def _multinomial(*counts):
    if min(counts) < 0:
        return 0
    return _factorial(sum(counts)) // prod(_factorial(k) for k in counts)


def _harmonic(k):
    return sum(Fraction(1, i) for i in _range(1, _index(k, 0)))


def _gcd(*numbers):
    return Fraction(
        math.gcd(*(x.numerator for x in numbers)), math.lcm(*(x.denominator for x in numbers))
    )


def _item(place, *items):
    if not 1 <= place <= len(items):
        raise ValueError("the list has no such item")
    return items[_whole(place) - 1]


def _by_scale(constants, first, n, modulus=None):
    """The term n places after the first, from x^n modulo the characteristic polynomial."""
    n = _index(n, 0)
    tidy = _plain if modulus is None else lambda x: _mod(x, modulus)
    if n < len(first):
        return tidy(first[n])
    order = len(constants)
    constants = [tidy(c) for c in constants]
    weights = [1] + [0] * (order - 1)
    for bit in bin(n - len(first) + order)[2:]:
        square = [0] * (2 * order)
        for i, left in enumerate(weights, int(bit)):
            for j, right in enumerate(weights):
                square[i + j] += left * right
        for i in reversed(range(order, 2 * order)):
            top = tidy(square[i])
            for lag, constant in enumerate(constants, 1):
                square[i - lag] += top * constant
        weights = [tidy(x) for x in square[:order]]
    return tidy(sum(weight * term for weight, term in zip(weights, first[-order:])))


class _Deeper(Exception):
    """Holds a call that is to be made from a shallower stack."""


class _Table:
    """Remembers the values of rules, and follows a deep recursion unless it runs away."""

    def __init__(self):
        self.known = {}
        self.depth = 0

    def value(self, *call):
        if call in self.known:
            return self.known[call]
        if self.depth >= 50:
            raise _Deeper(call)
        if self.depth > 0:
            return self._enter(call)
        waiting, seen = [call], {call}
        longest = 40_000 + sum(abs(argument) for argument in call[1:])
        while waiting:
            try:
                self._enter(waiting[-1])
                waiting.pop()
            except _Deeper as deeper:
                if deeper.args[0] in seen:
                    raise RecursionError("a value is needed to compute itself") from None
                if len(waiting) > longest:
                    raise RecursionError("the rule does not reach a given value") from None
                seen.add(deeper.args[0])
                waiting.append(deeper.args[0])
        return self.known[call]

    def _enter(self, call):
        self.depth += 1
        try:
            self.known[call] = call[0](self, *call[1:])
        finally:
            self.depth -= 1
        return self.known[call]
