#include <gtest/gtest.h>

#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "plugin/scan/statement.h"
#include "plugin/scan/survey.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;
using Texts = std::vector<std::string>;

Source source_of(const std::string& text, SourceForm form, int line_length) {
  Source source;
  source.form = form;
  source.line_length = line_length;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) source.lines.push_back({line});
  return source;
}

Source free_form(const std::string& text) { return source_of(text, SourceForm::Free, 132); }
Source fixed_form(const std::string& text) { return source_of(text, SourceForm::Fixed, 72); }

// Each statement as its label and its tokens, with one blank between them.
Texts statements_of(const Source& source) {
  Texts texts;
  const ScannedFile file = scan(source);
  for (const ScannedStatement& statement : file.statements) {
    std::string text = statement.label == 0 ? "" : std::to_string(statement.label) + ": ";
    if (statement.kind == Kind::Directive) text.append(statement.keyword).append(" ");
    for (const Token& token : statement.tokens) text.append(token.text).append(" ");
    text.pop_back();
    texts.push_back(text);
  }
  return texts;
}

Texts keywords_of(const Source& source) {
  Texts texts;
  const ScannedFile file = scan(source);
  for (const ScannedStatement& statement : file.statements) texts.emplace_back(statement.keyword);
  return texts;
}

std::vector<Kind> kinds_of(const Source& source) {
  std::vector<Kind> kinds;
  const ScannedFile file = scan(source);
  for (const ScannedStatement& statement : file.statements) kinds.push_back(statement.kind);
  return kinds;
}

Texts comments_of(const Source& source) {
  Texts texts;
  const ScannedFile file = scan(source);
  for (const Comment& comment : file.comments) texts.emplace_back(comment.text);
  return texts;
}

Source with_original(Source source, const std::string& original) {
  source.lines[0].original = original;
  return source;
}

TEST(FreeForm, NumbersAndOperatorsAreToldApart) {
  EXPECT_EQ(statements_of(free_form("X=1.eq.2.E-3_dp**.5d0//Z'FF'.And.1.e5>=a%b")),
            Texts{"x = 1 .eq. 2.e-3_dp ** .5d0 // Z'FF' .and. 1.e5 >= a % b"});
}

TEST(FreeForm, ContinuationSplitsTokensAndStrings) {
  EXPECT_EQ(statements_of(free_form("vel& ! one\n ! two\n\n  &ocity = 'a!b&\n &c''d' &\n // y")),
            Texts{"velocity = 'a!bc''d' // y"});
}

TEST(FreeForm, SemicolonsAndLabelsPartStatements) {
  const Source source = free_form("10 a = ';'; 20 b = 2;;\nend");
  EXPECT_EQ(statements_of(source), (Texts{"10: a = ';'", "20: b = 2", "end"}));
  const ScannedFile file = scan(source);
  EXPECT_TRUE(file.statements[0].starts_line);
  EXPECT_FALSE(file.statements[1].starts_line);
  EXPECT_TRUE(file.statements[2].starts_line);
}

TEST(FreeForm, TokensKnowTheirPlaceSpellingAndPartner) {
  const Source source = free_form("\tx = f(Ab&\n  &c)\r");
  const ScannedFile file = scan(source);
  const std::vector<Token>& tokens = file.statements.at(0).tokens;
  ASSERT_EQ(tokens.size(), 6U);
  EXPECT_EQ(tokens[4].spelling, "Abc");
  EXPECT_EQ(tokens[4].span.begin, (Position{0, 7}));
  EXPECT_EQ(tokens[4].span.end, (Position{1, 4}));
  EXPECT_EQ(tokens[3].partner, 5);
  EXPECT_EQ(tokens[5].partner, 3);
}

TEST(FreeForm, KeywordsAreNotReserved) {
  EXPECT_EQ(keywords_of(free_form("module procedures\nreal function\ncontains\n"
                                  "pure real(8) function f(if)\nif(1) = 2\nend = 3\n"
                                  "data: block\nend block data\nend function\nend")),
            (Texts{"module", "real", "contains", "function", "", "", "block", "endblock",
                   "endfunction", "end"}));
}

TEST(FreeForm, ModuleProcedureOpensABodyOnlyOutsideInterfaces) {
  EXPECT_EQ(kinds_of(free_form("submodule (a) b\ninterface g\nmodule procedure p\nend interface\n"
                               "type t\ntype(t), pointer :: n\nend type\ncontains\n"
                               "module procedure q\ncall p\nend procedure\nend")),
            (std::vector{Kind::Opening, Kind::Opening, Kind::Specification, Kind::Closing,
                         Kind::Opening, Kind::TypeDeclaration, Kind::Closing, Kind::Specification,
                         Kind::Opening, Kind::Executable, Kind::Closing, Kind::Closing}));
}

TEST(FreeForm, ALogicalIfNamesItsAction) {
  const Source source = free_form("if (a(1) > 0) go to 10\nif (b) then");
  const ScannedFile file = scan(source);
  EXPECT_EQ(file.statements[0].action_keyword, "goto");
  EXPECT_EQ(file.statements[0].action_token, 9);
  EXPECT_LT(file.statements[1].action_token, 0);
}

TEST(FreeForm, SentinelsCountOnlyWhenEnabled) {
  Source source = free_form(
      "!$omp parallel &\n!$omp& private(x)\n!$ y = 1 + &\n!$&2\n!$acc loop\n"
      "#define A\n!GCC$ unroll 2");
  EXPECT_EQ(statements_of(source), Texts{"!gcc$ unroll 2"});
  source.openmp = source.openacc = true;
  EXPECT_EQ(statements_of(source),
            (Texts{"!$omp parallel private ( x )", "y = 1 + 2", "!$acc loop", "!gcc$ unroll 2"}));
}

TEST(FreeForm, BackslashEscapesAQuoteOnRequest) {
  Source source = free_form("a = 'x\\'!' ! c");
  source.backslash_escapes = true;
  EXPECT_EQ(comments_of(source), Texts{"! c"});
}

TEST(FixedForm, BlanksMeanNothing) {
  EXPECT_EQ(statements_of(fixed_form("      DOUBLE PRE CISIONX Y\n      REAL*8D1,H\n"
                                     "      DO 10 E1 = 1, 5\n      DO 10 I = 1. 5\n"
                                     " 1 0  IF(X.GT.1)CALLF\n      ELSEIF(X)THENA")),
            (Texts{"doubleprecision xy", "real * 8 d1 , h", "do 10 e1 = 1 , 5", "do10i = 1.5",
                   "10: if ( x .gt. 1 ) call f", "elseif ( x ) then a"}));
}

TEST(FixedForm, NestingTellsAFunctionFromAnArray) {
  EXPECT_EQ(
      statements_of(fixed_form("      REAL*8FUNCTIONF(N)\n      REALFUNCTIONA(N)\n      END")),
      (Texts{"real * 8 function f ( n )", "real functiona ( n )", "end"}));
}

TEST(FixedForm, ColumnSixAndTabsContinue) {
  EXPECT_EQ(statements_of(fixed_form("      A = B\nC\n     !  C\n     0D = 1\n10\tE = F\n\t1G")),
            (Texts{"a = bc", "d = 1", "10: e = fg"}));
}

TEST(FixedForm, TheSequenceFieldIsNoCode) {
  const std::string card = "      A = 1" + std::string(61, ' ') + "MAIN0010";
  EXPECT_EQ(statements_of(fixed_form(card)), Texts{"a = 1"});
  const Source source = fixed_form("C" + card.substr(1));
  EXPECT_EQ(scan(source).comments.at(0).sequence_field, 72U);
}

TEST(FixedForm, HollerithHidesQuotesAndMarks) {
  EXPECT_EQ(statements_of(fixed_form("      CALL F(4H'! ;, 1)\n   10 FORMAT(1X2H!!)\n"
                                     "      DATA A/2*1H'/")),
            (Texts{"call f ( 4H'! ; , 1 )", "10: format ( 1 x 2H!! )", "data a / 2 * 1H' /"}));
  EXPECT_EQ(statements_of(fixed_form("      WRITE(6,*) 3H! '")), Texts{"write ( 6 , * ) 3H! '"});
}

TEST(FixedForm, DebugAndConditionalLinesFollowTheSettings) {
  Source source = fixed_form("D     A = 1\nC$ 10 B = 2\nC$OMP PARALLEL\nC$OMP+ DO\nC$ID: X");
  EXPECT_EQ(statements_of(source), Texts{});
  source.d_lines = DLines::Code;
  source.openmp = true;
  EXPECT_EQ(statements_of(source), (Texts{"a = 1", "10: b = 2", "!$omp paralleldo"}));
}

TEST(Comments, KnowTheirPlaceAmongTheStatements) {
  const Source source = free_form("! a\nreal x, & ! b\n ! c\n y ! d\n! e\nend");
  const ScannedFile file = scan(source);
  std::string places;
  for (const Comment& comment : file.comments) {
    places += std::to_string(comment.statement) + (comment.is_alone ? "A" : "") +
              (comment.is_inside ? "I " : " ");
  }
  EXPECT_EQ(places, "-1A 0I 0AI 0 0A ");
}

TEST(Comments, AreReadPastTheLineLengthLimit) {
  const auto cut = [](const std::string& line) {
    return with_original(source_of(line.substr(0, 10), SourceForm::Free, 10), line);
  };
  EXPECT_EQ(comments_of(cut("real x != unit m")), Texts{"!= unit m"});
  EXPECT_EQ(comments_of(cut("real x      != unit m")), Texts{"!= unit m"});
  EXPECT_EQ(comments_of(cut("            != unit m")), Texts{"!= unit m"});
}

TEST(Comments, AreReadWithoutMacrosExpanded) {
  EXPECT_EQ(comments_of(with_original(free_form("real(8) x != unit 3"), "REAL_T x != unit m")),
            Texts{"!= unit m"});
}

TEST(Survey, FindsWhatCouldBeADirective) {
  for (const char* text : {"x = 1 != UNCHECKED", "!=unit m", "!> unit(m) :: x"}) {
    EXPECT_TRUE(survey(free_form(text)).may_hold_directives) << text;
  }
  EXPECT_TRUE(survey(fixed_form("*= unit m")).may_hold_directives);
  EXPECT_FALSE(survey(free_form("! unit vector\nopen(unit=3)")).may_hold_directives);
}

TEST(Survey, FindsWhatCouldDocumentAUnit) {
  for (const char* text : {"real x ! [m]", "real x ! depth (m)", "real x ! Units vary",
                           "real x ! m", "real, parameter :: g = 9.81"}) {
    EXPECT_TRUE(survey(free_form(text)).may_document_units) << text;
  }
  EXPECT_FALSE(survey(free_form("real units(3) !")).may_document_units);
}

TEST(Survey, FindsNativeSyntaxButNotOrdinaryNames) {
  for (const char* text :
       {"unit :: m", "real, un&\n&it (m) :: x", "x = radian(1.)", "open(1, units='no')",
        "real unit(m) function f()", "1 format(f8.2, u)", "print '(F5.1U4)', x",
        "1 format('a', f5.1u)", "print '(''5\"'', f5.1u, ''6\"'')', x", "real a(3)*radian",
        "intrinsic unitless", "if (x > 0) read(units='no', unit=1) x", "real, save, unit(m) :: x",
        "print '(\"a\", f5.1u)', x", "print '(1h\", f5.1u)', x"}) {
    EXPECT_TRUE(survey(free_form(text)).may_hold_native_syntax) << text;
  }
  EXPECT_FALSE(
      survey(free_form("integer :: unit, units(3)\nunit = 3\nwrite(unit=unit) x2, u\n1 format(ru)"))
          .may_hold_native_syntax);
}

// Each of these would cost a file without units a second parse.
TEST(Survey, PassesOverWhatRealModelsWrite) {
  for (const char* text :
       {"call register(field, units='m')", "if (units == seconds) x = 1",
        "if (present(units)) units = name", "write(1, *) name(units='m')",
        "real, parameter :: seconds_per_radian = 13751", "real :: radian, unitless",
        "subroutine add_landunit(i)", "pure function unit(r) result(u)", "x = grid%radian(i)",
        "write(1, '(/,\"CFL0 u:\")')", "1 format('CFL0 u:')"}) {
    EXPECT_FALSE(survey(free_form(text)).may_hold_native_syntax) << text;
  }
}

TEST(Survey, FindsNativeSyntaxWithoutBlanks) {
  for (const char* text : {"      REALUNIT(M)FUNCTIONF()", "      INTRINSICRADIAN",
                           "      REALX*RADIAN", "      IF(A)OPEN(1,UNITS=B)"}) {
    EXPECT_TRUE(survey(fixed_form(text)).may_hold_native_syntax) << text;
  }
}

TEST(Survey, ListsUsedModulesAndParents) {
  EXPECT_EQ(survey(free_form("submodule (A:b) c\nuse D; use :: e, only: f\nu&\n! x\n&se g\nuse d\n"
                             "use, intrinsic :: iso_c_binding\nuser = 1"))
                .used_modules,
            (Texts{"a@b", "d", "e", "g"}));
  EXPECT_EQ(survey(fixed_form("      U\n     &S E M 1")).used_modules, Texts{"m1"});
}

TEST(Survey, ListsDefinedModules) {
  EXPECT_EQ(survey(free_form("module A\nmodule procedure p\nmodule subroutine s\nend module\n"
                             "module procedures\nend\nsubmodule (a:b) c"))
                .defined_modules,
            (Texts{"a", "procedures", "a@c"}));
}

TEST(Scanner, TakesAnyBytesAndKeepsTokensInOrder) {
  const Texts pieces = {"\n",   "\n     ", "\n      ", " ",    "\t",       "&",        "!",
                        "'",    "\"",      ";",        "(",    ")",        "=",        ":",
                        "*",    "3",       "h",        ".",    "\xff",     "!$omp ",   "!$ ",
                        "end",  "if",      "real",     "use",  "function", "contains", "module",
                        "type", "do",      "block",    "data", "procedure"};
  std::mt19937 random(1);
  for (int round = 0; round < 4000; ++round) {
    std::string text;
    for (int count = 0; count < 30; ++count) text += pieces[random() % pieces.size()];
    Source source = round % 2 == 0 ? free_form(text) : fixed_form(text);
    source.openmp = true;
    survey(source);
    Position last;
    const ScannedFile file = scan(source);
    for (const ScannedStatement& statement : file.statements) {
      ASSERT_TRUE(statement.kind == Kind::Directive || !statement.tokens.empty()) << text;
      for (const Token& token : statement.tokens) {
        ASSERT_FALSE(token.span.begin < last) << text;
        last = token.span.end;
      }
    }
  }
}

}  // namespace
}  // namespace gfunits
