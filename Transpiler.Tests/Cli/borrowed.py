"""Uses each of the modules that are borrowed from CPython's library. Pass names to run only some."""
import io
import os
import sys

CHECKS = {}


def check(function):
    CHECKS[function.__name__[4:]] = function


@check
def use_logging():
    import logging
    logging.basicConfig(stream=sys.stdout, level="INFO", format="%(levelname)s %(name)s %(funcName)s:%(lineno)d %(message)s")
    logging.getLogger("shop.cart").info("%d items", 3)
    logging.debug("hidden")


@check
def use_argparse():
    import argparse
    parser = argparse.ArgumentParser(prog="tool", description="Does things.")
    parser.add_argument("files", nargs="+")
    parser.add_argument("--level", type=int, default=1, choices=[1, 2])
    print(parser.parse_args(["a", "--level", "2"]), parser.format_help())


@check
def use_files():
    import fnmatch, glob, pathlib, shutil, tempfile
    with tempfile.TemporaryDirectory() as folder:
        top = pathlib.Path(folder)
        (top / "a/b").mkdir(parents=True)
        (top / "a/b/note.txt").write_text("é\n", encoding="utf-8")
        shutil.copytree(top / "a", top / "c")
        shutil.move(top / "c/b/note.txt", top / "c/moved.md")
        print(sorted(path.relative_to(top).as_posix() for path in top.rglob("*")), (top / "c/moved.md").read_bytes())
        print(glob.glob("**/*.md", root_dir=folder, recursive=True), fnmatch.filter(["x.py", "y"], "*.p[xy]"))
        with tempfile.NamedTemporaryFile("w+", dir=folder) as file:
            file.write("kept")
            file.seek(0)
            print(file.read())
    print(top.exists())


@check
def use_unittest():
    import unittest
    from unittest import mock

    class Sample(unittest.TestCase):
        def test_passes(self):
            with mock.patch("os.getcwd", return_value="here") as fake, self.assertRaises(KeyError):
                self.assertEqual(os.getcwd(), "here")
                fake.assert_called_once_with()
                {}[mock.MagicMock()[0]]

        def test_fails(self):
            self.assertEqual([1, 2], [1, 3])

    result = unittest.TextTestRunner(stream=io.StringIO()).run(unittest.defaultTestLoader.loadTestsFromTestCase(Sample))
    print(result.testsRun, result.errors, [text[text.index("AssertionError"):] for _, text in result.failures])


@check
def use_doctest():
    import doctest
    test = doctest.DocTestParser().get_doctest(">>> x = 2\n>>> x * 3\n6\n>>> 1 + 1\n3\n", {}, "sample", None, 0)
    print(doctest.DocTestRunner(verbose=False).run(test, out=lambda text: None))


@check
def use_numbers():
    import fractions, statistics
    print(fractions.Fraction("3/4") + fractions.Fraction(0.5), fractions.Fraction(3.14159).limit_denominator(100))
    print(statistics.mean([1, 2, 4]), statistics.stdev([1.5, 2.5, 4]), statistics.median([3, 1, 2]), statistics.NormalDist().cdf(1))


@check
def use_text():
    import calendar, difflib, graphlib, html, pprint, shlex, textwrap
    print(textwrap.fill("one two three four five", 10), shlex.split("a 'b c' d\\ e"), html.unescape(html.escape("<é&>") + "&euro;"))
    pprint.pprint({n: list(range(12)) for n in range(2)}, width=50)
    print(calendar.month(2024, 2), difflib.get_close_matches("aple", ["apple"]), *graphlib.TopologicalSorter({1: [2]}).static_order())


@check
def use_formats():
    import configparser, ipaddress, tomllib, urllib.parse
    settings = configparser.ConfigParser()
    settings.read_string("[a]\nx = 1\ny = %(x)s0\n")
    print(settings.getint("a", "y"), tomllib.loads('[t]\nk = [1, 2.5, "é"]\nd = 2024-02-29'))
    print(urllib.parse.urlparse("https://example.org/a?b=%C3%A9"), urllib.parse.urlencode({"q": "a b"}))
    print(ipaddress.ip_address("10.0.0.7") in ipaddress.ip_network("10.0.0.0/29"), ipaddress.ip_address("::0:1"))


@check
def use_secrets():
    import hmac, secrets, uuid
    print(hmac.new(b"key", b"text", "sha256").hexdigest(), len(secrets.token_hex(4)), secrets.compare_digest("a", "a"))
    print(uuid.uuid5(uuid.NAMESPACE_DNS, "example.org"), uuid.uuid4().version)


class Point:
    def __init__(self, x):
        self.x = x


@check
def use_pickle():
    import pickle
    for protocol in 0, 2, 5:
        point, rest = pickle.loads(pickle.dumps((Point(1.5), [{1}, b"\xff", "é", 2**70, range(2), len]), protocol))
        print(vars(point), rest)
    print(pickle.loads(pickle.dumps(str.upper))("a"), pickle.loads(pickle.dumps("a b".split))())


@check
def use_system():
    import email.utils, logging.config, logging.handlers, os, platform, socket, subprocess
    print(platform.system(), os.uname(), socket.gethostname(), os.stat_result(range(10)))
    print(email.utils.parseaddr("Ada <ada@example.com>"), subprocess.list2cmdline(["a b", "c"]))
    logging.config.dictConfig({
        "version": 1,
        "handlers": {"out": {"class": "logging.StreamHandler", "stream": "ext://sys.stdout"}},
        "loggers": {"configured": {"handlers": ["out"], "propagate": False}},
    })
    logging.getLogger("configured").error("from a dictionary")


@check
def use_archives():
    import gzip, zipfile
    print(gzip.decompress(gzip.compress(b"abc" * 9)), gzip.GzipFile(fileobj=io.BytesIO(gzip.compress(b"line\n"))).readline())
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a/b.txt", "text" * 9)
    print(zipfile.ZipFile(buffer).namelist(), zipfile.ZipFile(buffer).read("a/b.txt"))


@check
def use_running():
    import concurrent.futures, timeit
    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        print(list(pool.map(pow, range(5), range(5))), repr(pool.submit(int, "x").exception()))
    print(timeit.timeit("n + 1", "n = 1", number=10) > 0)


for name in sys.argv[1:] or CHECKS:
    CHECKS[name]()
