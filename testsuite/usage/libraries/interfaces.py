"""Compares the shipped units files with the interfaces of the installed libraries.

Usage: interfaces.py UNITS_FILE HEADER_OR_DUMP. Prints each difference, and then the counts.
"""
import re
import sys
from collections.abc import Iterator

# The name of each, and whether it is constant.
Parameters = list[tuple[str, bool]]


def shipped(path: str) -> Iterator[tuple[str, list[str], list[str]]]:
    """Yields the name, the arguments and the written arguments of each procedure."""
    text = re.sub(r"&\n", "", open(path).read())
    for names, arguments, body in re.findall(
            r"^(?:subroutine|function) ([^(]*)\((.*?)\).*\n((?:  .*\n)*)", text, re.M):
        written = " ".join(re.findall(r"(?:intent\(inout\)|replaced) :: (.*)", body))
        for name in re.findall(r"\w+", names):
            yield name, re.findall(r"\w+", arguments), re.findall(r"\w+", written)


def c_parameters(text: str) -> Parameters:
    return [(re.findall(r"\w+", part)[-1].lower(), "const" in part)
            for part in text.split(",") if re.search(r"\w", part)]


def lapack(text: str) -> dict[str, Parameters]:
    text = re.sub(r"#ifdef LAPACK_FORTRAN_STRLEN_END.*?#endif", "", text, flags=re.S)
    return {name: c_parameters(parameters) for name, parameters in
            re.findall(r"^\w+ LAPACK_([a-z0-9]+)(?:_base)?\((.*?)\);", text, re.M | re.S)}


def cblas(text: str) -> dict[str, Parameters]:
    """CBLAS adds the layout in front, and the result of a complex function behind."""
    found = {}
    for name, sub, parameters in re.findall(r"cblas_([a-z0-9]+)(_sub)?\((.*?)\);", text, re.S):
        listed = [one for one in c_parameters(parameters) if one[0] != "layout"]
        found[name] = listed[:-1] if sub else listed
    return found


def mpi(text: str) -> dict[str, Parameters]:
    """From gfortran's dump of a file that uses mpi_f08, whose names are those of the standard."""
    found = {}
    for symbol in text.split("symtree: ")[1:]:
        name = re.match(r"'(\w+)_f08(?:ts)?'", symbol)
        formal = re.search(r"Formal arglist: (.*)", symbol)
        if name and formal:
            found[name[1]] = [(word, False) for word in formal[1].split()]
    return found


# The C headers spell a few names in their own ways.
SPELLINGS = {"transa": "trans", "ap": "a", "p": "param", "b1": "x1", "b2": "y1"}


def agrees(ours: str, theirs: str) -> bool:
    return SPELLINGS.get(ours, ours) == SPELLINGS.get(theirs, theirs)


def main(units_file: str, reference: str) -> int:
    reader = {"blas": cblas, "lapack": lapack, "mpi": mpi}[re.findall(r"\w+", units_file)[-2]]
    real = reader(open(reference).read())
    total = wrong = 0
    for name, arguments, written in shipped(units_file):
        total += 1
        theirs = real.get(name, [])
        if len(theirs) != len(arguments) or not all(
                agrees(ours, their) and not (is_constant and ours in written)
                for ours, (their, is_constant) in zip(arguments, theirs)):
            wrong += 1
            print(name, arguments, theirs)
    print(f"{total - wrong} of {total} agree")
    return 1 if wrong or not total else 0


sys.exit(main(*sys.argv[1:]))
