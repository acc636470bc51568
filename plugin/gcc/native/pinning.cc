// Changes a reference to a generic, before gfortran resolves it, so that it has one specific to
// take.
#include "plugin/gcc/native/generics.h"
#include "plugin/native/generics/alias_names.h"

#include "plugin/gcc/symbols.h"
#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits::native {
namespace {

trees::Gap gap_of(const gfc_expr& node) { return trees::lines_being_parsed().gap_at(node.where); }

int collect(gfc_expr** node, int* /*descend*/, void* references) {
  const expr_t kind = (*node)->expr_type;
  if (kind == EXPR_OP || kind == EXPR_FUNCTION || kind == EXPR_COMPCALL)
    static_cast<References*>(references)->emplace(gap_of(**node).statement, *node);
  return 0;
}

void collect_code(gfc_code*& code, References& references) {
  gfc_code_walker(&code, gfc_dummy_code_callback, collect, &references);
}

void collect_scope(gfc_namespace& scope, References& references) {
  const auto add = [&](gfc_expr*& root) { gfc_expr_walker(&root, collect, &references); };
  collect_code(scope.code, references);
  for (gfc_charlen* length = scope.cl_list; length != nullptr; length = length->next)
    add(length->length);
  for_each_node(scope.sym_root, [&](const gfc_symtree& node) {
    if (node.n.sym == nullptr) return;
    gfc_symbol& symbol = *node.n.sym;
    if (symbol.attr.proc == PROC_ST_FUNCTION) add(symbol.value);
    for (int dimension = 0; symbol.as != nullptr && dimension < symbol.as->rank; ++dimension) {
      add(symbol.as->lower[dimension]);
      add(symbol.as->upper[dimension]);
    }
  });
  for (gfc_namespace* inner = scope.contained; inner != nullptr; inner = inner->sibling)
    collect_scope(*inner, references);
}

// As Generic::local_name has it.
std::string identifier_in(const gfc_expr& node) {
  if (node.expr_type == EXPR_COMPCALL) return node.value.compcall.name;
  if (node.expr_type == EXPR_FUNCTION) return node.symtree != nullptr ? node.symtree->name : "";
  if (node.value.op.op != INTRINSIC_USER) return identifier_of(node.value.op.op);
  return std::string(".") + node.value.op.uop->name + ".";
}

// The locus of an operation lies beside its operator or else at its start, and that of a function
// reference beside its first token.
gfc_expr* find_reference(const References& references, const GenericReference& reference,
                         const std::string& identifier) {
  const int beside = is_operator(identifier) ? reference.name_token : reference.first_token;
  const auto [first, last] = references.equal_range(reference.statement);
  for (const int gap : {beside, beside + 1, reference.first_token}) {
    const auto found = std::find_if(first, last, [&](const auto& entry) {
      const gfc_expr& node = *entry.second;
      return gap_of(node).token == gap && identifier_in(node) == identifier &&
             (node.expr_type != EXPR_OP ||
              (node.value.op.op2 == nullptr) == (reference.arguments == 1));
    });
    if (found != last) return found->second;
  }
  return nullptr;
}

void turn_into_function(gfc_expr& operation) {
  gfc_actual_arglist* arguments = nullptr;
  for (gfc_expr* operand : {operation.value.op.op2, operation.value.op.op1}) {
    if (operand == nullptr) continue;
    gfc_actual_arglist* rest = std::exchange(arguments, gfc_get_actual_arglist());
    arguments->expr = operand;
    arguments->next = rest;
  }
  operation.expr_type = EXPR_FUNCTION;
  operation.user_operator = 1;
  memset(&operation.value, 0, sizeof operation.value);
  operation.value.function.actual = arguments;
}

// It belongs to no scope, so gfortran looks no further when it has tried the specific, if any.
gfc_symtree* lone_generic(const std::string& identifier, const Generic& generic,
                          const Generic::Specific* specific) {
  gfc_symbol* symbol = gfc_new_symbol(generic.name.c_str(), gfc_get_namespace(nullptr, 0));
  symbol->attr.flavor = FL_PROCEDURE;
  symbol->attr.generic = symbol->attr.function = symbol->attr.use_assoc = 1;
  if (specific != nullptr) {
    symbol->generic = XCNEW(gfc_interface);
    symbol->generic->sym = static_cast<gfc_symbol*>(specific->procedure);
  }
  auto* node = XCNEW(gfc_symtree);
  node->name = gfc_get_string("%s", identifier.c_str());
  node->n.sym = symbol;
  return node;
}

}  // namespace

References unresolved_references() {
  References references;
  collect_scope(*gfc_current_ns, references);
  // The program unit gets its own statements only at its END.
  for (gfc_state_data* open = gfc_state_stack; open != nullptr; open = open->previous)
    collect_code(open->head, references);
  return references;
}

void pin_reference(const References& references, const GenericReference& reference,
                   const Generic& generic, const Generic::Specific* specific) {
  const Tokens tokens = trees::lines_being_parsed().tokens(reference.statement);
  const std::string identifier(usual_spelling(tokens[reference.name_token].text));
  gfc_expr* node = find_reference(references, reference, identifier);
  if (node == nullptr) return;
  if (node->expr_type == EXPR_COMPCALL) {
    const gfc_symtree* binding = gfc_find_typebound_proc(
        static_cast<gfc_symbol*>(generic.type), nullptr, specific->name.c_str(), true, nullptr);
    node->value.compcall.name = binding->name;
    node->value.compcall.tbp = binding->n.tb;
    return;
  }
  // From gfortran 14 on, the parser may have resolved the selector of an ASSOCIATE for good.
  if (node->expr_type == EXPR_FUNCTION && node->value.function.name != nullptr) return;
  if (node->expr_type == EXPR_OP) turn_into_function(*node);
  node->symtree = lone_generic(identifier, generic, specific);
}

}  // namespace gfunits::native
