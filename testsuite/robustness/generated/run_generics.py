"""run_generics.py [COUNT [FIRST_SEED]]

Each generated world of generics is compiled, module by module and as one file, and run. Every call
must reach the specifics that generic_model.py chooses, and a twin of a specific must be an error.
PLUGIN and FC come from the environment. What fails is left in a folder named after its first seed.
"""
import os
import shutil
import subprocess
import sys
from pathlib import Path

from generic_programs import LEVELS, World, WorldBuilder
from generic_sources import (common_module, library_source, main_program, module_source,
                             twin_sources)
from rendering import Style, lay_out
from run import faults_of, gfortran

WORLDS_PER_FILE = 8
CLAIMS = ["reach the right specifics across files", "refuse a twin that is never called",
          "reach the right specifics in one file"]


def write(name: str, statements: list[str]) -> str:
    style = Style(is_native=True, is_fixed=False)
    Path(name).write_text("".join(f"{line}\n" for statement in statements
                                  for line in lay_out(statement, style)))
    return name


def sources_of(worlds: list[World]) -> dict[str, list[str]]:
    sources = {"common": common_module() + [line for one in worlds for line in library_source(one)]}
    for level in range(LEVELS):
        for world in worlds:
            module = world.modules[level]
            name = f"{'plain' if module.is_plain else 'level'}{level}"
            sources.setdefault(name, []).extend(module_source(world, module))
    return {**sources, "main": main_program(worlds)}


def faults_of_run(sources: dict[str, list[str]]) -> list[str]:
    for name, statements in sources.items():
        result = gfortran("-c", write(f"{name}.f90", statements),
                          has_plugin=not name.startswith("plain"))
        if result.returncode or result.stderr:
            return result.stderr.splitlines()[:5] or [f"{name}.f90 does not compile"]
    linked = gfortran(*(f"{name}.o" for name in sources), has_plugin=False)
    if linked.returncode:
        return linked.stderr.splitlines()[:5]
    ran = subprocess.run(["./a.out"], capture_output=True, text=True, timeout=60)
    return [] if ran.stdout == "done\n" else (ran.stdout + ran.stderr).splitlines() or ["no output"]


def faults_of_twins(worlds: list[World]) -> list[str]:
    twins, users = zip(*map(twin_sources, worlds))
    source = Path("both.f90")
    source.write_text("".join(f"{user}\n" for user in users))
    places = [range(line, line + 1) for line in range(1, len(users) + 1)]
    return (faults_of(Path(write("twins.f90", sum(twins, []))), [])
            or faults_of(source, places, "ambiguous"))


def failed_claims(seeds: range) -> set[str]:
    worlds = [WorldBuilder(seed).build() for seed in seeds]
    sources = sources_of(worlds)
    folder = Path(f"generics-{seeds.start}").absolute()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    os.chdir(folder)
    across_files = faults_of_run(sources)
    has_modules = Path("main.o").exists()
    faults = [across_files, faults_of_twins(worlds) if has_modules else ["a module is missing"],
              faults_of_run({"all": sum(sources.values(), [])})]
    os.chdir(folder.parent)
    for claim, found in zip(CLAIMS, faults):
        for fault in found:
            print(f"FAIL: {folder.name}: {claim}: {fault}", flush=True)
    if not any(faults):
        shutil.rmtree(folder)
    return {claim for claim, found in zip(CLAIMS, faults) if found}


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 16
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    assert count > 0, "there is nothing to check"
    seeds = range(first, first + count)
    failed = set()
    for at in range(0, count, WORLDS_PER_FILE):
        failed |= failed_claims(seeds[at:at + WORLDS_PER_FILE])
    for claim in CLAIMS:
        if claim not in failed:
            print(f"PASS: {count} worlds of generics {claim}")
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
