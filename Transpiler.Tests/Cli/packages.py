"""Drives four pure-Python packages."""
import jmespath
import sortedcontainers
import tomli
import yaml

numbers = sortedcontainers.SortedList(n * 7919 % 1009 for n in range(3000))
numbers.discard(5)
del numbers[10:2500:2]
print(len(numbers), numbers[700], numbers.bisect_left(500), list(numbers.irange(3, 6)), numbers.count(1000))
prices = sortedcontainers.SortedDict(str.lower, {"b": 2, "A": 1, "c": 3})
print(prices.peekitem(0), prices.keys()[1:], list(prices.items()), sortedcontainers.SortedSet("hello") & set("world"))

data = {"people": [{"name": "Ada", "age": 36, "tags": ["x", "y"]}, {"name": "Bo", "age": 20, "tags": []}]}
for query in "people[?age > `30`].name", "sort_by(people, &age)[].{n: name, t: length(tags)}", "people[].tags[] | join('-', @)", "a.[":
    try:
        print(jmespath.search(query, data))
    except jmespath.exceptions.JMESPathError as error:
        print(type(error).__name__, error)

print(tomli.loads('title = "é\\n"\n[[item]]\nn = 0x1F\nwhen = 1979-05-27T07:32:00-08:00\n[[item]]\nf = [1e3, inf]\ninline = {a.b = true}'))
try:
    tomli.loads("a = 1\na = 2")
except tomli.TOMLDecodeError as error:
    print(error)

document = yaml.load("base: &b {x: 1, y: [1.5, ~, yes]}\nmore:\n  <<: *b\n  text: |\n    two\n    lines\n  day: 2024-02-29\n", yaml.SafeLoader)
print(document, yaml.dump({**document, "é": b"\xff", "set": {1}}, Dumper=yaml.SafeDumper, allow_unicode=True))
try:
    yaml.load("a: [1", yaml.SafeLoader)
except yaml.YAMLError as error:
    print(error)
