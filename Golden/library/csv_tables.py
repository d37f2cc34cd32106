import csv
import io


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


def written(rows, *dialect, **options):
    output = io.StringIO()
    csv.writer(output, *dialect, **options).writerows(rows)
    return output.getvalue()


class Pipes(csv.excel):
    delimiter = "|"
    lineterminator = "\n"


rows = [["a,b", 'say "hi"', "two\nlines", "😀"], [1.5, None, "", 7], []]
for quoting in range(6):
    text = written(rows, quoting=quoting, escapechar="\\")
    print(repr(text), list(csv.reader(io.StringIO(text), quoting=quoting, escapechar="\\")))
csv.register_dialect("pipes", Pipes, quotechar="'")
print(csv.list_dialects(), csv.get_dialect("pipes").quotechar, repr(written(rows, "pipes")), repr(written([[""]], Pipes())))
print(repr(written(rows, dialect="unix")), list(csv.reader(['a, "b"c, "d', "e"], skipinitialspace=True)))
csv.unregister_dialect("pipes")

reader = csv.DictReader(["x,y", "1,2,3", "", "4"], restkey="more", restval="?")
print(reader.fieldnames, [(row, reader.line_num) for row in reader], list(csv.DictReader(["1;2"], iter("ab"), delimiter=";")))
output = io.StringIO()
writer = csv.DictWriter(output, fieldnames=["x", "y"], restval="-", dialect=csv.excel_tab)
print(writer.writeheader(), writer.writerow({"y": 1}), writer.writerows([{"x": 2}]), repr(output.getvalue()))

for sample in "name;age\nAda;36\nAlan;41\n", "'a b', 'c', 1\n'd', 'e', 2\n", "1\t2\n3\t4\n":
    found = csv.Sniffer().sniff(sample)
    print(repr(found.delimiter), found.quotechar, found.doublequote, found.skipinitialspace, csv.Sniffer().has_header(sample))
attempt(
    lambda: csv.reader([], "pipes"), lambda: csv.reader([], delimiter="ab"), lambda: csv.reader([], delimiter='"'),
    lambda: csv.reader([], quoting=9), lambda: csv.reader([], colour=1), lambda: csv.writer(1), lambda: csv.Dialect(),
    lambda: list(csv.reader([b"a"])), lambda: list(csv.reader(["a\nb"])), lambda: list(csv.reader(['"a"b'], strict=True)),
    lambda: list(csv.reader(['"a'], strict=True)), lambda: written([1]), lambda: written([[","]], quoting=csv.QUOTE_NONE),
    lambda: writer.writerow({"z": 1}), lambda: csv.DictWriter(output, [], extrasaction="no"), lambda: csv.Sniffer().sniff(""),
    lambda: csv.field_size_limit(3), lambda: list(csv.reader(["abcd"])),
)
