#include "plugin/gcc/io/copy_back.h"

namespace gfunits {

CopyBack::CopyBack(const gcall* transfer) : descriptor_(gimple_call_arg(transfer, 1)) {
  if (TREE_CODE(descriptor_) == ADDR_EXPR) descriptor_ = TREE_OPERAND(descriptor_, 0);
}

bool CopyBack::is_from_copy(tree value) const {
  if (TREE_CODE(value) == COMPONENT_REF && TREE_OPERAND(value, 0) == descriptor_)
    return POINTER_TYPE_P(TREE_TYPE(value));
  while (handled_component_p(value) || TREE_CODE(value) == MEM_REF) value = TREE_OPERAND(value, 0);
  return temporaries_.count(value) != 0;
}

void CopyBack::follow(gimple* statement) {
  if (store != nullptr || !is_gimple_assign(statement) ||
      !is_from_copy(gimple_assign_rhs1(statement)))
    return;
  tree target = gimple_assign_lhs(statement);
  const bool is_real = SCALAR_FLOAT_TYPE_P(TREE_TYPE(target));
  if (TREE_CODE(target) == SSA_NAME || VAR_P(target)) {
    temporaries_.insert(target);
    if (is_real && load == nullptr) load = statement;
  } else if (is_real && load != nullptr) {
    store = statement;
  }
}

}  // namespace gfunits
