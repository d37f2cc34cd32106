# urllib.parse, ipaddress, pathlib and logging: reading requests, and writing a log of them.
import io
import ipaddress
import logging
import pathlib
import urllib.parse


def main():
    stream = io.StringIO()
    log = logging.getLogger("requests")
    log.addHandler(logging.StreamHandler(stream))
    log.setLevel(logging.INFO)
    inside = ipaddress.ip_network("10.0.0.0/17")
    for number in range(30000):
        url = urllib.parse.urlsplit(f"https://example.com/files/{number % 97}/report{number}.txt?user=a%20{number % 13}&page=2")
        user = urllib.parse.parse_qs(url.query)["user"][0]
        path = pathlib.PurePosixPath(url.path)
        client = ipaddress.ip_address(f"10.0.{number % 256}.{number % 251}")
        log.log(logging.INFO if client in inside else logging.WARNING, "%s read %s as %s", client, path.with_suffix(".pdf"), user)
    print(len(stream.getvalue()), stream.getvalue()[-60:], end="")


if __name__ == "__main__":
    main()
