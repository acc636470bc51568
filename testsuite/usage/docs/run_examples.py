#!/usr/bin/env python3
"""Runs the examples in Markdown pages and compares their output with what the pages show.

The notation is described in testsuite/README.md. TOP, BUILD and FC come from the environment.
"""

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

FENCE = re.compile(r"(?P<indent> *)```(?P<info>.*)")
PROMPT = "$ "
TIME_LIMIT = 120  # Seconds for one command.


@dataclass
class Block:
    """A fenced block. `start` is the index of its first line in the page."""

    info: list[str]
    start: int
    indent: str
    lines: list[str] = field(default_factory=list)

    @property
    def file(self) -> str | None:
        return next((word[5:] for word in self.info if word.startswith("file=")), None)

    @property
    def is_session(self) -> bool:
        return self.info[:1] == ["console"] and "norun" not in self.info


@dataclass
class Command:
    """A command and the output shown, which begins at the index `start` in the page."""

    text: str
    start: int
    shown: list[str] = field(default_factory=list)


def blocks_of(lines: list[str]) -> list[Block]:
    blocks: list[Block] = []
    is_open = False
    for index, line in enumerate(lines):
        fence = FENCE.fullmatch(line)
        if fence:
            if not is_open:
                blocks.append(Block(fence["info"].split(), index + 1, fence["indent"]))
            is_open = not is_open
        elif is_open:
            blocks[-1].lines.append(line.removeprefix(blocks[-1].indent))
    if is_open:
        sys.exit(f"the block that begins on line {blocks[-1].start} is never closed")
    return blocks


def commands_of(block: Block) -> list[Command]:
    commands: list[Command] = []
    for index, line in enumerate(block.lines, block.start):
        if commands and commands[-1].text.endswith("\\"):
            commands[-1].text += "\n" + line
            commands[-1].start += 1
        elif line.startswith(PROMPT):
            commands.append(Command(line.removeprefix(PROMPT), index + 1))
        elif commands:
            commands[-1].shown.append(line.rstrip())
        else:
            commands.append(Command("echo 'a console block must begin with a prompt'", index))
    return commands


def agrees(shown: list[str], printed: list[str]) -> bool:
    """`...` stands for any lines when it is alone, and otherwise for any text in its line."""
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else
        ".*".join(re.escape(part) for part in line.split("...")) + r"\n"
        for line in shown)
    return re.fullmatch(pattern, "".join(line + "\n" for line in printed)) is not None


class Sandbox:
    """A folder that looks like a checkout with the product built and installed."""

    def __init__(self, root: Path) -> None:
        top, build = (Path(os.environ[name]).resolve() for name in ("TOP", "BUILD"))
        self.folder = root / "work"
        self.notes = root / "folder"
        shutil.copytree(top / "examples", self.folder / "examples")
        (self.folder / "build").symlink_to(build)
        compiler = shlex.split(os.environ.get("FC", "gfortran"))
        compiler[0] = shutil.which(compiler[0]) or compiler[0]
        wrapper = root / "bin" / "gfortran"
        wrapper.parent.mkdir()
        wrapper.write_text(f'#!/bin/sh\nexec {shlex.join(compiler)} "$@"\n')
        wrapper.chmod(0o755)
        inherited = {name: value for name, value in os.environ.items()
                     if not name.startswith(("MAKE", "MFLAGS")) and name not in ("FC", "PLUGIN")}
        self.environment = inherited | {
            "PATH": os.pathsep.join([str(wrapper.parent), str(build), os.environ["PATH"]]),
            "LD_LIBRARY_PATH": str(build), "LIBRARY_PATH": str(build), "LC_ALL": "C"}

    def write(self, name: str, lines: list[str]) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")

    def run(self, command: str) -> list[str]:
        """Returns what the command prints. A `cd` in it lasts for the rest of the page."""
        script = f"{command}\npwd > {shlex.quote(str(self.notes))}"
        try:
            result = subprocess.run(
                ["bash", "-c", script], cwd=self.folder, env=self.environment, check=False,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                timeout=TIME_LIMIT)
        except subprocess.TimeoutExpired:
            return [f"(no end after {TIME_LIMIT} s)"]
        if self.notes.exists():
            self.folder = Path(self.notes.read_text().rstrip("\n"))
        return [line.rstrip() for line in result.stdout.decode(errors="replace").splitlines()]


def steps_of(block: Block, later_blocks: list[Block]) -> list[Command]:
    """A Fortran file that no later command mentions must compile without a message."""
    if block.is_session:
        return commands_of(block)
    name = block.file
    sessions = [line for later in later_blocks if later.is_session for line in later.lines]
    words = re.findall(r"[\w-]+", " ".join(sessions))
    if name and block.info[0] == "fortran" and Path(name).stem not in words:
        return [Command(f"gfortran -fplugin=units.so -c {shlex.quote(name)}", block.start)]
    return []


def check_page(page: Path, update: bool) -> None:
    lines = page.read_text(encoding="utf-8").splitlines()
    blocks = blocks_of(lines)
    edits: list[tuple[Command, list[str]]] = []
    with tempfile.TemporaryDirectory() as root:
        sandbox = Sandbox(Path(root))
        for index, block in enumerate(blocks):
            if block.file:
                sandbox.write(block.file, block.lines)
            for command in steps_of(block, blocks[index + 1:]):
                printed = sandbox.run(command.text)
                passed = agrees(command.shown, printed)
                print(f"{'PASS' if passed else 'FAIL'}: {page.name}:{command.start}:",
                      command.text.splitlines()[0])
                if passed:
                    continue
                for line in difflib.unified_diff(command.shown, printed, "shown", "printed",
                                                 lineterm=""):
                    print("#", line)
                if block.is_session:
                    edits.append((command, [(block.indent + line).rstrip() for line in printed]))
    if update and edits:
        for command, printed in reversed(edits):
            lines[command.start:command.start + len(command.shown)] = printed
        page.write_text("".join(line + "\n" for line in lines), encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="+", type=Path)
    parser.add_argument("--update", action="store_true",
                        help="replace each output that differs by what was printed")
    arguments = parser.parse_args()
    os.environ.setdefault("TOP", str(Path(__file__).resolve().parents[3]))
    os.environ.setdefault("BUILD", os.path.join(os.environ["TOP"], "build"))
    for page in arguments.pages:
        check_page(page, arguments.update)
    return 0


if __name__ == "__main__":
    sys.exit(main())
