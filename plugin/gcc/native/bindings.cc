#include "plugin/gcc/native/generics.h"
#include "plugin/native/generics/alias_names.h"

#include "plugin/gcc/symbols.h"

namespace gfunits::native {
namespace {

using Specific = Generic::Specific;

// The type and its ancestors, as far as they have bindings.
std::vector<gfc_symbol*> lineage_of(gfc_symbol& type) {
  std::vector<gfc_symbol*> lineage;
  for (gfc_symbol* at = &type; at != nullptr; at = gfc_get_derived_super_type(at)) {
    if (at->f2k_derived != nullptr) lineage.push_back(at);
  }
  return lineage;
}

// The generics that one type declares itself, by identifier.
std::multimap<std::string, gfc_typebound_proc*> generics_of(const gfc_symbol& type) {
  std::multimap<std::string, gfc_typebound_proc*> generics;
  const gfc_namespace& bindings = *type.f2k_derived;
  const auto add = [&](const std::string& identifier, gfc_typebound_proc* binding) {
    if (binding != nullptr && binding->is_generic) generics.emplace(identifier, binding);
  };
  for_each_node(bindings.tb_sym_root, [&](const gfc_symtree& node) { add(node.name, node.n.tb); });
  for_each_node(bindings.tb_uop_root, [&](const gfc_symtree& node) {
    add(std::string(".") + node.name + ".", node.n.tb);
  });
  for (int op = GFC_INTRINSIC_BEGIN; op != GFC_INTRINSIC_END; ++op) {
    if (bindings.tb_op[op] != nullptr) add(identifier_of(op), bindings.tb_op[op]);
  }
  return generics;
}

// The specific binding of that name, in the first type of the lineage from `first` on that has it.
gfc_symtree* find_binding(const std::vector<gfc_symbol*>& lineage, size_t first, const char* name) {
  for (size_t level = first; level < lineage.size(); ++level) {
    gfc_symtree* node = gfc_find_symtree(lineage[level]->f2k_derived->tb_sym_root, name);
    if (node == nullptr || node->n.tb == nullptr) continue;
    return node->n.tb->is_generic || node->n.tb->u.specific == nullptr ? nullptr : node;
  }
  return nullptr;
}

int passed_object_of(const gfc_typebound_proc& binding) {
  if (binding.nopass) return -1;
  int place = 0;
  for (gfc_formal_arglist* at = gfc_sym_get_dummy_args(binding.u.specific->n.sym);
       at != nullptr && binding.pass_arg != nullptr; at = at->next, ++place) {
    if (at->sym != nullptr && strcmp(at->sym->name, binding.pass_arg) == 0) return place;
  }
  return 0;
}

class BindingAdmitter {
 public:
  BindingAdmitter(gfc_symbol& type, std::set<std::string>& apart)
      : type_(type), lineage_(lineage_of(type)), apart_(apart) {
    for (const gfc_symbol* member : lineage_) generics_.push_back(generics_of(*member));
  }

  void admit_all(int statement, const Settle& settle) {
    std::set<std::string> identifiers;
    for (const auto& level : generics_) {
      for (const auto& [identifier, binding] : level) identifiers.insert(identifier);
    }
    for (const std::string& identifier : identifiers) {
      Generic generic{statement, identifier, identifier, &type_, is_own() ? lower_name(type_) : ""};
      gather(generic);
      if (!find_clashes(generic)) continue;
      settle(generic);
      for (const Specific& specific : generic.specifics) {
        if (specific.is_newly_apart) apart_.insert(lower_name(type_) + "%" + specific.alias);
      }
      silence(generic);
    }
  }

 private:
  [[nodiscard]] bool is_own() const {
    return !type_.attr.use_assoc && !type_.attr.used_in_submodule;
  }
  static std::string lower_name(const gfc_symbol& type) { return gfc_dt_lower_string(type.name); }

  void gather(Generic& generic) {
    for (size_t level = lineage_.size(); level-- > 0;) {
      put_back(level, generic.name);
      const auto [first, last] = generics_[level].equal_range(generic.name);
      for (auto entry = first; entry != last; ++entry) {
        for (gfc_tbp_generic* target = entry->second->u.generic; target != nullptr;
             target = target->next) {
          add(generic, target->specific_st->name, level);
        }
      }
    }
  }

  void add(Generic& generic, const char* name, size_t level) {
    const gfc_symtree* node = find_binding(lineage_, 0, name);
    const bool is_known = std::any_of(generic.specifics.begin(), generic.specifics.end(),
                                      [&](const Specific& one) { return one.name == name; });
    if (node == nullptr || is_known) return;
    Specific specific = describe_specific(*node->n.tb->u.specific->n.sym, name);
    specific.is_outer = lineage_[level] != &type_ || !is_own();
    specific.passed_object = passed_object_of(*node->n.tb);
    const std::string alias = alias_of_binding(generic.name, name);
    for (size_t at = 0; at < lineage_.size(); ++at) {
      if (generics_[at].count(alias) != 0 ||
          apart_.count(lower_name(*lineage_[at]) + "%" + alias) != 0) {
        specific.alias = alias;
      }
    }
    generic.specifics.push_back(std::move(specific));
  }

  // Joins to the generic the bindings that a type from another file has set apart from it.
  void put_back(size_t level, const std::string& identifier) {
    std::vector<gfc_tbp_generic*> targets;
    for (const auto& [alias, binding] : generics_[level]) {
      gfc_tbp_generic* target = binding->u.generic;
      if (target != nullptr && alias == alias_of_binding(identifier, target->specific_st->name)) {
        targets.push_back(target);
      }
    }
    for (const gfc_tbp_generic* target : targets) {
      gfc_typebound_proc* generic = own_generic(level, identifier);
      bool is_there = generic == nullptr;
      for (auto* at = is_there ? nullptr : generic->u.generic; at != nullptr; at = at->next) {
        is_there = is_there || at->specific_st == target->specific_st;
      }
      if (is_there) continue;
      auto* copy = XCNEW(gfc_tbp_generic);
      *copy = *target;
      copy->is_operator = is_operator(identifier);
      copy->next = generic->u.generic;
      generic->u.generic = copy;
    }
  }

  // A type that set apart all that it added has no generic of its own left, so it is given one.
  gfc_typebound_proc* own_generic(size_t level, const std::string& identifier) {
    const auto own = generics_[level].find(identifier);
    if (own != generics_[level].end()) return own->second;
    gfc_namespace& bindings = *lineage_[level]->f2k_derived;
    gfc_typebound_proc* generic = gfc_get_typebound_proc(nullptr);
    generic->where = lineage_[level]->declared_at;
    generic->access = ACCESS_PUBLIC;
    generic->is_generic = 1;
    generic->error = 0;  // Or it counts as left over from a failed match.
    generics_[level].emplace(identifier, generic);
    for (int op = GFC_INTRINSIC_END; op-- != GFC_INTRINSIC_BEGIN;) {
      if (identifier_of(op) == identifier) return bindings.tb_op[op] = generic;
    }
    const bool is_defined_operator = is_operator(identifier);
    const std::string name =
        is_defined_operator ? identifier.substr(1, identifier.size() - 2) : identifier;
    gfc_symtree** root = is_defined_operator ? &bindings.tb_uop_root : &bindings.tb_sym_root;
    return gfc_get_tbp_symtree(root, name.c_str())->n.tb = generic;
  }

  // gfortran looks for ambiguity only as it resolves a target, so they are resolved here.
  void silence(const Generic& generic) {
    for (size_t level = 0; level < lineage_.size(); ++level) {
      const auto [first, last] = generics_[level].equal_range(generic.name);
      for (auto entry = first; entry != last; ++entry) {
        for (gfc_tbp_generic* target = entry->second->u.generic; target != nullptr;
             target = target->next) {
          const gfc_symtree* node = find_binding(lineage_, level, target->specific_st->name);
          if (node == nullptr) continue;
          target->specific = as_target(generic, *node);
          // From gfortran 14 on, an ASSOCIATE may have had the type resolved and found ambiguous.
          entry->second->error = 0;
          entry->second->subroutine = node->n.tb->u.specific->n.sym->attr.subroutine;
          entry->second->function = node->n.tb->u.specific->n.sym->attr.function;
        }
      }
    }
  }

  // gfortran adds the targets of an intrinsic operator to the scope's interface too, where they
  // would clash again, unless they are deferred.
  static gfc_typebound_proc* as_target(const Generic& generic, const gfc_symtree& binding) {
    const bool is_apart = std::any_of(
        generic.specifics.begin(), generic.specifics.end(),
        [&](const Specific& one) { return one.name == binding.name && !one.alias.empty(); });
    if (!is_apart || !is_operator(generic.name)) return binding.n.tb;
    gfc_typebound_proc* copy = gfc_get_typebound_proc(binding.n.tb);
    copy->deferred = 1;
    copy->pass_arg_num = passed_object_of(*copy) + 1;
    return copy;
  }

  gfc_symbol& type_;
  const std::vector<gfc_symbol*> lineage_;
  std::vector<std::multimap<std::string, gfc_typebound_proc*>> generics_;  // Along the lineage.
  std::set<std::string>& apart_;
};

}  // namespace

std::vector<gfc_symbol*> bound_specifics(gfc_symbol& type, const std::string& identifier) {
  const std::vector<gfc_symbol*> lineage = lineage_of(type);
  std::vector<gfc_symbol*> specifics;
  for (const gfc_symbol* member : lineage) {
    for (const auto& [name, generic] : generics_of(*member)) {
      for (auto* at = name == identifier ? generic->u.generic : nullptr; at != nullptr;
           at = at->next) {
        if (const gfc_symtree* node = find_binding(lineage, 0, at->specific_st->name))
          specifics.push_back(node->n.tb->u.specific->n.sym);
      }
    }
  }
  return specifics;
}

void admit_bindings(gfc_namespace& scope, int statement, std::set<std::string>& apart,
                    const Settle& settle) {
  std::vector<std::pair<size_t, gfc_symbol*>> types;
  for_each_node(scope.sym_root, [&](const gfc_symtree& node) {
    gfc_symbol* symbol = node.n.sym;
    const bool is_users_type =
        symbol->attr.flavor == FL_DERIVED && !symbol->attr.is_class && !symbol->attr.vtype;
    const bool is_known = std::any_of(types.begin(), types.end(),
                                      [&](const auto& type) { return type.second == symbol; });
    if (is_users_type && !is_known) types.emplace_back(lineage_of(*symbol).size(), symbol);
  });
  // An extension must see what its parent sets apart.
  std::stable_sort(types.begin(), types.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  for (const auto& [depth, type] : types)
    BindingAdmitter(*type, apart).admit_all(statement, settle);
}

}  // namespace gfunits::native
