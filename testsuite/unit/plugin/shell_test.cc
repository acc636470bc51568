// The parts of the plugin's shell that need no compiler: facts, options, results and edits.
#include <gtest/gtest.h>

#include <map>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

#include "plugin/analysis/option_parser.h"
#include "plugin/analysis/originals.h"
#include "plugin/analysis/printable.h"
#include "plugin/analysis/result.h"
#include "plugin/analysis/splice.h"
#include "plugin/facts/facts.h"
#include "plugin/facts/module_file.h"

namespace gfunits {
namespace {

using namespace std::string_literals;
using Lines = std::vector<std::string>;

Scope module_scope(const std::string& name, const Lines& imported_keys = {}) {
  Scope scope;
  scope.kind = Scope::Kind::Module;
  scope.name = name;
  scope.imported_keys = imported_keys;
  return scope;
}

Facts facts_reading(const std::map<std::string, std::string>& files) {
  return Facts([files](const std::string& module) -> std::optional<std::string> {
    if (files.count(module) == 0) return std::nullopt;
    return files.at(module);
  });
}

std::string text_of(const Facts& facts, const std::string& key) {
  const Fact* fact = facts.find(key);
  return fact == nullptr ? "(none)" : fact->text;
}

std::string stored(const std::string& module, const std::vector<Fact>& all) {
  Facts facts(nullptr);
  facts.define(module);
  for (const Fact& fact : all) facts.add(fact);
  return facts.stored_form(module_scope(module));
}

TEST(Facts, AnyBytesSurviveStorage) {
  const std::string text = "a\tb\nend\n\\n\\\0\xff\\"s;
  Facts facts = facts_reading({{"m", stored("m", {{"m::x\t", text, {"m::\n"}}})}});
  ASSERT_EQ(facts.load("m"), std::nullopt);
  EXPECT_EQ(text_of(facts, "m::x\t"), text);
  EXPECT_EQ(facts.find("m::x\t")->needs, Lines{"m::\n"});
}

TEST(Facts, FormatVersionOneStaysReadable) {
  const std::string text = "GFUNITS facts version 1\nm::\t\nm::x\tu v\tm::y\nm::y\tw\nend\n";
  Facts facts = facts_reading({{"m", text}});
  EXPECT_EQ(facts.load("m"), std::nullopt);
  EXPECT_EQ(text_of(facts, "m::x"), "u v");
}

TEST(Facts, AreWrittenInFormatVersionTwo) {
  EXPECT_EQ(stored("m", {{"m::y", "w"}, {"m::x", "u v", {"m::y"}}}),
            "GFUNITS facts version 2\nm::\t\nm::x\tu v\tm::y\nm::y\tw\nend\n");
}

TEST(Facts, AModulePassesOnWhatItImportsAndWhatThatNeeds) {
  Facts middle = facts_reading(
      {{"low", stored("low", {{"low::a", "1", {"low::b"}}, {"low::b", "2"}, {"low::c", "3"}})}});
  middle.load("low");
  middle.define("mid");
  Facts top = facts_reading({{"mid", middle.stored_form(module_scope("mid", {"low::a", "z::q"}))}});
  top.load("mid");
  EXPECT_EQ(text_of(top, "low::a") + text_of(top, "low::b") + text_of(top, "low::c"), "12(none)");
  EXPECT_TRUE(top.is_known("mid"));
  EXPECT_TRUE(top.is_known("low"));
  EXPECT_FALSE(top.is_known("z"));
}

TEST(Facts, AModulesOwnFactBeatsAnOlderCopyInEitherOrder) {
  const std::map<std::string, std::string> files = {
      {"low", stored("low", {{"low::a", "new"}})},
      {"mid", stored("mid", {{"mid::b", "", {"low::a"}}, {"low::a", "old"}})}};
  for (const Lines& order : {Lines{"low", "mid"}, Lines{"mid", "low"}}) {
    Facts facts = facts_reading(files);
    for (const std::string& module : order) facts.load(module);
    EXPECT_EQ(text_of(facts, "low::a"), "new");
  }
}

TEST(Facts, TheOlderFileOfAModuleDefinedHereIsNotRead) {
  Facts facts = facts_reading({{"m", stored("m", {{"m::x", "old"}})}});
  facts.define("m");
  facts.load("m");
  EXPECT_EQ(facts.find("m::x"), nullptr);
}

TEST(Facts, AnUnknownVersionIsNamed) {
  Facts facts = facts_reading({{"m", "GFUNITS facts version 27\nend\n"}});
  EXPECT_EQ(facts.load("m"),
            "its unit facts have format version 27, and this release reads versions 1 to 2");
  EXPECT_FALSE(facts.is_known("m"));
}

TEST(Facts, EveryTruncationIsRefused) {
  const std::string whole = stored("m", {{"m::x", "the end"}});
  for (size_t size = 0; size < whole.size(); ++size) {
    EXPECT_EQ(facts_reading({{"m", whole.substr(0, size)}}).load("m"), "its unit facts are damaged")
        << size;
  }
}

// An empty gzip member with the header that gfortran writes, and some bytes to make it longer.
std::string plain_module() {
  return "\x1f\x8b\x08\0\0\0\0\0\0\x03\x00\0\0\xff\xff\x03\0\0\0\0\0\0\0\0\0"s;
}

TEST(ModuleFile, FactsAndTheMarkComeBack) {
  EXPECT_FALSE(read_mark(plain_module()));
  EXPECT_EQ(extract_facts(plain_module()), std::nullopt);
  for (const bool needs_lowering : {false, true}) {
    const std::string file = attach_facts(plain_module(), "facts", needs_lowering).value_or("");
    const FactsMark none = {0, !needs_lowering};
    EXPECT_EQ(read_mark(file.substr(0, kMarkedHeaderSize)).value_or(none).needs_lowering,
              needs_lowering);
    EXPECT_EQ(extract_facts(file), "facts");
    EXPECT_EQ(attach_facts(file, "more", false), std::nullopt);
  }
}

TEST(ModuleFile, OneThatWasCutShortNeverPassesForOneWithoutFacts) {
  const std::string file = attach_facts(plain_module(), "facts", false).value_or("");
  ASSERT_GT(file.size(), kMarkedHeaderSize);
  for (size_t size = kMarkedHeaderSize; size < file.size(); ++size) {
    EXPECT_EQ(extract_facts(file.substr(0, size)), "") << size;
  }
}

std::string fault_of(const char* key, std::optional<std::string_view> value = std::nullopt) {
  Options options;
  return apply_option("-", key, value, options).value_or("(none)");
}

TEST(OptionParser, SwitchesAndValuesAreSet) {
  Options options;
  EXPECT_EQ(apply_option("-", "comments", std::nullopt, options), std::nullopt);
  EXPECT_EQ(apply_option("-", "rules", "infer", options), std::nullopt);
  EXPECT_TRUE(options.comments);
  EXPECT_FALSE(options.all);
  EXPECT_EQ(options.rules, RuleChoice::Infer);
}

TEST(OptionParser, AMistakeNamesTheCure) {
  EXPECT_EQ(fault_of("coments"), "unknown option '-coments'; did you mean '-comments'?");
  EXPECT_EQ(fault_of("warning"), "unknown option '-warning'; did you mean '-warn'?");
  EXPECT_EQ(fault_of("strict"), "unknown option '-strict'; did you mean '-rules=strict'?");
  EXPECT_EQ(fault_of("all", "no"), "the option '-all' takes no value");
  EXPECT_EQ(fault_of("rules"), "the option '-rules' needs a value: '-rules=auto|strict|infer'");
  EXPECT_EQ(fault_of("rules", "lax"),
            "unknown value 'lax' of '-rules'; the values are 'auto', 'strict' and 'infer'");
}

TEST(AnalysisResult, OnlyTheWholeEncodingIsAccepted) {
  const Span span = {{1, 2}, {3, 4}};
  AnalysisResult result;
  result.is_complete = true;
  result.findings = {{Code::Reciprocal, span, "text", {{span, "m"}}, {{span, "why"}}}};
  result.edits = {{span, "x"}};
  result.module_facts = {{"m", "a\0b"s}};
  const std::string bytes = encode(result);
  const AnalysisResult back = decode_result(bytes).value_or(AnalysisResult{});
  EXPECT_EQ(encode(back), bytes);
  EXPECT_EQ(back.findings.at(0).notes.at(0).message, "why");
  for (size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_FALSE(decode_result(bytes.substr(0, size))) << size;
  }
}

TEST(Printable, OnlyUtf8TextIsLeftAsItIs) {
  EXPECT_EQ(printable("µm °C 100% \\"), "µm °C 100% \\");
  EXPECT_EQ(printable("\xb5m\x1b[0m\n\xc2\x9b\xed\xa0\x80\xe2\x82"),
            "\\xb5m\\x1b[0m\\x0a\\xc2\\x9b\\xed\\xa0\\x80\\xe2\\x82");
}

Source source_of(const Lines& lines, SourceForm form = SourceForm::Free) {
  Source source;
  source.files = {"a"};
  source.form = form;
  source.openmp = true;
  for (const std::string& line : lines) {
    source.lines.push_back({line, {}, 0, static_cast<int>(source.lines.size()) + 1});
  }
  return source;
}

TEST(Originals, OnlyLinesThatDifferAreKept) {
  Source source = source_of({"x = 1", "y = 2 ! cu", "z = 3"});
  source.line_length = 10;
  attach_originals(source, {"a"},
                   [](const std::string&) { return "\xEF\xBB\xBFx = 1\r\ny = 2 ! cut\r\n"; });
  EXPECT_EQ(
      source.lines[0].original + "|" + source.lines[1].original + "|" + source.lines[2].original,
      "|y = 2 ! cut|");
}

TEST(Originals, ColumnsAfterAnExpandedTabAreThoseOfTheFile) {
  Source source = source_of({"10    x = y", "     1+ z"}, SourceForm::Fixed);
  attach_originals(source, {"a"}, [](const std::string&) { return "10\tx = y\n\t1+ z\n"; });
  EXPECT_EQ(offset_in_file(source, {0, 10}), 7);
  EXPECT_EQ(offset_in_file(source, {1, 8}), 4);
}

Source spliced(const Source& source, const Edits& edits) {
  const auto replacements = splice(source, scan(source), edits);
  Lines lines;
  for (size_t index = 0; index < source.lines.size(); ++index) {
    const auto found = replacements.find(static_cast<int>(index));
    lines.push_back(found == replacements.end() ? source.lines[index].text : "");
    if (found == replacements.end()) continue;
    for (const Piece& piece : found->second) lines.push_back(piece.text);
  }
  return source_of(lines, source.form);
}

std::string statements_of(const Source& source) {
  std::string text;
  const ScannedFile file = scan(source);
  for (const ScannedStatement& statement : file.statements) {
    for (const Token& token : statement.tokens) text += token.text;
    text += ';';
  }
  return text;
}

// Replaces random runs of tokens after the second of each statement, which keeps its kind.
void expect_random_edits_to_hold(const Source& source) {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): seeded on purpose.
  const ScannedFile file = scan(source);
  for (int round = 0; round < 300; ++round) {
    Edits edits;
    std::string expected;
    for (const ScannedStatement& statement : file.statements) {
      const std::vector<Token>& tokens = statement.tokens;
      for (size_t at = 0; at < tokens.size(); ++at) {
        if (at < 2 || random() % 3 != 0) {
          expected += tokens[at].text;
          continue;
        }
        const size_t first = std::exchange(at, std::min(at + random() % 3, tokens.size() - 1));
        edits.push_back(
            {{tokens[first].span.begin, tokens[at].span.end}, random() % 2 ? "+q+" : ""});
        expected += edits.back().text;
      }
      expected += ';';
    }
    ASSERT_EQ(statements_of(spliced(source, edits)), expected) << "round " << round;
  }
}

TEST(Splice, FreeFormReadsAsEdited) {
  expect_random_edits_to_hold(source_of({"a = b + & ! one", "", "c * d &", "  - e; f = g - h &",
                                         "  & + i ! two", "!$ j = k + &", "!$   l", "10 m = n"}));
}

TEST(Splice, FixedFormReadsAsEdited) {
  expect_random_edits_to_hold(
      source_of({"      a = b + ! one", "c     two", "     1c * d", "     2  - e; f = g - h",
                 "!$    j = k +", "!$   &  l", "10    m = n"},
                SourceForm::Fixed));
}

TEST(Splice, AnEditAtTheStartOfAFixedFormStatementDoesNotContinueTheOneBefore) {
  const Source source = source_of({"      a = b", "      c = d"}, SourceForm::Fixed);
  EXPECT_EQ(statements_of(spliced(source, {{{{1, 6}, {1, 6}}, "x = y; "}})), "a=b;x=y;c=d;");
}

TEST(Splice, KeptTextKeepsItsColumn) {
  const Source source = source_of({"x = foot(y) + z"});
  const std::vector<Piece> pieces =
      splice(source, scan(source), {{{{0, 4}, {0, 8}}, "0.3*"}}).at(0);
  ASSERT_EQ(pieces.size(), 3U);
  EXPECT_TRUE(pieces[1].is_new);
  EXPECT_EQ(pieces[1].column, 4);
  EXPECT_EQ(pieces[2].column + pieces[2].text.find('z'), 14U);
}

TEST(Splice, OverlappingEditsAreRefused) {
  const Source source = source_of({"x = y + z"});
  EXPECT_THROW(splice(source, scan(source), {{{{0, 0}, {0, 5}}, ""}, {{{0, 4}, {0, 7}}, ""}}),
               std::invalid_argument);
}

}  // namespace
}  // namespace gfunits
