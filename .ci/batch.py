"""Runs many commands of Labelpack in one JVM. LABELPACK_CLASSES is the class path, with Batch on it."""
import os
import subprocess
from typing import NamedTuple


class Answer(NamedTuple):
    code: int
    said: str


class Labelpack:
    def __init__(self, *options: str, env: dict[str, str] | None = None):
        command = ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true", *options]
        command += ["-cp", os.environ["LABELPACK_CLASSES"], "org.labelpack.cli.Batch"]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8", env=os.environ | {"LC_ALL": "C.UTF-8"} | (env or {})
        )

    def __call__(self, *words) -> Answer:
        print(*words, sep="\t", file=self.process.stdin, flush=True)
        answer = self.process.stdout.readline()
        if not answer:
            return Answer(self.process.wait(), "the JVM ended")
        code, said = answer.rstrip("\n").split(" ", 1)
        return Answer(int(code), said.strip())
