#include "plugin/native/native.h"

#include <algorithm>
#include <utility>

#include "plugin/native/generics/ambiguity.h"
#include "plugin/native/generics/candidates.h"
#include "plugin/native/generics/unlike_results.h"
#include "plugin/native/lowering/converted_values.h"
#include "plugin/native/lowering/generic_interfaces.h"
#include "plugin/native/lowering/generic_references.h"
#include "plugin/native/lowering/rejection.h"
#include "plugin/native/lowering/standard_form.h"
#include "plugin/native/meaning/abstract_units.h"
#include "plugin/native/syntax/association.h"
#include "plugin/native/syntax/native_statements.h"
#include "plugin/scan/characters.h"
#include "unitcore/catalogue_data.h"

namespace gfunits {
namespace {

using native::Definition;
using native::Named;

bool is_concrete(const Definition& unit) {
  return !unit.is_abstract && !unit.is_faulty && !unit.key.empty();
}

}  // namespace

struct NativeSyntax::Stages {
  Stages(const Source& source, const ScannedFile& scanned, const Options& options,
         native::FrontEnd& front_end, UnitTable& table, Facts& facts, Findings& findings)
      : outline(scanned),
        units(front_end, facts, table),
        parsed({source, scanned.statements, scanned, outline, options, front_end, units, facts,
                findings}) {}

  // Blames the current statement for the errors that gfortran has found since the last call.
  void note_parse_errors() {
    const int count = parsed.front_end.error_count();
    if (count > known_errors) unparsed_statements.insert(current_statement);
    known_errors = count;
  }

  const native::Outline outline;
  native::UnitLookup units;

  native::NativeFile parsed;
  int current_statement = 0;
  int known_errors = 0;
  std::set<int> unparsed_statements;

  native::Bindings bindings;
  native::NamedInDirectives named_in_directives;
  std::map<const native::Region*, std::vector<NativeName>> accessible_names;

  native::GenericSets generic_sets;
  native::UnlikeResults unlike_results{parsed, generic_sets};
  native::IntrinsicEntities intrinsics;

  native::OutputEdits edits;
  std::set<int> exempt_statements;
};

NativeSyntax::NativeSyntax(const Source& source, const ScannedFile& file, const Options& options,
                           native::FrontEnd& front_end, UnitTable& units, Facts& facts,
                           Findings& findings)
    : stages_(std::make_unique<Stages>(source, file, options, front_end, units, facts, findings)) {}

NativeSyntax::~NativeSyntax() = default;

NativeRewrite NativeSyntax::before_statement(int statement) {
  stages_->note_parse_errors();
  stages_->current_statement = statement;
  return native::read_statement(stages_->parsed, statement);
}

void NativeSyntax::before_resolution() {
  const native::NativeFile& parsed = stages_->parsed;
  const native::Region& unit = *parsed.outline.region_of(stages_->current_statement).top;
  if (parsed.native_units.count(&unit) != 0) {
    native::set_clashes_apart(parsed, unit, stages_->generic_sets);
    native::export_native_syntax(parsed, unit, stages_->generic_sets.set_apart[&unit]);
    stages_->unlike_results.before_resolution(unit);
  }
  parsed.front_end.forget_scopes();
  stages_->units.definitions.record_rosters();
}

Edits NativeSyntax::edits_for_rejected_source(Edits rewrites) {
  stages_->note_parse_errors();
  return native::lower_rejected_source(stages_->parsed, stages_->generic_sets,
                                       stages_->unparsed_statements, std::move(rewrites));
}

void NativeSyntax::bind(Program& program, Annotations& annotations) {
  const native::NativeFile& parsed = stages_->parsed;
  stages_->bindings = native::bind_units(parsed, program, annotations);
  native::check_abstract_units(parsed, stages_->bindings, annotations);
  native::drop_plain_clashes(parsed, annotations, stages_->generic_sets);
  native::find_candidates(parsed, stages_->generic_sets, program, stages_->intrinsics);
  stages_->unlike_results.before_check(program);
}

std::optional<UnitId> NativeSyntax::find_unit(const Scope& scope, std::string_view name) {
  const native::NativeFile& parsed = stages_->parsed;
  if (parsed.native_units.empty()) return std::nullopt;
  const std::optional<Named> unit =
      native::find_unit_in(parsed, stages_->bindings, scope, lower_case(name));
  if (!unit || !is_concrete(*unit->unit)) return std::nullopt;
  const int opening = statement_at(parsed.scanned, scope.span.begin);
  stages_->named_in_directives[{opening, std::string(name)}] = unit->unit;
  return stages_->units.intern(*unit);
}

std::vector<NativeName> NativeSyntax::accessible_at(int statement) {
  const native::Region* region = &stages_->outline.region_of(statement);
  std::vector<NativeName>& names = stages_->accessible_names[region];
  for (const Named& unit : std::exchange(stages_->parsed.accessible_units[region], {})) {
    if (is_concrete(*unit.unit)) names.push_back(describe(stages_->units.intern(unit)));
  }
  return names;
}

std::vector<NativeName> NativeSyntax::defined_beside(UnitId unit) {
  native::UnitLookup& units = stages_->units;
  std::vector<NativeName> names;
  for (const Definition* other : units.definitions.beside(units.table[unit].native_key)) {
    if (is_concrete(*other)) names.push_back(describe(units.intern({other, other->name})));
  }
  return names;
}

NativeName NativeSyntax::describe(UnitId unit) {
  const NamedUnit& named = stages_->units.table[unit];
  const Definition* definition = stages_->units.definitions.find(named.native_key);
  const std::vector<NamedPower>& dimensions = named.meaning.dimensions();
  return {unit, definition && definition->runs_backwards,
          std::all_of(dimensions.begin(), dimensions.end(), [](const NamedPower& power) {
            return std::count(kBaseSymbols.begin(), kBaseSymbols.end(), power.name) != 0;
          })};
}

Edits NativeSyntax::lower(const Solution& solution) {
  const native::NativeFile& parsed = stages_->parsed;
  const native::GenericSets& sets = stages_->generic_sets;
  const Program& program = *stages_->bindings.program;
  stages_->unlike_results.after_check(program, solution);
  native::OutputEdits& edits = stages_->edits = parsed.edits;
  native::check_ambiguity(parsed, program, sets, solution);
  std::set<std::string> aliases = native::redirect_calls(parsed, program, sets, solution, edits);
  aliases.insert(parsed.called_unit_generics.begin(), parsed.called_unit_generics.end());
  stages_->exempt_statements = native::lower_values(parsed, stages_->bindings, solution, edits);
  native::lower_generic_sets(parsed, sets, edits);
  native::lower_uses(parsed, aliases, edits);
  return edits.compilation;
}

StandardForm NativeSyntax::standard_form() const {
  StandardForm form{stages_->edits.standard_form, {}, {}};
  native::complete_standard_form(stages_->parsed, stages_->bindings, stages_->named_in_directives,
                                 stages_->exempt_statements, form);
  return form;
}

}  // namespace gfunits
