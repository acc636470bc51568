#include "plugin/io/planner.h"

#include <algorithm>
#include <set>

#include "plugin/io/bound_units.h"
#include "plugin/io/cut_names.h"
#include "plugin/io/format_check.h"

namespace gfunits {
namespace {

using Editing = IoStatement::Editing;

// The program unit or subprogram, to which labels belong.
const Scope* procedure_of(const Scope* scope) {
  while (scope != nullptr && scope->kind == Scope::Kind::Construct) scope = scope->parent;
  return scope;
}

// As GCC names them. It has no reliable name for the main program, which is left out.
std::string hosts_of(const Scope& procedure) {
  std::string hosts;
  for (const Scope* host = procedure.parent; host != nullptr; host = host->parent)
    if (host->kind != Scope::Kind::Program) hosts += host->name + '/';
  std::replace(hosts.begin(), hosts.end(), '@', '.');
  return hosts;
}

void flatten(const std::vector<const Expr*>& items, size_t first, std::vector<ListedItem>& listed) {
  constexpr size_t kLoopControls = 4;
  for (size_t at = first; at < items.size(); ++at) {
    if (items[at]->kind != Expr::Kind::ImpliedDo) {
      listed.push_back({items[at]});
      continue;
    }
    flatten(items[at]->operands, kLoopControls, listed);
    if (!listed.empty()) listed.back().ends_loop = true;
  }
}

template <typename Key>
const SolvedUnit* find_in(const std::unordered_map<const Key*, SolvedUnit>& units, const Key* key) {
  const auto found = units.find(key);
  return found != units.end() ? &found->second : nullptr;
}

// Directives never change I/O (I10).
bool is_native_quantity(const SolvedUnit* solved) {
  return solved != nullptr && solved->is_native && !solved->is_any && !solved->is_open &&
         (!solved->unit.factors.empty() || !solved->unit.variables.empty());
}

bool is_real(const PlannedItem& item) { return item.kind == PlannedItem::Kind::Real; }

bool any_item(const std::vector<PlannedItem>& items, bool (*test)(const PlannedItem&)) {
  return std::any_of(items.begin(), items.end(), [&](const PlannedItem& item) {
    return test(item) || any_item(item.components, test);
  });
}

bool uses_library(const PlannedStatement& planned) {
  if (planned.units == UnitsSpecifier::No) return false;
  return planned.format_has_names || !planned.members.empty() ||
         any_item(planned.items, [](const PlannedItem& item) { return !item.unit.empty(); });
}

// Lays out the items of one statement.
class ItemLayout {
 public:
  ItemLayout(const Solution& solution, UnitDescriptions& descriptions)
      : solution_(solution), descriptions_(descriptions) {}

  PlannedItem add(const Expr& item) {
    item_ = &item;
    const bool is_variable = item.kind == Expr::Kind::Reference;
    // A variable keeps the name that its declaration gives the unit.
    const SolvedUnit* solved = is_variable ? find_in(solution_.entities, item.entity) : nullptr;
    if (!is_variable && (item.type == Type::Derived || rests_on_native_entity(item)))
      solved = find_in(solution_.expressions, &item);
    // A component with a unit parameter has the unit that its object binds.
    if (is_variable && !item.objects.empty() && solved != nullptr && has_variables(*solved))
      solved = find_in(solution_.expressions, &item);
    std::string path = is_variable && item.entity != nullptr ? item.entity->name : "";
    // Two modules may each have a variable of one name.
    if (const int repeats = times_named_[path]++; repeats > 0)
      path += "'" + std::to_string(repeats);
    roots += " " + path;
    if (item.type == Type::Derived) return structure(derived_type_of(item), solved, path);
    if (item.type == Type::Real && is_native_quantity(solved) && !is_single_name(solved->unit) &&
        solved->unit.variables.empty())
      unnamed.push_back(&item);
    PlannedItem planned = leaf(item.type, item.rank, solved, path);
    planned.is_copy = std::any_of(item.operands.begin(), item.operands.end(), [](const Expr* part) {
      return part != nullptr && part->rank != 0;
    });
    return planned;
  }

  std::vector<UnitId> units;  // Of which those of the items are made.
  // For a namelist, as runtime/libgfunits/abi.h describes them.
  std::string roots;
  std::string members;
  std::vector<const Expr*> unnamed;
  std::vector<const Expr*> abstract;

 private:
  // A unit that was only inferred from a native one leaves I/O as it is.
  [[nodiscard]] bool rests_on_native_entity(const Expr& value) const {
    if (value.kind == Expr::Kind::UnitFunction) return true;
    const bool is_call = value.kind == Expr::Kind::Call && value.entity != nullptr;
    const SolvedUnit* own =
        find_in(solution_.entities, is_call ? value.entity->result : value.entity);
    if (own != nullptr && own->is_native && own->unit.variables.empty()) return true;
    if (value.kind == Expr::Kind::Reference) return is_of_native_object(value);
    const auto is_native = [&](const Expr* part) {
      return part != nullptr && rests_on_native_entity(*part);
    };
    return !value.candidates.empty() ||
           std::any_of(value.operands.begin(), value.operands.end(), is_native) ||
           std::any_of(value.arguments.begin(), value.arguments.end(),
                       [&](const Argument& argument) { return is_native(argument.value); });
  }

  [[nodiscard]] bool is_of_native_object(const Expr& reference) const {
    const SolvedUnit* own = find_in(solution_.entities, reference.entity);
    const auto binds_natively = [&](const Entity* part) {
      const SolvedUnit* object = find_in(solution_.entities, part);
      return object != nullptr &&
             std::any_of(object->bindings.begin(), object->bindings.end(),
                         [](auto& unit) { return unit.is_native && !has_variables(unit); });
    };
    return binds_natively(reference.entity) ||
           (own != nullptr && has_variables(*own) &&
            std::any_of(reference.objects.begin(), reference.objects.end(), binds_natively));
  }

  PlannedItem leaf(Type type, int rank, const SolvedUnit* solved, const std::string& path) {
    if (type != Type::Real && type != Type::Complex) return {};
    PlannedItem planned = {type == Type::Real ? PlannedItem::Kind::Real : PlannedItem::Kind::Other,
                           rank};
    if (!is_native_quantity(solved)) return planned;
    if (!solved->unit.variables.empty()) {
      abstract.push_back(item_);
      return planned;
    }
    planned.unit = descriptions_.describe(solved->unit);
    members += path + " " + planned.unit;
    for (const auto& factor : solved->unit.factors)
      if (std::find(units.begin(), units.end(), factor.unit) == units.end())
        units.push_back(factor.unit);
    return planned;
  }

  PlannedItem structure(const Entity* type, const SolvedUnit* object, const std::string& path) {
    PlannedItem planned = {PlannedItem::Kind::Structure};
    if (type == nullptr) return planned;
    if (type->name == "c_ptr" || type->name == "c_funptr") return {};
    // With a pointer in it, a type can only have defined I/O.
    const auto is_pointer = [](const Entity* component) { return component->is_pointer; };
    if (std::any_of(type->components.begin(), type->components.end(), is_pointer) ||
        !open_types_.insert(type).second)
      return planned;
    for (const Entity* component : type->components) {
      const std::string inner = path + "%" + component->name;
      const SolvedUnit* declared = find_in(solution_.entities, component);
      const SolvedUnit unit = declared != nullptr ? as_bound_by(object, *declared) : SolvedUnit();
      planned.components.push_back(component->type == Type::Derived
                                       ? structure(component->derived_type, &unit, inner)
                                       : leaf(component->type, component->rank, &unit, inner));
    }
    open_types_.erase(type);
    return planned;
  }

  const Solution& solution_;
  UnitDescriptions& descriptions_;
  const Expr* item_ = nullptr;
  std::map<std::string, int> times_named_;
  std::set<const Entity*> open_types_;
};

class Planner {
 public:
  Planner(const IoInput& input, Findings& findings)
      : input_(input), findings_(findings), descriptions_(input.units, input.native) {
    for (const Scope& scope : input.program.scopes) index_statements(scope.body);
    for (const auto& [index, format] : input.syntax.format_statements())
      formats_[{procedure_at(index), input.scanned.statements[index].label}] = &format;
  }

  IoPlan plan() {
    IoPlan all;
    std::set<int> needed_lines;
    const auto need = [&](const PlannedStatement& planned) {
      for (int line = planned.first_line; line <= planned.last_line; ++line)
        needed_lines.insert(line);
    };
    for (const auto& [index, statement] : input_.syntax.statements()) {
      const PlannedStatement& planned = all.emplace_back(plan_statement(index, statement));
      if (may_need_library_) need(planned);
    }
    // A format that is built at run time may have U for unitless items too. To allow for that in
    // any file would make every program need the library.
    if (std::any_of(all.begin(), all.end(), uses_library))
      for (PlannedStatement& planned : all)
        if (has_unknown_format(planned.statement) && any_item(planned.items, is_real)) {
          planned.format_has_names = true;
          need(planned);
        }
    const auto is_apart = [&](const PlannedStatement& planned) {
      return needed_lines.lower_bound(planned.first_line) ==
             needed_lines.upper_bound(planned.last_line);
    };
    all.erase(std::remove_if(all.begin(), all.end(), is_apart), all.end());
    return all;
  }

 private:
  struct Transfer {
    const Statement* items = nullptr;
    const Statement* specifiers = nullptr;
  };

  void index_statements(const Block& block) {
    const Statement* before = nullptr;
    for (const Statement& statement : block) {
      if (statement.kind == Statement::Kind::Read || statement.kind == Statement::Kind::Write)
        transfers_[statement.index] = {&statement, before};
      for (const Block& inner : statement.blocks) index_statements(inner);
      before = &statement;
    }
  }

  [[nodiscard]] const Scope* procedure_at(int index) const {
    return procedure_of(input_.program.contexts[index].scope);
  }

  [[nodiscard]] const ConstantFormat* format_of(int index, const IoStatement& statement) const {
    if (statement.format) return &*statement.format;
    const auto found = formats_.find({procedure_at(index), statement.format_label});
    return found != formats_.end() ? found->second : nullptr;
  }

  [[nodiscard]] bool has_unknown_format(int index) const {
    const IoStatement& statement = input_.syntax.statements().at(index);
    return statement.editing == Editing::Format && format_of(index, statement) == nullptr;
  }

  [[nodiscard]] PlannedStatement place(int index, const IoStatement& statement) const {
    const Span span = input_.scanned.statements[index].span;
    const SourceLine& first = input_.source.lines[span.begin.line];
    const SourceLine& last = input_.source.lines[span.end.line];
    PlannedStatement planned;
    planned.statement = index;
    planned.kind = statement.kind;
    planned.file = input_.source.files[last.file];
    planned.last_line = last.number;
    planned.first_line =
        first.file == last.file ? std::min(first.number, last.number) : last.number;
    if (const Scope* procedure = procedure_at(index)) {
      planned.procedure = procedure->name;
      planned.hosts = hosts_of(*procedure);
    }
    planned.units = statement.units;
    return planned;
  }

  PlannedStatement plan_statement(int index, const IoStatement& statement) {
    PlannedStatement planned = place(index, statement);
    const ConstantFormat* format = format_of(index, statement);
    if (format != nullptr && format->is_replaced) planned.format = format->text;
    planned.format_has_names =
        statement.may_have_names || !planned.format.empty() ||
        (has_unknown_format(index) && input_.syntax.stores_format_with_names());
    may_need_library_ = planned.format_has_names || statement.units != UnitsSpecifier::Absent;
    const auto transfer = transfers_.find(index);
    if (transfer != transfers_.end()) plan_items(index, statement, transfer->second, planned);
    return planned;
  }

  void plan_items(int index, const IoStatement& statement, const Transfer& transfer,
                  PlannedStatement& planned) {
    std::vector<ListedItem> listed;
    flatten(transfer.items->operands, 0, listed);
    const Solution nothing;
    ItemLayout layout(statement.editing == Editing::None ? nothing : input_.solution,
                      descriptions_);
    planned.items.reserve(listed.size());
    for (ListedItem& item : listed)
      item.planned = &planned.items.emplace_back(layout.add(*item.expression));
    may_need_library_ |= !layout.units.empty();

    const ConstantFormat* format = format_of(index, statement);
    if (format != nullptr && is_sure_of_names(statement, transfer))
      if (auto finding = check_format(*format, statement.kind, listed))
        findings_.push_back(std::move(*finding));
    if (statement.kind == IoKind::Write && format != nullptr && !layout.units.empty() &&
        statement.units != UnitsSpecifier::No)
      check_cut_names(*format,
                      {transfer.items->operands, listed,
                       [&] { return descriptions_.units_for(index, layout.units); }},
                      input_.units, findings_);
    if (statement.units != UnitsSpecifier::No) report_items(statement, layout);
    if (statement.kind == IoKind::Read && !layout.units.empty())
      planned.names = descriptions_.names_for(index, layout.units);
    if (statement.editing == Editing::Namelist) {
      if (!layout.members.empty()) planned.members = layout.roots + "\n" + layout.members;
      planned.items.clear();
    } else if (statement.kind == IoKind::Write && format != nullptr && !planned.format_has_names) {
      leave_without_names(planned.items);
    }
  }

  static void leave_without_names(std::vector<PlannedItem>& items) {
    for (PlannedItem& item : items) {
      item.unit.clear();
      leave_without_names(item.components);
    }
  }

  // No OPEN can turn names off for an internal file.
  static bool is_sure_of_names(const IoStatement& statement, const Transfer& transfer) {
    if (statement.units != UnitsSpecifier::Absent) return statement.units == UnitsSpecifier::Yes;
    if (transfer.specifiers == nullptr) return false;
    const std::vector<const Expr*>& values = transfer.specifiers->operands;
    return std::any_of(values.begin(), values.end(), [&](const Expr* value) {
      return value->span.begin == statement.file.begin && value->type == Type::Other;
    });
  }

  void report_items(const IoStatement& statement, const ItemLayout& layout) {
    if (statement.kind == IoKind::Read && !layout.abstract.empty())
      findings_.push_back({Code::AbstractInput, layout.abstract.front()->span,
                           "cannot read a value whose unit is abstract, as that unit is not known "
                           "at run time; to read a bare number, add UNITS='no'"});
    if (statement.kind == IoKind::Write && input_.options.pedantic && !layout.unnamed.empty())
      findings_.push_back({Code::Extension, layout.unnamed.front()->span,
                           "an output item whose unit has no name is an extension to N2113"});
  }

  const IoInput& input_;
  Findings& findings_;
  UnitDescriptions descriptions_;
  std::map<int, Transfer> transfers_;
  std::map<std::pair<const Scope*, int>, const ConstantFormat*> formats_;
  bool may_need_library_ = false;  // Of the statement planned last.
};

}  // namespace

IoPlan plan_io(const IoInput& input, Findings& findings) { return Planner(input, findings).plan(); }

}  // namespace gfunits
