#include "plugin/native/native.h"

#include <algorithm>
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/native/abstract_units.h"
#include "plugin/native/ambiguity.h"
#include "plugin/native/association.h"
#include "plugin/native/binding.h"
#include "plugin/native/declarations.h"
#include "plugin/native/definition_statements.h"
#include "plugin/native/generic_calls.h"
#include "plugin/native/generic_sets.h"
#include "plugin/native/lowering.h"
#include "plugin/native/namesakes.h"
#include "plugin/native/references.h"
#include "plugin/native/rejection.h"
#include "plugin/native/shipped.h"
#include "plugin/native/standard_form.h"
#include "plugin/scan/characters.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {
namespace {

using native::Definition;
using native::Named;
using native::State;
using native::Tokens;

// In free form gfortran lets a keyword run into a name, but `units` is a mistake, not `unit s`.
bool has_whole_keyword(const State& state, const ScannedStatement& statement) {
  const Tokens all = Tokens::all(statement);
  return state.source.form == SourceForm::Fixed || all.at(1).kind != Token::Kind::Name ||
         !(all.at(0).span.end == all.at(1).span.begin);
}

// Reads a statement that only native syntax has. Returns false for any other.
bool read_unit_statements(State& state, int index, Edits& edits) {
  const ScannedStatement& statement = state.file.statements[index];
  if (!has_whole_keyword(state, statement) || statement.keyword_token != 0) return false;
  if (statement.keyword == "unit" && Tokens::all(statement).at(1).is("(")) {
    native::read_unit_statement(state, index, edits);
  } else if (statement.keyword == "unit") {
    edits = native::read_definition_statement(state, index);
  } else if (is_among(statement.keyword, "abstract excludearithmetic exclude_arithmetic")) {
    edits = native::read_unit_attribute_statement(state, index);
  } else {
    return false;
  }
  return true;
}

void read_standard_statement(State& state, int index, Edits& edits) {
  const ScannedStatement& statement = state.file.statements[index];
  const std::string_view keyword = statement.keyword;
  if (statement.kind == ScannedStatement::Kind::TypeDeclaration) {
    native::read_type_declaration(state, index, edits);
  } else if (keyword == "function" || keyword == "subroutine") {
    native::read_prefix(state, index, edits);
  } else if (keyword == "submodule") {
    native::read_submodule(state, index);
  } else if (keyword == "interface" || keyword == "endinterface") {
    native::read_interface_statement(state, index, edits);
  } else if (state.is_native(index) && native::is_attribute_statement(statement)) {
    native::read_attribute_statement(state, index, edits);
  } else if (keyword == "generic") {
    state.front_end.note_scope(index);
  } else if (keyword == "intrinsic" || keyword == "import" || keyword == "public" ||
             keyword == "private") {
    native::read_name_list(state, index, edits);
  }
}

void note_accessible_units(State& state, int index) {
  std::vector<Named>& units = state.accessible_units[&state.outline.region_of(index)];
  if (!units.empty()) return;
  for (const std::string& name : state.front_end.character_constants()) {
    if (std::optional<Named> unit = state.find_unit(name)) units.push_back(std::move(*unit));
  }
  const std::optional<native::Symbol> radian = state.front_end.look_up("radian");
  if (!radian || !radian->is_declared)
    units.push_back(state.intrinsic_unit("radian").value_or(Named{}));
}

NativeRewrite read_statement(State& state, int statement) {
  const ScannedStatement& scanned = state.file.statements[statement];
  NativeRewrite rewrite;
  if (scanned.keyword == "!gcc$") return rewrite;
  if (scanned.keyword == "use") {
    native::read_use(state, statement, rewrite.edits);
    return rewrite;
  }
  native::settle_uses(state);
  if (read_unit_statements(state, statement, rewrite.edits)) return rewrite;
  native::check_opening_name(state, statement);
  read_standard_statement(state, statement, rewrite.edits);
  if (state.is_native(statement)) native::check_listed_names(state, statement, rewrite.edits);
  if (state.faulty_statements.count(statement) == 0)
    native::read_references(state, statement, rewrite);
  if (state.is_native(statement) &&
      (scanned.keyword == "read" || scanned.action_keyword == "read")) {
    note_accessible_units(state, statement);
  }
  return rewrite;
}

bool is_concrete(const Definition& unit) {
  return !unit.is_abstract && !unit.is_faulty && !unit.key.empty();
}

}  // namespace

bool exports_native_syntax(const Facts& facts, const std::string& module) {
  return native::is_shipped_module(module) || facts.find(native::native_key_of(module)) != nullptr;
}

NativeSyntax::NativeSyntax(const Source& source, const ScannedFile& file, const Options& options,
                           native::FrontEnd& front_end, UnitTable& units, Facts& facts,
                           Findings& findings)
    : state_(std::make_unique<State>(source, file, options, front_end, units, facts, findings)) {}

NativeSyntax::~NativeSyntax() = default;

NativeRewrite NativeSyntax::before_statement(int statement) {
  State& state = *state_;
  native::note_parse_errors(state);
  state.current_statement = statement;
  NativeRewrite rewrite = read_statement(state, statement);
  if (state.is_native(statement))
    native::announce_internal_procedures(state, statement, rewrite.edits);
  return rewrite;
}

void NativeSyntax::before_resolution() {
  State& state = *state_;
  const native::Region& unit = *state.outline.region_of(state.current_statement).top;
  if (state.native_units.count(&unit) != 0) native::set_clashes_apart(state, unit);
  state.front_end.forget_scopes();
  state.definitions.record_rosters();
  native::export_native_syntax(state, unit);
}

Edits NativeSyntax::edits_for_rejected_source(Edits rewrites) {
  native::note_parse_errors(*state_);
  return native::lower_rejected_source(*state_, std::move(rewrites));
}

void NativeSyntax::bind(Program& program, Annotations& annotations) {
  State& state = *state_;
  state.program = &program;
  state.annotations = &annotations;
  native::bind_units(state, program, annotations);
  native::check_abstract_units(state, annotations);
  native::drop_plain_clashes(state);
  native::find_candidates(state, program);
}

std::optional<UnitId> NativeSyntax::find_unit(const Scope& scope, std::string_view name) {
  if (state_->native_units.empty()) return std::nullopt;
  const std::optional<Named> unit = state_->find_unit(scope, lower_case(name));
  if (!unit || !is_concrete(*unit->unit)) return std::nullopt;
  const int opening = native::statement_at(state_->file, scope.span.begin);
  state_->named_in_directives[{opening, std::string(name)}] = unit->unit;
  return state_->intern(*unit);
}

std::vector<NativeName> NativeSyntax::accessible_at(int statement) {
  const native::Region* region = &state_->outline.region_of(statement);
  std::vector<NativeName>& names = state_->accessible_names[region];
  for (const Named& unit : std::exchange(state_->accessible_units[region], {})) {
    if (is_concrete(*unit.unit)) names.push_back(describe(state_->intern(unit)));
  }
  return names;
}

std::vector<NativeName> NativeSyntax::defined_beside(UnitId unit) {
  std::vector<NativeName> names;
  for (const Definition* other : state_->definitions.beside(state_->units[unit].native_key)) {
    if (is_concrete(*other)) names.push_back(describe(state_->intern({other, other->name})));
  }
  return names;
}

NativeName NativeSyntax::describe(UnitId unit) {
  const NamedUnit& named = state_->units[unit];
  const Definition* definition = state_->definitions.find(named.native_key);
  const std::vector<NamedPower>& dimensions = named.meaning.dimensions();
  return {unit, definition && definition->runs_backwards,
          std::all_of(dimensions.begin(), dimensions.end(), [](const NamedPower& power) {
            return std::count(kBaseSymbols.begin(), kBaseSymbols.end(), power.name) != 0;
          })};
}

Edits NativeSyntax::lower(const Solution& solution) {
  State& state = *state_;
  native::check_ambiguity(state, solution);
  std::set<std::string> aliases = native::redirect_calls(state, solution);
  aliases.merge(state.called_unit_generics);
  native::lower_values(state, solution);
  native::lower_generic_sets(state);
  native::lower_uses(state, aliases);
  return state.edits.compilation;
}

StandardForm NativeSyntax::standard_form() const { return native::to_standard_form(*state_); }

}  // namespace gfunits
