# A long int divided by one that fits in a word, at the edges of both.
state = 1
total = 0
for bits in range(500, 900, 7):
    state = state * 6364136223846793005 % 2**61 + 1
    for dividend in 2**bits, 2**bits - 1, -(3 ** (bits * 2 // 3)) * state, (2**bits - 1) // state * state:
        for divisor in 1, 2, 25, 2**32 - 1, 2**32, state, 2**62, 2**63 - 1, 2**63, -state:
            quotient, remainder = divmod(dividend, divisor)
            assert (quotient, remainder) == (dividend // divisor, dividend % divisor)
            assert quotient * divisor + remainder == dividend
            total = (total * 31 + int(str(quotient)[-9:].lstrip("-")) + remainder) % 1000000007
print(total)
