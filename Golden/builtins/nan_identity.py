# Containers find a NaN only by identity, and each computed NaN is a new object.
import array
import json
import math
import struct

nan, inf, one = float("nan"), math.inf, 1.0
makers = [
    lambda: nan + one, lambda: nan - nan, lambda: inf * 0, lambda: inf - inf, lambda: inf / inf, lambda: 1 + nan,
    lambda: nan * 2.0, lambda: 2 / nan, lambda: nan / 2, lambda: nan % 2, lambda: nan // 2, lambda: nan**2, lambda: -nan,
    lambda: abs(nan), lambda: round(nan, 1), lambda: math.sqrt(nan), lambda: math.fsum([nan]), lambda: sum([nan]),
    lambda: complex(nan).real, lambda: array.array("d", [nan])[0], lambda: struct.unpack("d", struct.pack("d", nan))[0],
    lambda: +nan, lambda: float(nan), lambda: nan.real, lambda: nan.conjugate(), lambda: float.from_number(nan),
    lambda: max(nan, 1), lambda: math.nan, lambda: json.loads("NaN"),
]
print([len({make(), make()}) for make in makers])
print([int(make() in [nan]) for make in makers])
total = nan
total += 1
print(total is nan, [total] == [total], [total] == [nan], {1 + nan: 0 for _ in "ab"})

# The bits show nothing of it.
for number in nan, -nan, nan + 1:
    print([struct.pack(code, number).hex() for code in (">d", ">f", ">e")], array.array("d", [number]).tobytes().hex())
print(struct.pack(">d", *struct.unpack(">d", bytes.fromhex("7ff8000000000123"))).hex())
