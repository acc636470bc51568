#include "plugin/gcc/io/pass.h"

#include <stdexcept>
#include <utility>

#include "plugin/io/plan.h"

// Last, as it includes GCC's headers.
#include "plugin/gcc/io/copy_back.h"

namespace gfunits {
namespace {

// Without its prefix; empty for a call of anything but libgfortran.
std::string_view library_function(const gcall* call) {
  constexpr std::string_view kPrefix = "_gfortran_";
  tree callee = gimple_call_fndecl(call);
  if (callee == NULL_TREE || DECL_NAME(callee) == NULL_TREE || gimple_call_num_args(call) == 0)
    return {};
  const std::string_view name = IDENTIFIER_POINTER(DECL_NAME(callee));
  return name.substr(0, kPrefix.size()) == kPrefix ? name.substr(kPrefix.size()) : "";
}

std::optional<TransferCall> as_transfer(std::string_view function) {
  const auto starts = [&](std::string_view start) { return function.rfind(start, 0) == 0; };
  if (starts("transfer_real")) return TransferCall::Real;
  if (starts("transfer_array")) return TransferCall::Array;
  if (starts("transfer_derived")) return TransferCall::Defined;
  return starts("transfer_") ? std::optional(TransferCall::Other) : std::nullopt;
}

// The kind of statement of which this is the last call.
std::optional<IoKind> as_ending(std::string_view function) {
  if (function == "st_read_done") return IoKind::Read;
  if (function == "st_write_done") return IoKind::Write;
  if (function == "st_open") return IoKind::Open;
  return function == "st_inquire" ? std::optional(IoKind::Inquire) : std::nullopt;
}

// The procedure and module around a function, in the form of PlannedStatement::hosts.
std::string hosts_of(tree function) {
  std::string hosts;
  for (tree host = DECL_CONTEXT(function); host != NULL_TREE; host = DECL_CONTEXT(host)) {
    const bool is_function = TREE_CODE(host) == FUNCTION_DECL;
    if (is_function ? id_equal(DECL_ASSEMBLER_NAME(host), "MAIN__")
                    : TREE_CODE(host) != NAMESPACE_DECL)
      break;
    hosts += std::string(IDENTIFIER_POINTER(DECL_NAME(host))) + '/';
  }
  return hosts;
}

// gfortran counts the elements of each dimension in a variable S.1, S.2 and so on.
bool is_start_of_array_loop(const gimple* statement) {
  if (!gimple_assign_single_p(statement)) return false;
  tree counter = gimple_assign_lhs(statement);
  return VAR_P(counter) && DECL_NAME(counter) != NULL_TREE &&
         std::string_view(IDENTIFIER_POINTER(DECL_NAME(counter))).substr(0, 2) == "S.";
}

tree integer(int value) { return build_int_cst(integer_type_node, value); }

tree text(const std::string& value) {
  return build_string_literal(value.size() + 1, value.c_str());
}

// Rewrites one function.
class Router {
 public:
  Router(PlanIndex& plan, tree function) : plan_(plan), function_(function) {}

  void run() {
    for_each_statement([this](gimple* statement, gimple_stmt_iterator*) {
      if (auto* call = dyn_cast<gcall*>(statement)) return collect(call);
      if (is_start_of_array_loop(statement)) array_loops_.push_back(statement);
      if (open_copy_ != nullptr) open_copy_->follow(statement);
    });
    if (changes_.empty()) return;
    for_each_statement([this](gimple* statement, gimple_stmt_iterator* at) {
      const auto change = changes_.find(statement);
      if (change != changes_.end()) apply(change->second, at);
    });
  }

 private:
  // The calls that share one of gfortran's parameter blocks.
  struct Statement {
    gcall* start = nullptr;
    std::vector<gcall*> transfers;
    std::vector<TransferCall> kinds;
    std::vector<std::vector<gimple*>> loops;  // Those that start between each and the one before.
  };

  struct Change {
    gimple* replacement = nullptr;
    gcall* before = nullptr;
    gcall* after = nullptr;
  };

  using Visit = std::function<void(gimple*, gimple_stmt_iterator*)>;

  void for_each_statement(Visit visit) const {
    const auto step = [](gimple_stmt_iterator* at, bool*, walk_stmt_info* walk) noexcept -> tree {
      (*static_cast<Visit*>(walk->info))(gsi_stmt(*at), at);
      return NULL_TREE;
    };
    walk_stmt_info walk = {};
    walk.info = &visit;
    gimple_seq body = gimple_body(function_);
    walk_gimple_seq_mod(&body, step, nullptr, &walk);
    gimple_set_body(function_, body);
  }

  static void apply(const Change& change, gimple_stmt_iterator* at) {
    if (change.replacement != nullptr) return void(gsi_replace(at, change.replacement, false));
    gsi_insert_before_without_update(at, change.before, GSI_SAME_STMT);
    if (change.after != nullptr) gsi_insert_after_without_update(at, change.after, GSI_NEW_STMT);
  }

  void collect(gcall* call) {
    const std::string_view function = library_function(call);
    if (function.empty()) return;
    tree block = gimple_call_arg(call, 0);
    if (TREE_CODE(block) == ADDR_EXPR) block = TREE_OPERAND(block, 0);
    if (function == "st_read" || function == "st_write") {
      open_[block].start = call;
      array_loops_.clear();
    } else if (const auto transfer = as_transfer(function)) {
      open_[block].transfers.push_back(call);
      open_[block].kinds.push_back(*transfer);
      open_[block].loops.push_back(std::exchange(array_loops_, {}));
      open_copy_ =
          function == "transfer_array" ? &copies_.try_emplace(call, call).first->second : nullptr;
    } else if (const auto kind = as_ending(function)) {
      open_copy_ = nullptr;
      complete(*kind, open_[block], call);
      open_.erase(block);
    }
  }

  void complete(IoKind kind, const Statement& statement, gcall* end) {
    const expanded_location place = expand_location(gimple_location(end));
    const PlannedStatement* planned = plan_.take(
        {kind, place.file != nullptr ? place.file : "", place.line,
         IDENTIFIER_POINTER(DECL_NAME(function_)), statement.kinds, hosts_of(function_)});
    if (planned == nullptr) return;
    if (statement.start != nullptr) return route(*planned, statement, end);
    if (planned->units != UnitsSpecifier::Absent)
      replace(end, {integer(static_cast<int>(planned->units))});
  }

  void route(const PlannedStatement& planned, const Statement& statement, gcall* end) {
    const auto items = match_items(planned.items, statement.kinds);
    if (!items && std::any_of(planned.items.begin(), planned.items.end(), first_with_unit))
      return error_at(gimple_location(end),
                      "the items of this statement cannot be matched with their units; "
                      "transfer them in separate statements, or as separate components");
    const bool has_units = items && mark_items(*items, statement);
    if (!has_units && planned.members.empty() && !planned.format_has_names &&
        planned.units == UnitsSpecifier::Absent)
      return;
    replace(statement.start,
            {integer(static_cast<int>(planned.units)),
             planned.format.empty() ? null_pointer_node : text(planned.format),
             build_int_cst(size_type_node, static_cast<HOST_WIDE_INT>(planned.format.size())),
             text(planned.names), text(planned.members)});
    replace(end, {});
  }

  bool mark_items(const std::vector<const PlannedItem*>& items, const Statement& statement) {
    bool has_units = false;
    for (size_t at = 0; at < items.size(); ++at) {
      if (items[at]->unit.empty()) continue;
      has_units = true;
      gcall* call = statement.transfers[at];
      tree array = integer(items[at]->rank != 0 ? static_cast<int>(at) + 1 : 0);
      const auto copy = copies_.find(call);
      if (items[at]->is_copy && copy != copies_.end() && copy->second.store != nullptr) {
        read_in_place(call, copy->second, text(items[at]->unit), array);
        continue;
      }
      // An array that goes element by element may follow itself, as in an implied DO.
      const std::vector<gimple*>& loops = statement.loops[at];
      const auto rank = static_cast<size_t>(items[at]->rank);
      if (statement.kinds[at] != TransferCall::Array && rank != 0 && rank <= loops.size())
        changes_[loops[loops.size() - rank]].before = item_done(call, ItemEnd::Array);
      tree data = unshare_expr(gimple_call_arg(call, 1));
      Change& change = changes_[call];
      change.before = call_like(call, "item", {text(items[at]->unit), array, data});
      const ItemEnd array_end = items[at]->is_copy ? ItemEnd::ArrayOrCopy : ItemEnd::Array;
      const ItemEnd end = statement.kinds[at] == TransferCall::Array ? array_end : ItemEnd::Value;
      change.after = item_done(call, end);
    }
    return has_units;
  }

  // Each element is read where it would have been stored, as gfortran does for a pointer.
  void read_in_place(gcall* transfer, const CopyBack& copy, tree unit, tree array) {
    // In an implied DO, this ends the array of the round before.
    changes_[transfer].replacement = item_done(transfer, ItemEnd::Array);
    tree unread = gimple_assign_lhs(copy.load);
    changes_[copy.load].replacement =
        gimple_build_assign(unread, build_zero_cst(TREE_TYPE(unread)));

    tree element = gimple_assign_lhs(copy.store);
    mark_addressable(element);
    // A block of its own makes the variable private to each OpenMP thread.
    tree address = create_tmp_var_raw(build_pointer_type(TREE_TYPE(element)));
    DECL_CONTEXT(address) = function_;
    DECL_SEEN_IN_BIND_EXPR_P(address) = 1;
    const char* const reader = TREE_CODE(TREE_TYPE(element)) == COMPLEX_TYPE
                                   ? "_gfortran_transfer_complex"
                                   : "_gfortran_transfer_real";
    gimple_seq body = nullptr;
    for (gimple* step : std::initializer_list<gimple*>{
             gimple_build_assign(address, build_fold_addr_expr(element)),
             call_like(transfer, "item", {unit, array, address}),
             call_named(transfer, reader, {address, gimple_call_arg(transfer, 2)}),
             item_done(transfer, ItemEnd::Value)})
      gimple_seq_add_stmt_without_update(&body, step);
    changes_[copy.store].replacement = gimple_build_bind(address, body, NULL_TREE);
  }

  gcall* item_done(const gcall* transfer, ItemEnd end) {
    return call_like(transfer, "item_done", {integer(static_cast<int>(end))});
  }

  void replace(gcall* call, const std::vector<tree>& more_arguments) {
    changes_[call].replacement = call_like(call, library_function(call), more_arguments);
  }

  gcall* call_like(const gcall* model, std::string_view name,
                   const std::vector<tree>& more_arguments) {
    return call_named(model, "gfunits_" + std::string(name), more_arguments);
  }

  // A call at the place of `model`, with its parameter block first.
  gcall* call_named(const gcall* model, const std::string& name,
                    const std::vector<tree>& more_arguments) {
    auto_vec<tree> arguments;
    arguments.safe_push(unshare_expr(gimple_call_arg(model, 0)));
    for (tree argument : more_arguments) arguments.safe_push(argument);
    tree& callee = callees_[name];
    if (callee == NULL_TREE) {
      std::vector<tree> types;
      for (tree argument : arguments)
        types.push_back(POINTER_TYPE_P(TREE_TYPE(argument)) ? ptr_type_node : TREE_TYPE(argument));
      tree type =
          build_function_type_array(void_type_node, static_cast<int>(types.size()), types.data());
      callee = build_fn_decl(name.c_str(), type);
    }
    gcall* call = gimple_build_call_vec(callee, arguments);
    gimple_set_location(call, gimple_location(model));
    return call;
  }

  PlanIndex& plan_;
  tree function_;
  std::map<tree, Statement> open_;
  std::vector<gimple*> array_loops_;         // Since the last transfer.
  std::map<const gcall*, CopyBack> copies_;  // By each call that reads an array.
  CopyBack* open_copy_ = nullptr;            // Of the last transfer, if it is such a call.
  std::map<const gimple*, Change> changes_;
  std::map<std::string, tree> callees_;
};

constexpr pass_data kPassData = {
    GIMPLE_PASS, "unitio", OPTGROUP_NONE, TV_NONE, PROP_gimple_any, 0, 0, 0, 0};

class IoPass : public gimple_opt_pass {
 public:
  explicit IoPass(IoPlan plan) : gimple_opt_pass(kPassData, g), plan_(std::move(plan)) {}

  unsigned int execute(function* compiled) noexcept override {
    Router(plan_, compiled->decl).run();
    return 0;
  }

 private:
  PlanIndex plan_;
};

}  // namespace

void install_io_pass(std::string_view plan) {
  if (plan.empty()) return;
  std::optional<IoPlan> decoded = decode_io_plan(plan);
  if (!decoded) throw std::invalid_argument("the plan for I/O is damaged");
  // Before OpenMP regions become functions of their own, and while calls are in source order.
  register_pass(new IoPass(std::move(*decoded)), PASS_POS_INSERT_BEFORE, "omplower", 1);
}

}  // namespace gfunits
