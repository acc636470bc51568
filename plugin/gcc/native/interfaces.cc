#include "plugin/gcc/native/generics.h"
#include "plugin/native/generics/alias_names.h"

#include "plugin/gcc/symbols.h"
#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::native {
namespace {

using Specific = Generic::Specific;
using Lists = std::vector<gfc_interface**>;

gfc_symbol* symbol_of(const Specific& specific) {
  return static_cast<gfc_symbol*>(specific.procedure);
}

// Resolution has not yet given implicit types, without which no two interfaces compare.
void type_dummies(gfc_symbol& procedure) {
  for (gfc_formal_arglist* at = gfc_sym_get_dummy_args(&procedure); at != nullptr; at = at->next) {
    gfc_symbol* dummy = at->sym;
    if (dummy == nullptr || dummy->ts.type != BT_UNKNOWN || dummy->attr.flavor == FL_PROCEDURE ||
        dummy->attr.external || dummy->attr.subroutine) {
      continue;
    }
    gfc_set_default_type(dummy, 0, dummy->ns);
  }
}

const char* passed_name(const Specific& specific) {
  gfc_formal_arglist* at = gfc_sym_get_dummy_args(symbol_of(specific));
  for (int place = 0; at != nullptr && place != specific.passed_object; ++place) at = at->next;
  return at != nullptr && at->sym != nullptr ? at->sym->name : nullptr;
}

void prepend(gfc_interface*& list, gfc_symbol* procedure) {
  for (const gfc_interface* entry = list; entry != nullptr; entry = entry->next) {
    if (entry->sym == procedure) return;
  }
  auto* entry = XCNEW(gfc_interface);
  entry->sym = procedure;
  entry->where = procedure->declared_at;
  entry->next = list;
  list = entry;
}

void remove(gfc_interface** link, const gfc_symbol* procedure) {
  while (*link != nullptr) {
    if ((*link)->sym == procedure) {
      *link = (*link)->next;
    } else {
      link = &(*link)->next;
    }
  }
}

// The lists of specifics that a scope has for an identifier. A relation has two.
Lists lists_of(gfc_namespace& scope, const std::string& identifier) {
  Lists lists;
  if (!is_operator(identifier)) {
    gfc_symtree* node = gfc_find_symtree(scope.sym_root, identifier.c_str());
    if (node != nullptr && node->n.sym->attr.generic) lists.push_back(&node->n.sym->generic);
    return lists;
  }
  for (int op = GFC_INTRINSIC_BEGIN; op != GFC_INTRINSIC_END; ++op) {
    if (identifier_of(op) == identifier) lists.push_back(&scope.op[op]);
  }
  const std::string name = identifier.substr(1, identifier.size() - 2);
  gfc_symtree* node = lists.empty() ? gfc_find_symtree(scope.uop_root, name.c_str()) : nullptr;
  if (node != nullptr) lists.push_back(&node->n.uop->op);
  return lists;
}

// gfortran checks a call against the first specific that it finds, which units may not choose. So
// the one that objects to least should come first. A real result keeps the expression around it
// within the reach of the checker.
std::vector<const Specific*> by_rising_tolerance(const Generic& generic) {
  std::multimap<std::tuple<bool, bool, int>, const Specific*> ranked;
  for (const Specific& specific : generic.specifics) {
    if (specific.clashes.empty() && specific.alias.empty()) continue;
    gfc_symbol* procedure = symbol_of(specific);
    int demands = 0;
    for (auto* at = gfc_sym_get_dummy_args(procedure); at != nullptr; at = at->next) {
      if (at->sym == nullptr) continue;
      const symbol_attribute& attr = at->sym->attr;
      demands += int{attr.intent == INTENT_OUT || attr.intent == INTENT_INOUT} +
                 int{attr.allocatable || attr.pointer};
    }
    ranked.emplace(std::tuple(specific.has_real_result, gfc_pure(procedure) != 0, -demands),
                   &specific);
  }
  std::vector<const Specific*> specifics;
  specifics.reserve(ranked.size());
  for (const auto& [rank, specific] : ranked) specifics.push_back(specific);
  return specifics;
}

// The inherited ones come first.
void list_components(const gfc_symbol& type, std::vector<const gfc_component*>& components) {
  for (const gfc_component* at = type.components; at != nullptr; at = at->next) {
    if (at == type.components && type.attr.extension != 0) {
      list_components(*at->ts.u.derived, components);
    } else {
      components.push_back(at);
    }
  }
}

// Whether the constructor of the type takes arguments like those that the function needs.
bool is_like_constructor(gfc_symbol& function, const gfc_symbol& type) {
  std::vector<const gfc_component*> components;
  list_components(type, components);
  auto next = components.begin();
  for (auto* at = gfc_sym_get_dummy_args(&function); at != nullptr; at = at->next, ++next) {
    if (at->sym == nullptr || at->sym->attr.optional) break;
    if (next == components.end() || (*next)->ts.type != at->sym->ts.type) return false;
  }
  return std::all_of(next, components.end(), [](const gfc_component* component) {
    return component->initializer != nullptr || component->attr.allocatable;
  });
}

bool is_like_intrinsic(gfc_symbol& function) {
  for (auto* at = gfc_sym_get_dummy_args(&function); at != nullptr; at = at->next) {
    if (at->sym == nullptr || at->sym->ts.type == BT_DERIVED || at->sym->ts.type == BT_CLASS)
      return false;
  }
  return true;
}

// Marks the specifics that may hide an intrinsic function or a constructor. Returns whether any do.
bool find_hiding_specifics(Generic& generic) {
  const auto* type = static_cast<const gfc_symbol*>(generic.constructed_type);
  if (type == nullptr && gfc_find_function(generic.name.c_str()) == nullptr) return false;
  bool is_hidden = false;
  for (Specific& specific : generic.specifics) {
    gfc_symbol& procedure = *symbol_of(specific);
    specific.may_hide_default =
        procedure.attr.function && specific.name != generic.local_name &&
        (type != nullptr ? is_like_constructor(procedure, *type) : is_like_intrinsic(procedure));
    // One that calls the default would seem to call itself.
    if (specific.may_hide_default) procedure.attr.recursive = 1;
    is_hidden = is_hidden || specific.may_hide_default;
  }
  return is_hidden;
}

// The statement that lists the specific, or the USE statement that brings it.
int statement_of(const gfc_interface& entry) {
  return trees::lines_being_parsed().gap_at(entry.where).statement;
}

// Another module's specific may be renamed here, or be private and share its name with anything.
void find_local_names(gfc_namespace& scope, Generic& generic) {
  std::map<std::string, Specific*> imported;
  for (Specific& specific : generic.specifics) {
    if (is_from_module_file(symbol_of(specific)) && !specific.statements.empty()) {
      imported[specific.key] = &specific;
      specific.local_names.clear();
    }
  }
  for (gfc_namespace* at = &scope; at != nullptr && !imported.empty(); at = visible_host(at)) {
    for_each_node(at->sym_root, [&](const gfc_symtree& node) {
      if (node.name[0] == '@' || node.n.sym == nullptr) return;
      if (node.n.sym->attr.flavor != FL_PROCEDURE) return;
      const auto found = imported.find(key_in(node.n.sym->module, node.n.sym->name));
      if (found == imported.end() || find_node(&scope, node.name) != &node) return;
      found->second->name = found->second->local_names.emplace_back(node.name);
    });
  }
}

class InterfaceAdmitter {
 public:
  InterfaceAdmitter(gfc_namespace& scope, int statement, const std::vector<SetApart>& set_apart,
                    const Settle& settle)
      : scope_(scope), statement_(statement), settle_(settle) {
    for (const SetApart& entry : set_apart) {
      aliases_.insert(entry.alias);
      by_anchor_.emplace(entry.anchor, &entry);
    }
  }

  void admit_all() {
    std::map<std::string, std::string> identifiers;  // The local one, and the one declared.
    for_each_node(scope_.sym_root, [&](const gfc_symtree& node) {
      gfc_symbol& symbol = *node.n.sym;
      if (!symbol.attr.generic || node.name[0] == '@') return;
      if (!is_alias(node.name)) {
        identifiers[node.name] = symbol.name;
      } else if (is_module()) {
        symbol.attr.access = ACCESS_PUBLIC;
      }
    });
    for_each_node(scope_.uop_root, [&](const gfc_symtree& node) {
      const std::string identifier = std::string(".") + node.name + ".";
      if (!is_alias(identifier)) {
        identifiers[identifier] = kDefinedOperator;
      } else if (is_module()) {
        node.n.uop->access = ACCESS_PUBLIC;
      }
    });
    for (int op = GFC_INTRINSIC_BEGIN; op != GFC_INTRINSIC_END; ++op) {
      if (scope_.op[op] != nullptr) identifiers[identifier_of(op)] = identifier_of(op);
    }
    std::vector<Generic> generics;
    std::map<gfc_interface**, size_t> by_list;
    for (const auto& [local, declared] : identifiers) {
      const auto [known, is_new] =
          by_list.emplace(lists_of(scope_, local).front(), generics.size());
      if (is_new) generics.push_back({statement_, declared, local});
      if (!is_new) generics[known->second].other_local_names.push_back(local);
    }
    for (Generic& generic : generics) admit(generic);
  }

 private:
  [[nodiscard]] bool is_module() const {
    return scope_.proc_name != nullptr && scope_.proc_name->attr.flavor == FL_MODULE;
  }

  [[nodiscard]] bool is_alias(const std::string& name) const { return aliases_.count(name) != 0; }

  void admit(Generic& generic) {
    std::vector<std::string> anchors = {std::string(kNoAnchor)};
    for_each_specific(generic.local_name, [&](gfc_interface& entry, const gfc_namespace& owner) {
      if (gfc_fl_struct(entry.sym->attr.flavor)) generic.constructed_type = entry.sym;
      Specific* specific = add(generic, *entry.sym, anchors);
      if (specific == nullptr) return;
      if (&owner == &scope_) specific->statements.push_back(statement_of(entry));
      specific->is_outer = specific->is_outer || &owner != &scope_;
    });
    put_back(generic, anchors);
    if (generic.name == kDefinedOperator) add_bound_rivals(generic, anchors);
    const bool has_clashes = find_clashes(generic);
    if (!find_hiding_specifics(generic) && !has_clashes && generic.lost_module.empty()) return;
    find_local_names(scope_, generic);
    settle_(generic);
    for (const Specific& specific : generic.specifics) {
      for (const std::string& alias : specific.known_aliases) {
        if (!is_alias(alias)) prepend(make_alias(alias), symbol_of(specific));
      }
    }
    silence(generic);
  }

  // Null for what no call can reach. Adds the key of a new one to `anchors`.
  Specific* add(Generic& generic, gfc_symbol& procedure, std::vector<std::string>& anchors) const {
    if (!procedure.attr.function && !procedure.attr.subroutine) return nullptr;
    Specific added = describe_specific(procedure, procedure.name);
    for (Specific& specific : generic.specifics) {
      const bool is_imported_again = is_from_module_file(&procedure) && specific.key == added.key;
      if (specific.procedure == &procedure || is_imported_again) return &specific;
    }
    if (std::count(anchors.begin(), anchors.end(), added.key) == 0) anchors.push_back(added.key);
    if (!is_placeholder(added.name)) return &generic.specifics.emplace_back(std::move(added));
    if (by_anchor_.count(added.key) == 0) generic.lost_module = procedure.module;
    return nullptr;
  }

  // An anchor may itself have been set apart since, so the list of them grows on the way.
  void put_back(Generic& generic, std::vector<std::string>& anchors) {
    // NOLINTNEXTLINE(modernize-loop-convert): it grows.
    for (size_t next = 0; next < anchors.size(); ++next) {
      const auto [first, last] = by_anchor_.equal_range(anchors[next]);
      for (auto at = first; at != last; ++at) {
        const SetApart& entry = *at->second;
        if (!belongs_to(entry, generic)) continue;
        for_each_specific(entry.alias, [&](gfc_interface& member, const gfc_namespace& owner) {
          Specific* specific = add(generic, *member.sym, anchors);
          if (specific == nullptr) return;
          specific->alias = specific->known_aliases.emplace_back(entry.alias);
          if (&owner != &scope_) specific->is_outer = true;
          if (&owner == &scope_ && specific->alias_statement < 0)
            specific->alias_statement = statement_of(member);
        });
      }
    }
  }

  // gfortran takes a type's operator first, and does not compare it with those of an interface.
  void add_bound_rivals(Generic& generic, std::vector<std::string>& anchors) const {
    for (size_t index = 0, count = generic.specifics.size(); index < count; ++index) {
      gfc_symbol* listed = symbol_of(generic.specifics[index]);
      for (auto* at = gfc_sym_get_dummy_args(listed); at != nullptr; at = at->next) {
        gfc_symbol* type = at->sym != nullptr ? derived_type_of(at->sym->ts) : nullptr;
        if (type == nullptr) continue;
        for (gfc_symbol* bound : bound_specifics(*type, generic.local_name)) {
          Generic pair{statement_, generic.name, generic.local_name};
          pair.specifics = {{listed, "", ""}, {bound, "", ""}};
          Specific* rival = find_clashes(pair) ? add(generic, *bound, anchors) : nullptr;
          if (rival != nullptr) rival->is_outer = true;
        }
      }
    }
  }

  [[nodiscard]] bool belongs_to(const SetApart& entry, const Generic& generic) const {
    if (entry.generic == kDefinedOperator) return generic.name == kDefinedOperator;
    if (!generic.is_called(entry.generic)) return entry.generic == kAnyGeneric;
    if (entry.anchor != kNoAnchor || entry.statement < 0 || is_operator(generic.name)) return true;
    // The module may keep its generic private, and this be another of that name.
    for (gfc_namespace* scope = &scope_; scope != nullptr; scope = visible_host(scope)) {
      const gfc_symbol* symbol = find_symbol(scope, generic.local_name);
      if (symbol != nullptr && is_from_module_file(symbol)) return true;
    }
    return false;
  }

  // Visits the generic's interfaces in the scope, and then those in its hosts.
  template <typename Visit>
  void for_each_specific(const std::string& identifier, const Visit& visit) const {
    for (gfc_namespace* scope = &scope_; scope != nullptr; scope = visible_host(scope)) {
      for (gfc_interface** list : lists_of(*scope, identifier)) {
        for (gfc_interface* entry = *list; entry != nullptr; entry = entry->next)
          visit(*entry, *scope);
      }
    }
  }

  // Returns its list of specifics.
  gfc_interface*& make_alias(const std::string& name) {
    const gfc_access access = is_module() ? ACCESS_PUBLIC : ACCESS_UNKNOWN;
    if (is_operator(name)) {
      gfc_namespace* const current = std::exchange(gfc_current_ns, &scope_);
      gfc_user_op* alias = gfc_get_uop(name.substr(1, name.size() - 2).c_str());
      gfc_current_ns = current;
      alias->access = access;
      return alias->op;
    }
    gfc_symbol* alias = nullptr;
    gfc_get_symbol(name.c_str(), &scope_, &alias);
    alias->attr.flavor = FL_PROCEDURE;
    alias->attr.generic = 1;
    alias->attr.access = access;
    gfc_commit_symbol(alias);
    return alias->generic;
  }

  // A generic name keeps all its specifics, as keywords may pick any of them: gfortran looks for
  // ambiguity only in a symbol that belongs to the scope being resolved. That will not do for a
  // name which is a specific's too, nor for an operator, so those lose the clashing ones that are
  // set apart.
  void silence(const Generic& generic) {
    const Lists lists = lists_of(scope_, generic.local_name);
    gfc_symtree* node = gfc_find_symtree(scope_.sym_root, generic.local_name.c_str());
    const bool keeps_all =
        node != nullptr &&
        std::none_of(generic.specifics.begin(), generic.specifics.end(),
                     [&](const Specific& one) { return one.procedure == node->n.sym; });
    if (keeps_all && node->n.sym->ns == &scope_) {
      auto* stand_in = new gfc_namespace(scope_);
      ++stand_in->refs;
      node->n.sym->ns = stand_in;
    }
    for (const Specific* specific : by_rising_tolerance(generic)) {
      for (gfc_interface** list : lists) {
        if (keeps_all || !specific->stays) remove(list, symbol_of(*specific));
        if (keeps_all || specific->clashes.empty()) prepend(*list, symbol_of(*specific));
      }
    }
  }

  gfc_namespace& scope_;
  const int statement_;
  const Settle& settle_;
  std::set<std::string> aliases_;
  std::multimap<std::string, const SetApart*> by_anchor_;
};

}  // namespace

std::string identifier_of(int op) {
  if (op == INTRINSIC_ASSIGN) return "=";
  if (op == INTRINSIC_NONE || op == INTRINSIC_USER || op == INTRINSIC_PARENTHESES) return "";
  return std::string(usual_spelling(gfc_op2string(static_cast<gfc_intrinsic_op>(op))));
}

Specific describe_specific(gfc_symbol& procedure, std::string name) {
  const char* module =
      procedure.attr.use_assoc || procedure.attr.used_in_submodule ? procedure.module : nullptr;
  for (const gfc_namespace* scope = procedure.ns; module == nullptr && scope != nullptr;
       scope = scope->parent) {
    const gfc_symbol* unit = scope->proc_name;
    if (unit != nullptr && (scope->parent == nullptr || unit->attr.flavor == FL_MODULE))
      module = unit->name;
  }
  Specific specific{&procedure, std::move(name), key_in(module, procedure.name)};
  specific.local_names = {specific.name};
  specific.is_elemental = procedure.attr.elemental != 0;
  specific.demands = std::to_string(gfc_pure(&procedure) + 2 * int{specific.is_elemental});
  for (auto* at = gfc_sym_get_dummy_args(&procedure); at != nullptr; at = at->next) {
    if (at->sym == nullptr) continue;
    const symbol_attribute& attr = at->sym->attr;
    specific.demands.append(" ").append(at->sym->name).append(std::to_string(attr.intent));
    for (const bool has : {attr.optional != 0, attr.pointer != 0, attr.allocatable != 0})
      specific.demands += has ? '+' : '-';
  }
  if (const gfc_symbol* result = procedure.result) {
    specific.has_real_result = result->ts.type == BT_REAL || result->ts.type == BT_COMPLEX;
    specific.result = gfc_typename(const_cast<gfc_typespec*>(&result->ts));
    specific.result += std::to_string(result->as != nullptr ? result->as->rank : 0);
    if (const gfc_symbol* type = derived_type_of(result->ts)) specific.result += key_of(type);
    if (result->as != nullptr && result->as->type == AS_EXPLICIT) specific.result += specific.key;
  }
  return specific;
}

bool find_clashes(Generic& generic) {
  std::vector<Specific>& specifics = generic.specifics;
  bool matters = false;
  for (size_t one = 0; one < specifics.size(); ++one) {
    gfc_symbol* first = symbol_of(specifics[one]);
    type_dummies(*first);
    matters = matters || !specifics[one].alias.empty();
    for (size_t other = 0; other < one; ++other) {
      gfc_symbol* second = symbol_of(specifics[other]);
      const auto compare = [&](size_t a, size_t b) {
        return gfc_compare_interfaces(symbol_of(specifics[a]), symbol_of(specifics[b]),
                                      symbol_of(specifics[b])->name, !is_operator(generic.name), 0,
                                      nullptr, 0, passed_name(specifics[a]),
                                      passed_name(specifics[b]));
      };
      if (first == second || !(compare(one, other) || compare(other, one))) continue;
      specifics[one].clashes.push_back(other);
      specifics[other].clashes.push_back(one);
      matters = true;
      // One that calls the other may seem to call itself.
      first->attr.recursive = second->attr.recursive = 1;
    }
  }
  return matters;
}

void admit_interfaces(gfc_namespace& scope, int statement, const std::vector<SetApart>& set_apart,
                      const Settle& settle) {
  InterfaceAdmitter(scope, statement, set_apart, settle).admit_all();
}

}  // namespace gfunits::native
