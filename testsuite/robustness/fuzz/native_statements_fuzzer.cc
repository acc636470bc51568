// Takes any bytes through the reading, binding and lowering of native syntax.
#include "plugin/analysis/splice.h"
#include "plugin/native/native.h"
#include "plugin/scan/characters.h"
#include "testsuite/robustness/fuzz/annotated_source.h"

namespace gfunits::fuzz {
namespace {

// In place of gfortran: one scope, which learns its constants from the text that it is given.
class OneScope final : public native::FrontEnd {
 public:
  void learn(const std::string& text) {
    const size_t colons = text.find("parameter");
    size_t at = colons == std::string::npos ? colons : text.find(":: ", colons);
    while (at != std::string::npos) {
      const size_t equals = text.find(" = '", at);
      if (equals == std::string::npos) return;
      const size_t start = text.rfind(' ', equals - 1) + 1;
      at = text.find('\'', equals + 4);
      constants_[lower_case(text.substr(start, equals - start))] =
          text.substr(equals + 4, at - equals - 4);
    }
  }

  std::optional<native::Symbol> look_up(std::string_view name) override {
    const auto found = constants_.find(name);
    if (found == constants_.end()) return std::nullopt;
    native::Symbol symbol;
    symbol.is_local = symbol.is_declared = true;
    symbol.text = found->second;
    return symbol;
  }
  std::optional<native::Symbol> look_up_in_host(std::string_view name) override {
    return look_up(name);
  }
  std::vector<std::string> character_constants() override { return {}; }
  bool has_implicit_none() override { return true; }
  std::optional<native::Constant> evaluate(const std::string& expression) override {
    const std::optional<Rational> value = Rational::parse(expression);
    return value ? std::optional(native::Constant{*value, value->is_integer()}) : std::nullopt;
  }
  std::optional<Type> type_of(const std::string& /*expression*/) override { return Type::Integer; }
  std::vector<native::RealKind> real_kinds() override { return {{4, 24, -125, 128}}; }
  void note_scope(int /*statement*/) override {}
  void forget_scopes() override {}
  void admit_generics(const native::SetApartAt& /*set_apart*/,
                      const std::function<void(native::Generic&)>& /*settle*/) override {}
  void tolerate_errors(int /*line_number*/) override {}
  const Entity* entity_of(native::SymbolHandle /*symbol*/) override { return nullptr; }

 private:
  std::map<std::string, std::string, std::less<>> constants_;
};

void lower_any(std::string_view text) {
  const Source source = source_of(text);
  const ScannedFile file = scan(source);
  const Options options;
  OneScope front_end;
  Facts facts(nullptr);
  UnitTable units;
  Findings findings;
  NativeSyntax native(source, file, options, front_end, units, facts, findings);
  Edits rewrites;
  for (int index = 0; index < static_cast<int>(file.statements.size()); ++index) {
    for (const Edit& edit : native.before_statement(index).edits) {
      front_end.learn(edit.text);
      rewrites.push_back(edit);
    }
  }
  if (!file.statements.empty()) native.before_resolution();
  splice(source, file, rewrites);  // It throws if edits overlap.

  Program program;
  declare_every_name(file, program);
  Annotations annotations;
  native.bind(program, annotations);
  const Edits edits = native.lower({});
  if (findings.empty()) splice(source, file, edits);
  for (const Finding& finding : findings) {
    require(finding.where.known() && !finding.message.empty(), "a finding says what and where");
  }
}

}  // namespace
}  // namespace gfunits::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  gfunits::fuzz::lower_any(gfunits::fuzz::text_of(data, size));
  return 0;
}
