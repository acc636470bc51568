#include "plugin/native/syntax/native_statements.h"

#include "plugin/model/word_lists.h"
#include "plugin/native/syntax/association.h"
#include "plugin/native/syntax/definition_statements.h"
#include "plugin/native/syntax/name_conflicts.h"
#include "plugin/native/syntax/references.h"
#include "plugin/native/syntax/unit_declarations.h"
#include "plugin/native/syntax/unit_parameters.h"

namespace gfunits::native {
namespace {

// In free form gfortran lets a keyword run into a name, but `units` is a mistake, not `unit s`.
bool has_whole_keyword(const NativeFile& file, const ScannedStatement& statement) {
  const Tokens all(statement);
  return file.source.form == SourceForm::Fixed || all[1].kind != Token::Kind::Name ||
         !(all[0].span.end == all[1].span.begin);
}

// Reads a statement that only native syntax has. Returns false for any other.
bool read_unit_statements(NativeFile& file, int index, Edits& edits) {
  const ScannedStatement& statement = file.statements[index];
  if (!has_whole_keyword(file, statement) || statement.keyword_token != 0) return false;
  if (statement.keyword == "unit" && Tokens(statement)[1].is("(")) {
    read_unit_statement(file, index, edits);
  } else if (defines_unit_parameters(file, index)) {
    edits = read_unit_parameters(file, index);
  } else if (statement.keyword == "unit") {
    edits = read_definition_statement(file, index);
  } else if (is_among(statement.keyword, "abstract excludearithmetic exclude_arithmetic")) {
    edits = read_unit_attribute_statement(file, index);
  } else {
    return false;
  }
  return true;
}

void read_standard_statement(NativeFile& file, int index, Edits& edits) {
  const ScannedStatement& statement = file.statements[index];
  const std::string_view keyword = statement.keyword;
  if (statement.kind == ScannedStatement::Kind::TypeDeclaration) {
    inherit_unit_parameters(file, index);
    if (!read_bindings_by_name(file, index, edits)) read_type_declaration(file, index, edits);
  } else if (keyword == "endtype") {
    file.units.type_parameters.clear();
  } else if (keyword == "function" || keyword == "subroutine") {
    read_prefix(file, index, edits);
  } else if (keyword == "contains" || keyword == "end" || keyword == "endfunction") {
    read_expression_in_prefix(file, index);
  } else if (keyword == "submodule") {
    read_submodule(file, index, edits);
  } else if (keyword == "interface" || keyword == "endinterface") {
    read_interface_statement(file, index, edits);
  } else if (file.is_native(index) && is_attribute_statement(statement)) {
    read_attribute_statement(file, index, edits);
  } else if (keyword == "generic") {
    file.front_end.note_scope(index);
  } else if (keyword == "intrinsic" || keyword == "import" || keyword == "public" ||
             keyword == "private") {
    read_name_list(file, index, edits);
  }
}

void note_accessible_units(NativeFile& file, int index) {
  std::vector<Named>& units = file.accessible_units[&file.outline.region_of(index)];
  if (!units.empty()) return;
  for (const std::string& name : file.front_end.character_constants()) {
    if (std::optional<Named> unit = file.units.find(name)) units.push_back(std::move(*unit));
  }
  const std::optional<Symbol> radian = file.front_end.look_up("radian");
  if (!radian || !radian->is_declared)
    units.push_back(file.units.intrinsic("radian").value_or(Named{}));
}

NativeRewrite read_by_keyword(NativeFile& file, int statement) {
  const ScannedStatement& scanned = file.statements[statement];
  NativeRewrite rewrite;
  if (scanned.keyword == "!gcc$") return rewrite;
  if (scanned.keyword == "use") {
    read_use(file, statement, rewrite.edits);
    return rewrite;
  }
  settle_uses(file);
  if (read_unit_statements(file, statement, rewrite.edits)) return rewrite;
  check_opening_name(file, statement);
  read_standard_statement(file, statement, rewrite.edits);
  if (file.is_native(statement)) check_listed_names(file, statement, rewrite.edits);
  if (file.faulty_statements.count(statement) == 0) read_references(file, statement, rewrite);
  if (file.is_native(statement) &&
      (scanned.keyword == "read" || scanned.action_keyword == "read")) {
    note_accessible_units(file, statement);
  }
  return rewrite;
}

}  // namespace

NativeRewrite read_statement(NativeFile& file, int statement) {
  NativeRewrite rewrite = read_by_keyword(file, statement);
  if (file.is_native(statement)) announce_internal_procedures(file, statement, rewrite.edits);
  return rewrite;
}

}  // namespace gfunits::native
