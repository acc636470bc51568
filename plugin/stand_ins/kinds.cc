#include "plugin/stand_ins/kinds.h"

#include <algorithm>
#include <string>

#include "plugin/model/word_lists.h"
#include "plugin/scan/tokens.h"

namespace gfunits::stand_ins {
namespace {

constexpr std::string_view kSingleReals = "r4 real4 real32 sp single sngl float";
constexpr std::string_view kDoubleReals = "r8 real8 real64 dp double dbl wp";
constexpr std::string_view kQuadrupleReals = "r16 real16 real128 qp quad";
constexpr std::string_view kShortIntegers = "i2 int16 short";
constexpr std::string_view kDefaultIntegers = "i4 int4 int32 l4";
constexpr std::string_view kLongIntegers = "i8 int8 int64 long l8";

bool has_part(std::string_view name, std::string_view words) {
  const std::vector<std::string_view> parts = split(name, '_');
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return is_among(part, words); });
}

std::optional<int> size_in(std::string_view name) {
  if (has_part(name, kShortIntegers)) return 2;
  if (has_part(name, kSingleReals) || has_part(name, kDefaultIntegers)) return 4;
  if (has_part(name, kDoubleReals) || has_part(name, kLongIntegers)) return 8;
  if (has_part(name, kQuadrupleReals)) return 16;
  return std::nullopt;
}

}  // namespace

std::string_view kind_suffix_of(const Token& token) {
  const bool is_number = token.kind == Token::Kind::Integer || token.kind == Token::Kind::Real;
  const size_t underscore = is_number ? token.text.find('_') : std::string_view::npos;
  if (underscore == std::string_view::npos) return {};
  const std::string_view suffix = token.text.substr(underscore + 1);
  return digits_value(suffix) == 0 ? suffix : std::string_view();
}

Kinds::Kinds(const ScannedFile& file) {
  for (const ScannedStatement& statement : file.statements) {
    const Tokens tokens(statement);
    const bool declares = statement.kind == ScannedStatement::Kind::TypeDeclaration ||
                          statement.keyword == "function" || statement.keyword == "implicit";
    for (int at = 0; at < tokens.size(); ++at) {
      if (const std::string_view suffix = kind_suffix_of(tokens[at]); !suffix.empty())
        is_for_reals_[suffix] |= tokens[at].kind == Token::Kind::Real;
      if (is_among(tokens[at].text, "type class extends") && tokens.inside(at + 1).is_name())
        types_.insert(tokens[at + 2].text);
      // After `::`, `real(n)` is a conversion.
      if (!declares || at > tokens.find("::") ||
          !is_among(tokens[at].text, "real complex integer logical"))
        continue;
      const Tokens selector = tokens.inside(at + 1).without_keyword();
      if (selector.is_name())
        is_for_reals_[selector[0].text] |= is_among(tokens[at].text, "real complex");
    }
  }
}

std::optional<int> Kinds::guess(std::string_view name, std::string_view source_name) const {
  const auto use = is_for_reals_.find(name);
  const bool is_named_as_kind = name.find("kind") != std::string_view::npos ||
                                is_among(name, "r4 r8 r16 i4 i8 wp real32 real64");
  if (use == is_for_reals_.end() && (!is_named_as_kind || types_.count(name) != 0))
    return std::nullopt;
  const bool is_for_reals =
      use != is_for_reals_.end() ? use->second : !has_part(name, "int integer in io log logical");
  const int size = size_in(source_name).value_or(size_in(name).value_or(is_for_reals ? 8 : 4));
  return is_for_reals ? std::max(size, 4) : std::min(size, 8);
}

}  // namespace gfunits::stand_ins
