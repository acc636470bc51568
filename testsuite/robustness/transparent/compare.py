#!/usr/bin/env python3
"""Compiles GCC's own Fortran tests with and without the plugin, which must change nothing.

Each file is compiled with its own dg-options: plain, with `all`, and with `comments`. The exit
status, the messages, the object and the names of the files written must be the same.
"""

import argparse
import dataclasses
import difflib
import os
import re
import shlex
import subprocess
import sys
import tempfile
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SUFFIXES = {'.f', '.for', '.f90', '.f95', '.f03', '.f08'}
MODES = (('all',), ('all', 'comments'))
# What the suite's own drivers add, by folder.
FOLDER_OPTIONS = {
    'gomp': ['-fopenmp'],
    'goacc': ['-fopenacc'],
    'goacc-gomp': ['-fopenacc', '-fopenmp'],
    'coarray': ['-fcoarray=single'],
}
# Options that hold for some targets alone have a selector before the brace, and do not match.
OPTIONS = re.compile(r'\{\s*dg-(additional-)?options\s+(?:"([^"]*)"|(-\S+))\s*\}')
# Plain gfortran never finishes some tests that are meant for other targets.
CPU_LIMIT = ['prlimit', '--cpu=30:60']
SECONDS_ALLOWED = 600


@dataclasses.dataclass(frozen=True)
class Outcome:
    """All that a compilation did."""

    status: int
    messages: str
    object_code: bytes
    files: tuple[str, ...]


def options_of(source: Path, suite: Path) -> list[str]:
    """The flags that the suite gives a file."""
    own: list[str] = []
    additional: list[str] = []
    for match in OPTIONS.finditer(source.read_text(encoding='latin-1')):
        words = (match[2] or match[3] or '').replace('$srcdir', str(suite.parent)).split()
        if match[1]:
            additional += words
        else:
            own = words
    return FOLDER_OPTIONS.get(source.relative_to(suite).parts[0], []) + own + additional


def compile_once(command: list[str], folder: Path) -> Outcome:
    """Runs a compilation in an empty folder, and empties that again."""
    try:
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, timeout=SECONDS_ALLOWED, check=False)
        status, messages = done.returncode, done.stdout.decode('latin-1')
    except subprocess.TimeoutExpired:
        status, messages = -1, f'no end after {SECONDS_ALLOWED} s\n'
    product = folder / 'test.o'
    files = sorted(folder.iterdir())
    outcome = Outcome(status, messages, product.read_bytes() if product.exists() else b'',
                      tuple(file.name for file in files))
    for file in files:
        if file.is_file():
            file.unlink()
    return outcome


def describe_difference(plain: Outcome, checked: Outcome) -> str:
    """Empty when there is none."""
    if plain.messages != checked.messages:
        before, after = plain.messages.splitlines(), checked.messages.splitlines()
        lines = difflib.unified_diff(before, after, n=0)
        return 'the messages differ\n' + '\n'.join('    ' + line for line in list(lines)[2:12])
    if plain.status != checked.status:
        return f'the exit status is {checked.status}, not {plain.status}'
    # After an error the plugin leaves no module file, while gfortran keeps those before it.
    others = tuple(name for name in plain.files if not name.endswith(('.mod', '.smod')))
    if checked.files not in ([plain.files] if plain.status == 0 else [plain.files, others, ()]):
        return f'it leaves {checked.files}, not {plain.files}'
    return 'the objects differ' if plain.object_code != checked.object_code else ''


def compare(source: Path, suite: Path, settings: argparse.Namespace) -> tuple[str, str]:
    """The verdict on one file, and the reason unless it passed."""
    command = [*CPU_LIMIT, *shlex.split(settings.fc), '-c', str(source), '-o', 'test.o',
               '-fdiagnostics-plain-output', *options_of(source, suite), '-frandom-seed=1']
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plain = compile_once(command, folder)
        if plain.status < 0 or 'internal compiler error' in plain.messages:
            return 'left out', 'since plain gfortran crashes or never ends'
        for mode in MODES:
            flags = [f'-fplugin={settings.plugin}', *(f'-fplugin-arg-units-{o}' for o in mode)]
            difference = describe_difference(plain, compile_once(command + flags, folder))
            # Some tests ask for the time of day, or print addresses.
            if difference and compile_once(command, folder) != plain:
                return 'left out', 'since plain gfortran does not repeat itself'
            if difference:
                return 'failed', f'with {mode[-1]}: {difference}'
    return 'valid' if plain.status == 0 else 'invalid', ''


def choose_files(suite: Path, settings: argparse.Namespace) -> list[Path]:
    """A sample is drawn by a checksum of the names, so that it is the same on every run."""
    if settings.files:
        return [suite / name for name in settings.files]
    files = [file for file in suite.rglob('*') if file.suffix.lower() in SUFFIXES]
    files.sort(key=lambda file: zlib.crc32(os.fsencode(file.relative_to(suite))))
    return sorted(files[:settings.sample] if settings.sample else files)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--fc', default='gfortran')
    parser.add_argument('--plugin', type=lambda name: Path(name).resolve(), required=True)
    parser.add_argument('--suite', type=Path, required=True, help='the folder gfortran.dg')
    parser.add_argument('--sample', type=int, default=0, help='how many files; 0 for all')
    parser.add_argument('--jobs', type=int, default=os.cpu_count())
    parser.add_argument('--result', type=Path, help='a file for the counts')
    parser.add_argument('files', nargs='*', help='names within gfortran.dg')
    return parser.parse_args()


def main() -> int:
    settings = parse_arguments()
    suite = settings.suite.resolve()
    files = choose_files(suite, settings)
    counts = dict.fromkeys(('valid', 'invalid', 'left out', 'failed'), 0)
    with ThreadPoolExecutor(settings.jobs) as pool:
        verdicts = pool.map(lambda file: compare(file, suite, settings), files)
        for file, (verdict, reason) in zip(files, verdicts):
            counts[verdict] += 1
            if reason:
                mark = 'FAIL' if verdict == 'failed' else 'LEFT OUT'
                print(f'{mark}: {file.relative_to(suite)} {reason}', flush=True)
    passed = counts['valid'] + counts['invalid']
    print(f'Of {len(files)} files, {counts["valid"]} gave the same object and {counts["invalid"]} '
          f'the same errors. {counts["failed"]} differed. {counts["left out"]} were left out.')
    if settings.result:
        settings.result.write_text(
            f'{settings.result.stem}: {passed} passed, {counts["failed"]} failed\n')
    return 0 if passed > 0 and counts['failed'] == 0 else 1


if __name__ == '__main__':
    sys.exit(main())
