// I6: the signature of each procedure.
#pragma once

#include <unordered_map>

#include "plugin/check/context.h"

namespace gfunits {

// Null when nothing is known. A procedure of this file must have been visited; while it is not
// complete, its callers share its unknowns.
const Signature* signature_of(Context& context, const Entity& procedure);

// Fixes the signatures of the procedures of complete scopes that call each other.
void generalise(Context& context, const std::vector<const Scope*>& scopes);

// The signature that an interface body states; null when it states nothing.
const Signature* stated_signature(Context& context, const Entity& procedure);

// The signature of an external procedure as defined, here or in a file that the command has read.
const Signature* defined_signature(Context& context, const Entity& procedure);

// Whether the unit of the slot, or of one of its bindings, has the atom.
bool occurs_in(const Slot& slot, Atom atom);

// A signature with its generic atoms bound.
class Instance {
 public:
  // Unit variables that stay rigid stand for every unit at once, as in a procedure's own body.
  enum class Variables { Fresh, Rigid };

  Instance(Context& context, const Signature& signature, Variables variables,
           const Instance* outer = nullptr);

  [[nodiscard]] const Signature& signature() const { return signature_; }
  // Replaces a generic atom by something other than a fresh one.
  void bind(Atom generic, Atom atom) { renaming_[generic] = atom; }
  [[nodiscard]] Term rename(const Term& term) const;
  [[nodiscard]] Value value(const Context& context, const Slot& slot) const;

 private:
  const Signature& signature_;
  std::unordered_map<Atom, Atom> renaming_;
};

}  // namespace gfunits
