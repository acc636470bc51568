// A node's locus is a gap between tokens. That of a reference lies before or after its first name.
#include "plugin/gcc/trees/resolved_nodes.h"

#include "plugin/gcc/symbols.h"

namespace gfunits::trees {
namespace {

// A type-bound operator is told from other references only by what it leaves in the union.
bool is_operation(const gfc_expr* node) {
  if (node->expr_type == EXPR_OP) return node->value.op.op != INTRINSIC_PARENTHESES;
  return node->expr_type == EXPR_FUNCTION &&
         (node->user_operator || node->value.compcall.ignore_pass);
}

bool is_unary(const gfc_expr* operation) {
  if (operation->expr_type == EXPR_OP) return operation->value.op.op2 == nullptr;
  const gfc_actual_arglist* first = operation->value.function.actual;
  return first == nullptr || first->next == nullptr;
}

// Native syntax allows errors in a statement, after which gfortran leaves parts of it unresolved.
void resolve_if_skipped(gfc_expr* node) {
  const expr_t kind = node->expr_type;
  const bool has_operands = kind == EXPR_OP || kind == EXPR_FUNCTION || kind == EXPR_COMPCALL;
  if (!has_operands || node->ts.type != BT_UNKNOWN) return;
  gfc_push_suppress_errors();
  gfc_resolve_expr(node);
  gfc_pop_suppress_errors();
}

// gfortran puts a wrapper of its own in place of the operation of REDUCE.
bool names_procedure(const gfc_expr* node) {
  return node->expr_type == EXPR_VARIABLE && node->symtree != nullptr &&
         node->symtree->n.sym != nullptr && node->symtree->n.sym->attr.flavor == FL_PROCEDURE &&
         !is_made_up(node->symtree->n.sym->name);
}

bool has_name(const gfc_expr* node, std::string_view name) {
  return node->symtree != nullptr && node->symtree->name == name;
}

}  // namespace

void ResolvedNodes::add_code(gfc_namespace* symbols) {
  gfc_current_ns = symbols;
  symbols->resolved = 1;  // Or match_again() might have gfortran resolve code that is released.
  gfc_code_walker(
      &symbols->code,
      [](gfc_code** code, int* /*descend*/, void* self) {
        static_cast<ResolvedNodes*>(self)->add(*code);
        return 0;
      },
      [](gfc_expr** node, int* /*descend*/, void* self) {
        static_cast<ResolvedNodes*>(self)->add(*node);
        return 0;
      },
      this);
}

void ResolvedNodes::add_specifications(gfc_namespace* symbols) {
  for_each_node(symbols->sym_root, [&](const gfc_symtree& node) {
    const gfc_symbol* symbol = node.n.sym;
    if (symbol == nullptr || symbol->ns != symbols || symbol->attr.use_assoc) return;
    if (symbol->attr.proc == PROC_ST_FUNCTION) add_tree(symbol->value);
    add_bounds(symbol->as);
  });
  if (symbols->proc_name != nullptr) add_bounds(symbols->proc_name->as);
}

void ResolvedNodes::add_bounds(const gfc_array_spec* shape) {
  for (int dimension = 0; shape != nullptr && dimension < shape->rank; ++dimension) {
    add_tree(shape->lower[dimension]);
    add_tree(shape->upper[dimension]);
  }
}

void ResolvedNodes::add_tree(gfc_expr* root) {
  gfc_expr_walker(
      &root,
      [](gfc_expr** node, int* /*descend*/, void* self) {
        static_cast<ResolvedNodes*>(self)->add(*node);
        return 0;
      },
      this);
}

void ResolvedNodes::add(gfc_expr* node) {
  resolve_if_skipped(node);
  if (!is_operation(node) && node->expr_type != EXPR_FUNCTION && !names_procedure(node)) return;
  const Gap gap = lines_.gap_at(node->where);
  if (gap.statement < 0) return;
  Nodes& nodes = nodes_[gap.statement];
  if (is_operation(node)) {
    nodes.operations.emplace_back(gap.token, node);
    nodes.has_defined_operation |= node->expr_type == EXPR_FUNCTION;
    return;
  }
  const Tokens tokens = lines_.tokens(gap.statement);
  const int name = tokens[gap.token].kind == Token::Kind::Name ? gap.token : gap.token - 1;
  // Conversions and other intrinsics that gfortran inserts borrow the locus of their argument.
  const bool is_inserted = node->expr_type == EXPR_FUNCTION &&
                           node->value.function.isym != nullptr &&
                           !has_name(node, tokens[name].text);
  if (!is_inserted) nodes.named.emplace_back(name, node);
}

void ResolvedNodes::add(gfc_code* code) {
  const bool is_call = code->op == EXEC_CALL || code->op == EXEC_ASSIGN_CALL;
  const int statement =
      is_call || code->op == EXEC_ASSIGN ? lines_.gap_at(code->loc).statement : -1;
  if (statement < 0) return;
  Nodes& nodes = nodes_[statement];
  if (is_call && nodes.call == nullptr) nodes.call = code;
  if (code->op != EXEC_ASSIGN_CALL) nodes.action = code;
}

void ResolvedNodes::release(int statement) {
  gfc_code* action = std::exchange(nodes_[statement], {}).action;
  if (action == nullptr) return;
  gfc_free_expr(std::exchange(action->expr1, nullptr));
  gfc_free_expr(std::exchange(action->expr2, nullptr));
  if (action->op == EXEC_CALL) gfc_free_actual_arglist(std::exchange(action->ext.actual, nullptr));
}

gfc_expr* ResolvedNodes::function(Tokens reference) const {
  for (const auto& [token, node] : nodes_[reference.statement().index].named) {
    if (token == reference.index_in_statement(0) && node->expr_type == EXPR_FUNCTION) return node;
  }
  return nullptr;
}

gfc_symbol* ResolvedNodes::named_procedure(Tokens name) const {
  for (const auto& [token, node] : nodes_[name.statement().index].named) {
    if (token == name.index_in_statement(0) && names_procedure(node)) return node->symtree->n.sym;
  }
  return nullptr;
}

const gfc_code* ResolvedNodes::call(int statement) const { return nodes_[statement].call; }

gfc_expr* ResolvedNodes::take_defined_operation(Tokens operation, int at, int operands) {
  Nodes& nodes = nodes_[operation.statement().index];
  if (!nodes.has_defined_operation) return nullptr;
  for (auto& [gap, node] : nodes.operations) {
    if (gap != operation.index_in_statement(at) || is_unary(node) != (operands == 1)) continue;
    gap = -1;
    return node->expr_type == EXPR_FUNCTION ? node : nullptr;
  }
  return nullptr;
}

gfc_expr* ResolvedNodes::match_again(Tokens primary, gfc_namespace* symbols) const {
  const locus start = lines_.start_of(primary);
  if (line_of(start) == nullptr) return nullptr;
  gfc_current_locus = start;
  gfc_current_ns = symbols;
  gfc_push_suppress_errors();
  gfc_expr* node = nullptr;
  const bool is_named = primary[0].kind == Token::Kind::Name;
  const match matched = is_named ? gfc_match_rvalue(&node) : gfc_match_array_constructor(&node);
  const bool is_valid = matched == MATCH_YES && gfc_resolve_expr(node);
  if (is_valid && node->rank == 0) gfc_simplify_expr(node, 0);
  gfc_commit_symbols();
  gfc_pop_suppress_errors();
  return is_valid ? node : nullptr;
}

}  // namespace gfunits::trees
