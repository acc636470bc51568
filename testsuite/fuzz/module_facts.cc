// Module files: the gzip members, the lines of facts, and the aliases and units in them.
#include <string>

#include "plugin/annotate/aliases.h"
#include "plugin/facts/module_file.h"
#include "testsuite/fuzz/target.h"

namespace gfunits {
namespace {

Facts facts_of(const std::string& stored) {
  return Facts([stored](const std::string&) { return stored; });
}

void decode_every_word(std::string_view text, UnitTable& units) {
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(" \t\n"));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    units.decode(word);
  }
}

void read_facts(const std::string& stored) {
  Facts facts = facts_of(stored);
  if (facts.load("m")) return;
  Program program;
  Scope& module = program.scopes.emplace_back();
  module.name = "m";
  const std::string written = facts.stored_form(module);
  Facts again = facts_of(written);
  fuzz::require(!again.load("m") && again.stored_form(module) == written, "facts read back");

  UnitTable units;
  decode_every_word(stored, units);
  Scope& user = program.scopes.emplace_back();
  user.used_modules = {"m"};
  program.units = {&user};
  Aliases(program, units, facts).find(&user, "speed");
}

}  // namespace
}  // namespace gfunits

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes = gfunits::fuzz::text_of(data, size);
  gfunits::source_of_module(bytes);
  gfunits::read_facts(gfunits::extract_facts(bytes).value_or(std::string(bytes)));
  return 0;
}
