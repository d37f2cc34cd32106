# configparser, shlex, argparse and fractions: reading jobs from settings, and adding up their exact shares.
import argparse
import configparser
import shlex
from fractions import Fraction


def main():
    parser = argparse.ArgumentParser(prog="job")
    parser.add_argument("name")
    parser.add_argument("--share", type=Fraction)
    parser.add_argument("--turns", type=int, default=20)
    total = Fraction()
    for batch in range(20):
        settings = configparser.ConfigParser()
        settings.read_string("".join(
            f"[job{number}]\nparts = {number % 11 + 2}\ncommand = 'job {number}' --share {batch + 1}/%(parts)s\n"
            for number in range(400)))
        for section in settings.sections():
            job = parser.parse_args(shlex.split(settings[section]["command"]))
            total += sum(job.share / turn for turn in range(1, job.turns))
    print(total)


if __name__ == "__main__":
    main()
