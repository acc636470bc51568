// Makes gfortran accept, for the analysis, generics whose specifics differ in units alone.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "plugin/native/front_end.h"

struct gfc_expr;
struct gfc_namespace;
struct gfc_symbol;

namespace gfunits::native {

using Settle = std::function<void(Generic&)>;

// The generic names, operators and assignment of a scope.
void admit_interfaces(gfc_namespace& scope, int statement, const std::vector<SetApart>& set_apart,
                      const Settle& settle);

// The generic bindings of the types that a scope defines or uses. `apart` remembers, from one
// program unit to the next, the bindings that this file sets apart.
void admit_bindings(gfc_namespace& scope, int statement, std::set<std::string>& apart,
                    const Settle& settle);

// The procedures that a type and its ancestors bind to an operator.
std::vector<gfc_symbol*> bound_specifics(gfc_symbol& type, const std::string& identifier);

// The operations and function references of the program unit being parsed, by statement.
using References = std::multimap<int, gfc_expr*>;
References unresolved_references();

// See FrontEnd::pin().
void pin_reference(const References& references, const GenericReference& reference,
                   const Generic& generic, const Generic::Specific* specific);

// The spelling of a gfc_intrinsic_op, as Generic::name has it.
std::string identifier_of(int op);

Generic::Specific describe_specific(gfc_symbol& procedure, std::string name);

// Fills in Specific::clashes. Returns whether any specific clashes or is set apart.
bool find_clashes(Generic& generic);

}  // namespace gfunits::native
