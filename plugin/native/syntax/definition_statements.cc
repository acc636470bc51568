#include "plugin/native/syntax/definition_statements.h"

#include <algorithm>
#include <utility>

#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/shipped/shipped.h"
#include "plugin/native/syntax/derivation.h"

namespace gfunits::native {
namespace {

constexpr std::string_view kAbstract = "ABSTRACT";
constexpr std::string_view kExclude = "EXCLUDE_ARITHMETIC";
constexpr std::string_view kAccess = "accessibility";
constexpr size_t kLongestName = 63;

std::string_view attribute_named(std::string_view word) {
  if (word == "abstract") return kAbstract;
  if (word == "exclude_arithmetic" || word == "excludearithmetic") return kExclude;
  return word == "public" || word == "private" ? kAccess : "";
}

std::string word_of(Tokens item) {
  std::string word;
  for (int at = 0; at < item.size(); ++at) word += item[at].text;
  return word;
}

std::vector<Tokens> attributes_of(const ScannedStatement& definition) {
  const Tokens all(definition);
  if (!all[1].is(",") || !all.has("::")) return {};
  return all.before(all.find("::")).from(2).items();
}

// What the statements of a scope say of one name, wherever they stand.
struct Mentions {
  bool is_defined = false;
  bool by_definition = false;  // The definition gives the attribute.
  int first_statement = -1;    // The first attribute statement that gives it.
};

Mentions find_mentions(const NativeFile& file, int statement, std::string_view name,
                       std::string_view attribute) {
  Mentions mentions;
  for (const int index : file.outline.region_of(statement).statements_that_list(name)) {
    const ScannedStatement& other = file.statements[index];
    if (other.keyword == "unit") {
      mentions.is_defined = true;
      for (const Tokens item : attributes_of(other)) {
        if (attribute_named(word_of(item)) == attribute) mentions.by_definition = true;
      }
    } else if (mentions.first_statement < 0 && attribute_given_by(other) == attribute) {
      mentions.first_statement = index;
    }
  }
  return mentions;
}

void report_repeat(NativeFile& file, Span where, std::string_view attribute,
                   std::string_view name) {
  file.error(Code::C502, where,
             std::string(attribute) + " is specified more than once for the unit " + quoted(name));
}

class DefinitionReader {
 public:
  DefinitionReader(NativeFile& file, int index)
      : file_(file),
        index_(index),
        statement_(file.statements[index]),
        region_(file.outline.region_of(index)),
        first_(file.units.defined.size()),
        first_constant_(file.factor_constants.size()) {}

  Edits read() {
    if (&region_.scope() != &region_) {
      file_.error(Code::UnitSyntax, statement_.span,
                  "a unit cannot be defined inside a type definition or between interface bodies, "
                  "except for an abstract one that is a parameter of the type");
    } else if (follows_specification_part()) {
      file_.error(Code::UnitSyntax, statement_.span,
                  "a unit must be defined in the specification part, before the executable "
                  "statements and CONTAINS");
    } else if (list_of(statement_).empty()) {
      file_.error(Code::UnitSyntax, statement_.span, "expected the name of a unit to define");
    } else {
      read_attributes();
      for (const Tokens item : list_of(statement_).items()) read_item(item);
    }
    file_.edits.standard_form.push_back(delete_statement(statement_));
    file_.edits.compilation.push_back(region_.is_module() ? as_constants(false) : leftover());
    return {as_constants(true)};
  }

 private:
  [[nodiscard]] bool follows_specification_part() const {
    const std::vector<int>& own = region_.statements;
    const auto place = std::lower_bound(own.begin(), own.end(), index_);
    if (place == own.begin()) return false;
    const ScannedStatement& before = file_.statements[*(place - 1)];
    // With parentheses, an assignment may be a statement function.
    if (before.kind == ScannedStatement::Kind::Assignment) return !Tokens(before)[1].is("(");
    return before.keyword == "contains" ||
           (before.kind == ScannedStatement::Kind::Executable && before.keyword != "block");
  }

  void read_attributes() {
    for (const Tokens item : attributes_of(statement_)) {
      const std::string word = word_of(item);
      const std::string_view attribute = attribute_named(word);
      if (attribute.empty()) {
        file_.error(Code::UnitSyntax, item.span(),
                    quoted(item.text()) + " is no attribute of a unit; those are ABSTRACT, " +
                        "EXCLUDE_ARITHMETIC, PUBLIC and PRIVATE");
      } else if (!attributes_.insert(attribute).second) {
        report_repeat(file_, item.span(), attribute, list_of(statement_).front().spelling);
      } else if (attribute == kAccess && region_.kind != Region::Kind::Module) {
        file_.error(Code::UnitSyntax, item.span(),
                    "a unit can be PUBLIC or PRIVATE only in the specification part of a module");
      } else if (attribute == kAccess) {
        access_ = ", " + word;
      }
    }
  }

  void read_item(Tokens item) {
    const Token& name = item.front();
    const bool has_expression = item[1].is("=");
    if (name.kind != Token::Kind::Name) {
      return file_.error(Code::UnitSyntax, item.span(), "expected the name of a unit to define");
    }
    if (name.text.size() > kLongestName) {
      return file_.error(Code::UnitSyntax, name.span,
                         "the name of a unit has at most 63 characters");
    }
    if (!is_free(name)) return;
    if (is_shipped_module(region_.name)) {
      const Definition* shipped = file_.units.definitions.find(region_.name + "::" + word_of(item));
      if (shipped) return file_.units.defined.push_back({index_, shipped});
    }

    Definition unit{file_.units.key_prefix(region_) + std::string(name.text),
                    std::string(name.spelling)};
    unit.meaning = unit.atomic_form = Unit::base(unit.key);
    unit.is_abstract = has_attribute(name, kAbstract);
    unit.excludes_arithmetic = has_attribute(name, kExclude);
    if (has_expression) {
      read_expression(item, unit);
    } else if (item.size() > 1) {
      unit.is_faulty = true;
      file_.error(Code::UnitSyntax, item[1].span,
                  "expected '=' or ',' after the name of the unit " + quoted(name.spelling));
    }
    file_.units.defined.push_back({index_, file_.units.definitions.add(std::move(unit))});
  }

  void read_expression(Tokens item, Definition& unit) {
    const Tokens all(statement_);
    if (!all.has("::") && !std::exchange(lacks_colons_, true)) {
      file_.error(Code::C501, item[1].span,
                  "a UNIT statement that defines a unit by an expression needs '::'");
    }
    const std::optional<UnitFormula> formula =
        read_unit_expression(file_, index_, item.from(2), [&](std::string_view name) {
          if (item.front().is(name)) return std::optional<Named>();
          const Definition* earlier = defined_here(name);
          return earlier ? Named{earlier, earlier->name} : file_.units.find(name);
        });
    unit.is_faulty = !formula;
    if (formula) derive_meaning(file_, item, *formula, unit);
  }

  [[nodiscard]] const Definition* defined_here(std::string_view name) const {
    for (size_t index = first_; index < file_.units.defined.size(); ++index) {
      const Definition* unit = file_.units.defined[index].unit;
      if (name_in_key(unit->key) == name) return unit;
    }
    return nullptr;
  }

  bool is_free(const Token& name) {
    const std::optional<Symbol> symbol = file_.front_end.look_up(name.text);
    const bool is_taken = symbol && symbol->is_local && symbol->is_declared;
    if (!is_taken && !defined_here(name.text)) return true;
    const bool is_unit = !is_taken || file_.units.find(name.text, *symbol);
    file_.error(Code::UnitName, name.span,
                quoted(name.spelling) + " is already the name of " +
                    (is_unit ? "a unit" : "something else") + " in this scope");
    return false;
  }

  bool has_attribute(const Token& name, std::string_view attribute) {
    if (attributes_.count(attribute) != 0) return true;
    return find_mentions(file_, index_, name.text, attribute).first_statement >= 0;
  }

  [[nodiscard]] Edit as_constants(bool for_analysis) const {
    std::vector<std::string> constants;
    for (size_t index = first_; index < file_.units.defined.size(); ++index) {
      const std::string& name = file_.units.defined[index].unit->name;
      constants.push_back(name + " = " + quoted(for_analysis ? UnitLookup::marker(index) : name));
    }
    if (constants.empty()) return delete_statement(statement_);
    return {statement_.span, "character(len=*), parameter" + access_ + " :: " + join(constants)};
  }

  // Outside a module the compilation needs no trace of a unit. But a constant that only its factor
  // names would be called unused, so a type uses it, which leaves no debug information.
  [[nodiscard]] Edit leftover() const {
    std::string uses;
    for (size_t index = first_constant_; index < file_.factor_constants.size(); ++index) {
      const std::string name(file_.factor_constants[index].name->text);
      if (file_.front_end.evaluate("kind(" + name + ")")) uses += " + kind(" + name + ")";
    }
    if (uses.empty() || first_ == file_.units.defined.size()) return delete_statement(statement_);
    const std::string name = alias_of_specific("factor", file_.units.defined[first_].unit->key);
    return {statement_.span, "type " + name + "; integer i(0" + uses + "); end type"};
  }

  NativeFile& file_;
  const int index_;
  const ScannedStatement& statement_;
  const Region& region_;
  const size_t first_;
  const size_t first_constant_;
  std::set<std::string_view> attributes_;
  std::string access_;
  bool lacks_colons_ = false;
};

}  // namespace

std::string_view attribute_given_by(const ScannedStatement& statement) {
  return attribute_named(statement.keyword);
}

Edits read_definition_statement(NativeFile& file, int statement) {
  file.mark_strict(statement);
  return DefinitionReader(file, statement).read();
}

Edits read_unit_attribute_statement(NativeFile& file, int statement) {
  const ScannedStatement& scanned = file.statements[statement];
  const std::string_view attribute = attribute_given_by(scanned);
  const std::string keyword(attribute);
  std::set<std::string_view> seen;
  std::vector<Tokens> items = list_of(scanned).items();
  if (items.empty()) items.push_back(list_of(scanned));
  for (const Tokens item : items) {
    const Token& name = item.front();
    const Mentions mentions = find_mentions(file, statement, name.text, attribute);
    if (!item.is_name()) {
      file.error(Code::UnitSyntax, item.span(), "expected the name of a unit after " + keyword);
    } else if (!mentions.is_defined) {
      file.error(attribute == kAbstract ? Code::C514 : Code::C515, name.span,
                 keyword + " needs a unit that is defined in the same scope, and " +
                     quoted(name.spelling) + " is not");
    } else if (mentions.by_definition || mentions.first_statement != statement ||
               !seen.insert(name.text).second) {
      report_repeat(file, name.span, attribute, name.spelling);
    }
  }
  file.edits.add(delete_statement(scanned));
  return {delete_statement(scanned)};
}

bool repeats_access(NativeFile& file, int statement, const Token& name) {
  const Mentions mentions = find_mentions(file, statement, name.text, kAccess);
  const bool repeats =
      mentions.is_defined && (mentions.by_definition || mentions.first_statement != statement);
  if (repeats) report_repeat(file, name.span, kAccess, name.spelling);
  return repeats;
}

}  // namespace gfunits::native
