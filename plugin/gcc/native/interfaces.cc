#include "plugin/gcc/native/generics.h"
#include "plugin/native/generics/alias_names.h"

#include "plugin/gcc/symbols.h"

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

class InterfaceAdmitter {
 public:
  InterfaceAdmitter(gfc_namespace& scope, int statement, const std::vector<SetApart>& set_apart,
                    const Settle& settle)
      : scope_(scope), statement_(statement), set_apart_(set_apart), settle_(settle) {}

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
    for (const auto& [local, declared] : identifiers) {
      Generic generic{statement_, declared, local};
      admit(generic);
    }
  }

 private:
  [[nodiscard]] bool is_module() const {
    return scope_.proc_name != nullptr && scope_.proc_name->attr.flavor == FL_MODULE;
  }

  [[nodiscard]] bool is_alias(const std::string& name) const {
    return std::any_of(set_apart_.begin(), set_apart_.end(),
                       [&](const SetApart& entry) { return entry.alias == name; });
  }

  void admit(Generic& generic) {
    for_each_specific(generic.local_name, [&](gfc_symbol& procedure, const gfc_namespace& owner) {
      if (gfc_fl_struct(procedure.attr.flavor)) generic.constructed_type = &procedure;
      if (Specific* specific = add(generic, procedure)) specific->is_outer = &owner != &scope_;
    });
    put_back(generic);
    const bool has_clashes = find_clashes(generic);
    if (!find_hiding_specifics(generic) && !has_clashes) return;
    settle_(generic);
    for (const Specific& specific : generic.specifics) {
      if (specific.is_newly_apart) prepend(make_alias(specific.alias), symbol_of(specific));
    }
    silence(generic);
  }

  Specific* add(Generic& generic, gfc_symbol& procedure) const {
    if (!procedure.attr.function && !procedure.attr.subroutine) return nullptr;
    Specific added = describe_specific(procedure, procedure.name);
    for (Specific& specific : generic.specifics) {
      const bool is_imported_again = procedure.attr.use_assoc && specific.key == added.key;
      if (specific.procedure == &procedure || is_imported_again) return &specific;
    }
    if (procedure.attr.use_rename) {
      for_each_node(scope_.sym_root, [&](const gfc_symtree& node) {
        if (node.n.sym == &procedure && node.name[0] != '@') added.name = node.name;
      });
    }
    return &generic.specifics.emplace_back(std::move(added));
  }

  void put_back(Generic& generic) {
    for (const SetApart& entry : set_apart_) {
      const auto is_anchor = [&](const Specific& one) { return one.key == entry.anchor; };
      if (entry.generic != generic.name ||
          (entry.anchor != kNoAnchor &&
           std::none_of(generic.specifics.begin(), generic.specifics.end(), is_anchor)))
        continue;
      for_each_specific(entry.alias, [&](gfc_symbol& procedure, const gfc_namespace&) {
        if (Specific* specific = add(generic, procedure)) specific->alias = entry.alias;
      });
    }
  }

  // Visits the generic's interfaces in the scope, and then those in its hosts.
  template <typename Visit>
  void for_each_specific(const std::string& identifier, const Visit& visit) const {
    for (gfc_namespace* scope = &scope_; scope != nullptr; scope = visible_host(scope)) {
      for (gfc_interface** list : lists_of(*scope, identifier)) {
        for (gfc_interface* entry = *list; entry != nullptr; entry = entry->next)
          visit(*entry->sym, *scope);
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
        if (keeps_all || !specific->alias.empty()) remove(list, symbol_of(*specific));
        if (keeps_all || specific->clashes.empty()) prepend(*list, symbol_of(*specific));
      }
    }
  }

  gfc_namespace& scope_;
  const int statement_;
  const std::vector<SetApart>& set_apart_;
  const Settle& settle_;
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
    if (scope->parent == nullptr && scope->proc_name != nullptr) module = scope->proc_name->name;
  }
  Specific specific{&procedure, std::move(name), key_in(module, procedure.name)};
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
    specific.has_real_result = result->ts.type == BT_REAL;
    specific.result = gfc_typename(const_cast<gfc_typespec*>(&result->ts));
    specific.result += std::to_string(result->as != nullptr ? result->as->rank : 0);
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
