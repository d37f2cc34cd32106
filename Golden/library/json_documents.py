import json


def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


value = {"b": [1, 2.5, None, True, 10**20, float("inf")], "a": {}, "é\U0001f600": "\"\n\ud83d"}
attempt(json.dumps, value)
attempt(json.dumps, value, indent=1, sort_keys=True, ensure_ascii=False)
attempt(json.dumps, {1: 0, None: 0, (): 0}, skipkeys=True, separators=(",", ":"))
attempt(json.dumps, value, allow_nan=False)
print(json.loads(json.dumps(value).encode("utf-16")) == value)

cycle = []
cycle.append(cycle)
attempt(json.dumps, cycle)
try:
    json.dumps({"a": [0, 1j]})
except TypeError as error:
    print(error, error.__notes__)


class Encoder(json.JSONEncoder):
    def default(self, o):
        return sorted(o) if isinstance(o, set) else super().default(o)


attempt(json.dumps, [{2, 1}], cls=Encoder)
attempt(json.loads, '{"a": 1.10, "a": NaN}', parse_float=str, parse_constant=len, object_pairs_hook=list)
attempt(json.JSONDecoder().raw_decode, '"\U0001f600" rest')
for text in ["", "[1,]", '{"a" 1}', "{a}", '"a', '"\\x"', '"\n"', "01", "[1\n 2]", "\ufeff1"]:
    attempt(json.loads, text)
