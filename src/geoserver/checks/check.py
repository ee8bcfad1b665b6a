#!/usr/bin/python3
"""Checks Labelpack's plugin in a GeoServer that runs on this machine."""

import argparse
import sys
from pathlib import Path

import images
import load
import prepare
import suite
import tiles
from server import Failure, Server

CHECKS = {suite.name_of(check): check for check in (*images.CHECKS, *tiles.CHECKS)}
ADDRESS = "a loopback address, such as http://127.0.0.1:8080/geoserver"


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)

    command = commands.add_parser("prepare", help="add the checks' layers to a data directory")
    command.add_argument("data_dir", type=Path, help="a copy of the release data directory")

    command = commands.add_parser("run", help="run the checks; the word run may be left out")
    command.add_argument("address", help=ADDRESS)
    command.add_argument("--without", metavar="ADDRESS", help="a like server without the jar")
    command.add_argument("--data-dir", type=Path, help="the server's, to read its log")
    command.add_argument(
        "--only", nargs="+", choices=CHECKS, metavar="CHECK", help=", ".join(CHECKS)
    )

    command = commands.add_parser("load", help="measure the cost, in about five minutes")
    command.add_argument("address", help=ADDRESS)
    command.add_argument("--pid", type=int, required=True, help="the server's Java process")
    command.add_argument("--quick", action="store_true", help="rough figures, in about a minute")
    return parser


def main(words: list[str]) -> int:
    parser = make_parser()
    given = parser.parse_args(["run", *words] if words and "://" in words[0] else words)
    try:
        if given.command == "prepare":
            prepare.prepare(given.data_dir)
        elif given.command == "load":
            efforts = load.QUICK if given.quick else load.FULL
            load.Load(Server(given.address), given.pid).run(*efforts)
        else:
            without = Server(given.without) if given.without else None
            setup = suite.Setup(Server(given.address), without, given.data_dir)
            return 0 if suite.run([CHECKS[name] for name in given.only or CHECKS], setup) else 1
    except Failure as failure:
        print(f"FAIL    {failure}")
        return 1
    except (ValueError, OSError) as error:
        parser.error(str(error))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
