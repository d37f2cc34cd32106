import random
import time


def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


class FloatsOnly(random.Random):
    def random(self):
        return super().random()


for source in [random.Random(1), random.Random(-2**70), random.Random("seed"), FloatsOnly(1)]:
    deck = list(range(8))
    source.shuffle(deck)
    print(deck, source.random(), source.getrandbits(70), source.randrange(5, -50, -7), source.randint(1, 10**12))
    print(source.sample(range(10), 4), source.sample(range(1000), 4), source.choices("abc", [1, 2, 3], k=4), source.randbytes(3))
    deviates = [source.gauss(), source.gauss(), source.normalvariate(), source.betavariate(0.5, 3), source.vonmisesvariate(1, 2)]
    print([round(deviate, 9) for deviate in deviates], source.binomialvariate(200, 0.7))

random.seed(7)
state = random.getstate()
first = random.random()
random.setstate(state)
print(first, first == random.random())
attempt(random.randrange, 3, 1)
attempt(random.choice, [])
attempt(random.sample, [1], 2)

moment = time.gmtime(1104537600.9)
print(moment, time.asctime(moment), time.strftime("%F %I%p %j %U %G-W%V-%u %%", moment))
start = time.monotonic()
time.sleep(0)
print(time.monotonic() >= start, time.mktime(time.localtime(10**9)))
attempt(time.sleep, -1)
