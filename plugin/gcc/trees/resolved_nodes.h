// Finds the node of gfortran's resolved trees that stands for a call or an operator.
#pragma once

#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::trees {

class ResolvedNodes {
 public:
  explicit ResolvedNodes(const StatementLines& lines) : lines_(lines) {}

  // Takes in the code and specification expressions of a namespace, but not those that it contains.
  // The code of a construct comes with that of its procedure.
  void add_code(gfc_namespace* symbols);
  void add_specifications(gfc_namespace* symbols);

  // The reference to a function that begins these tokens; null if gfortran folded it away.
  [[nodiscard]] gfc_expr* function(Tokens reference) const;
  // The procedure that this name means as an actual argument or pointer target, or null.
  [[nodiscard]] gfc_symbol* named_procedure(Tokens name) const;
  // The CALL or defined assignment of a statement, or null.
  [[nodiscard]] const gfc_code* call(int statement) const;
  // The function reference for the operation with its locus before the token `at`; null if
  // intrinsic. Each answers once, and an operation must be asked for before its operands.
  gfc_expr* take_defined_operation(Tokens operation, int at, int operands);

  // Has gfortran match and resolve the primary that begins these tokens once more. That gives the
  // type and value of what it folded into a larger constant. Null if it fails.
  [[nodiscard]] gfc_expr* match_again(Tokens primary, gfc_namespace* symbols) const;

  // Frees the expressions of a statement that has been read, so that ours can take their memory.
  void release(int statement);

 private:
  struct Nodes {
    std::vector<std::pair<int, gfc_expr*>> named;       // With the index of the name's token.
    std::vector<std::pair<int, gfc_expr*>> operations;  // With the gap of their locus.
    bool has_defined_operation = false;
    const gfc_code* call = nullptr;
    gfc_code* action = nullptr;  // Its assignment or CALL.
  };

  void add(gfc_expr* node);
  void add(gfc_code* code);
  void add_tree(gfc_expr* root);
  void add_bounds(const gfc_array_spec* shape);

  const StatementLines& lines_;
  std::vector<Nodes> nodes_ = std::vector<Nodes>(lines_.count());
};

}  // namespace gfunits::trees
