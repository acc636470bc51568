"""Just enough of Fortran's syntax to find assignments, and the variables in them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

FIXED_SUFFIXES = {".f", ".for", ".ftn", ".fpp", ".f77"}
FIXED_WIDTH = 72
TOKEN = re.compile(r"""'[^']*'|"[^"]*"|!.*|\.[a-z]+\.
    |(?:\d+(?:\.(?![a-z]+\.)\d*)?|\.\d+)(?:[ed][+-]?\d+)?(?:_\w+)?
    |\w+|\*\*|[=/<>]=|=>|::|\S""", re.IGNORECASE | re.VERBOSE)
ENDS_OF_PRODUCTS = {"+", "-", ",", "=", "<", ">", "<=", ">=", "==", "/=", "[", "]"}
WORD = re.compile(r"\.[a-z]+\.")  # An operator such as .gt. or .and.


@dataclass(frozen=True)
class Token:
    text: str  # In lower case.
    line: int  # From 1.
    begin: int
    end: int

    @property
    def is_name(self) -> bool:
        return self.text[0].isalpha()


Statement = list[Token]


@dataclass(frozen=True)
class Designator:
    """The tokens from `first` to `last` of a statement: a variable with its subscripts."""

    first: int
    last: int
    name: str  # Of its last part.
    is_component: bool


class SourceFile:
    def __init__(self, path: Path) -> None:
        self.is_fixed = path.suffix.lower() in FIXED_SUFFIXES
        # Latin-1 takes any bytes, and gives them back unchanged.
        self.lines = path.read_bytes().decode("latin-1").split("\n")
        self.statements = [statement for statement in self._join() if statement]
        self.conditional_lines = set(self._conditional_lines())

    def text_of(self, first: Token, last: Token) -> str:
        """Both tokens must stand on one line."""
        return self.lines[first.line - 1][first.begin:last.end]

    def _join(self) -> Iterator[Statement]:
        statement: Statement = []
        goes_on = False
        for number, line in enumerate(self.lines, 1):
            tokens = self._tokens_of(line, number)
            if not tokens:
                continue
            if self.is_fixed:
                goes_on = line[:5].isspace() and line[0] != "\t" and line[5:6] not in " 0"
            if not goes_on:
                yield statement
                statement = []
            goes_on = tokens[-1].text == "&"
            for token in tokens:
                if token.text == ";":
                    yield statement
                    statement = []
                elif token.text != "&":
                    statement.append(token)
        yield statement

    def _tokens_of(self, line: str, number: int) -> list[Token]:
        if line.startswith("#") or (self.is_fixed and line.startswith(tuple("cC*dD!"))):
            return []
        begin, end = 0, len(line)
        if self.is_fixed:
            begin, end = line.find("\t", 0, 6) + 1 or 6, FIXED_WIDTH
        return [Token(match[0].lower(), number, match.start(), match.end())
                for match in TOKEN.finditer(line, begin, end) if not match[0].startswith("!")]

    def _conditional_lines(self) -> Iterator[int]:
        """Those that the preprocessor may drop."""
        depth = 0
        for number, line in enumerate(self.lines, 1):
            depth += bool(re.match(r"#\s*if", line)) - bool(re.match(r"#\s*endif", line))
            if depth > 0:
                yield number


def text_at(statement: Statement, index: int) -> str:
    return statement[index].text if 0 <= index < len(statement) else ""


def after_parentheses(statement: Statement, index: int) -> int:
    """The index after the group that opens there, or the same index if none does."""
    depth = 0
    while text_at(statement, index) == "(" or 0 < depth and index < len(statement):
        depth += (statement[index].text == "(") - (statement[index].text == ")")
        index += 1
    return index


def designator_at(statement: Statement, first: int) -> Designator:
    name = first
    end = after_parentheses(statement, name + 1)
    while text_at(statement, end) == "%" and end + 1 < len(statement):
        name = end + 1
        end = after_parentheses(statement, name + 1)
    return Designator(first, end - 1, statement[name].text, name > first)


def assigned_variable(statement: Statement) -> Designator | None:
    """The left side of an assignment, which a label or a logical IF may precede."""
    first = 1 if statement[0].text.isdigit() else 0
    if text_at(statement, first) == "if" and text_at(statement, first + 1) == "(":
        first = after_parentheses(statement, first + 1)
    if first >= len(statement) or not statement[first].is_name:
        return None
    left = designator_at(statement, first)
    return left if text_at(statement, left.last + 1) == "=" else None


def product_around(statement: Statement, first: int, last: int) -> range:
    """The indices of the largest product or quotient of which these tokens are a factor."""
    first, last = _end_of_product(statement, first, -1), _end_of_product(statement, last, 1)
    is_enclosed = text_at(statement, first - 1) == "(" and text_at(statement, last + 1) == ")"
    return product_around(statement, first - 1, last + 1) if is_enclosed else range(first, last + 1)


def _end_of_product(statement: Statement, index: int, step: int) -> int:
    depth = 0
    while text := text_at(statement, index + step):
        depth += step * ((text == "(") - (text == ")"))
        if depth < 0 or (depth == 0 and (text in ENDS_OF_PRODUCTS or WORD.match(text))):
            break
        index += step
    return index
