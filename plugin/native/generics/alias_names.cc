#include "plugin/native/generics/alias_names.h"

#include <array>
#include <cstdint>
#include <utility>

#include "plugin/native/front_end.h"
#include "plugin/scan/characters.h"

namespace gfunits::native {
namespace {

constexpr size_t kLetters = 6;
constexpr std::string_view kPlaceholder = "placeholder_for_generic";

// Letters alone, as a defined operator admits nothing else. The hash is FNV-1a.
std::string tag_of(const std::string& text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  std::string tag;
  for (size_t count = 0; count < kLetters; ++count, hash /= 26)
    tag += static_cast<char>('a' + hash % 26);
  return tag;
}

std::string tagged(std::string_view name, const std::string& identity) {
  constexpr size_t kLongestStem = 48;
  return std::string(name.substr(0, kLongestStem)) + "_by_unit_" + tag_of(identity);
}

}  // namespace

std::string alias_of_specific(std::string_view generic, std::string_view key) {
  return tagged(name_in_key(std::string(key)), std::string(generic).append(" ").append(key));
}

std::string alias_of_unit(const Definition& unit) {
  return tagged(name_in_key(unit.key), unit.key);
}

std::string alias_of_binding(std::string_view generic, std::string_view binding) {
  const std::string identity = std::string(generic).append(" ").append(binding);
  if (!is_operator(generic) || generic == "=") return tagged(binding, identity);
  return ".byunit" + tag_of(identity) + ".";
}

std::string placeholder_of(std::string_view generic, std::string_view program_unit) {
  return tagged(kPlaceholder, std::string(generic).append(" ").append(program_unit));
}

bool is_placeholder(std::string_view name) {
  return name.substr(0, name.rfind("_by_unit_")) == kPlaceholder && name != kPlaceholder;
}

size_t find_added_name(std::string_view text, size_t start) {
  // Both forms have a "y", which is rare in a module file and so quick to find.
  for (size_t at = text.find('y', start); at != std::string_view::npos;
       at = text.find('y', at + 1)) {
    for (const std::string_view mark : {"_by_unit_", "'byunit"}) {
      if (at < 2 || text.compare(at - 2, mark.size(), mark) != 0) continue;
      const size_t tag = at - 2 + mark.size();
      if (text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", tag) == tag + kLetters &&
          text[tag + kLetters] == '\'') {
        return tag + kLetters;
      }
    }
  }
  return std::string_view::npos;
}

bool is_operator(std::string_view generic) { return !is_letter(byte_at(generic, 0)); }

std::string_view usual_spelling(std::string_view op) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kRelations = {
      {{".eq.", "=="},
       {".ne.", "/="},
       {".lt.", "<"},
       {".le.", "<="},
       {".gt.", ">"},
       {".ge.", ">="}}};
  for (const auto& [dotted, symbol] : kRelations) {
    if (op == dotted) return symbol;
  }
  return op;
}

std::string as_specification(const std::string& identifier) {
  if (identifier == "=") return "assignment(=)";
  return is_operator(identifier) ? "operator(" + identifier + ")" : identifier;
}

std::string identifier_in(Tokens specification) {
  if (specification.size() <= 1) return std::string(specification.front().text);
  return std::string(usual_spelling(specification[2].text));
}

}  // namespace gfunits::native
