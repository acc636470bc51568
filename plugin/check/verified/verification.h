// How much of a file is verified, and which units the rest waits for.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "plugin/model/program.h"
#include "plugin/model/verdict.h"

namespace gfunits {

struct Verification {
  struct Checkable {
    Span span;
    Verdict verdict = Verdict::Verified;
    bool waits_for_units = false;  // Stating units would verify it.
  };

  // A unit that is not stated: of a variable, of one live range, or of a place in a signature.
  struct OpenUnit {
    const Entity* entity = nullptr;  // Null for a place in the signature of another file.
    std::string key = {};            // Of what another file declares.
    bool is_copy = false;            // It follows that declaration, and tells it nothing.
    bool can_be_inferred = false;
    bool is_known = false;
    // A few of the dimensions that the variable meets when it stands alone, as Unit::encode().
    std::vector<std::string> dimensions = {};
  };

  // A demand for equal units, as it would be if no allowance hid the open ones.
  struct Relation {
    int statement = -1;  // Statement::index.
    std::vector<int> open_units;
  };

  std::map<int, Checkable> statements;  // By Statement::index.
  std::vector<OpenUnit> open_units;
  std::vector<Relation> relations;
};

// A variable that meets this many is a tolerance or a buffer, and has no single unit to state.
inline constexpr std::size_t kDimensionsOfMixedVariable = 3;

// The place of a function's result, beside those of its dummies.
inline constexpr int kResultPlace = -1;

// Names a place in the signature of a module procedure or an external one, in every file.
inline std::string key_of_place(const Entity& procedure, int place) {
  return (procedure.key.empty() ? "::" + procedure.name : procedure.key) + '(' +
         std::to_string(place) + ')';
}

}  // namespace gfunits
