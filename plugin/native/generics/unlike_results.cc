#include "plugin/native/generics/unlike_results.h"

#include <algorithm>
#include <cstring>
#include <unordered_set>

#include "plugin/check/walk.h"
#include "plugin/model/word_lists.h"
#include "plugin/native/generics/alias_names.h"
#include "plugin/native/generics/candidates.h"

namespace gfunits::native {
namespace {

bool has_unlike_results(const Generic& generic) {
  return std::any_of(generic.specifics.begin(), generic.specifics.end(), [&](const Specific& one) {
    return (one.may_hide_default && !one.stays && !generic.constructed_type) ||
           std::any_of(one.clashes.begin(), one.clashes.end(),
                       [&](size_t other) { return generic.specifics[other].result != one.result; });
  });
}

// gfortran may take a specific whose result does not suit the statement, nor the statements that
// know it by an associate name. Returns whether any statement may refer to one of the generics.
bool tolerate_references(const NativeFile& file, const Region& unit,
                         const std::set<std::string_view>& generics) {
  int last = -1;
  for (int index = unit.statements.front(); index <= unit.statements.back(); ++index) {
    const ScannedStatement& statement = file.statements[index];
    if (std::any_of(statement.tokens.begin(), statement.tokens.end(), [&](const Token& token) {
          return generics.count(usual_spelling(token.text)) != 0;
        })) {
      const bool names_it = is_among(statement.keyword, "associate selecttype");
      last = std::max(last, names_it ? file.outline.region_of(index).statements.back() : index);
    }
    if (index <= last)
      file.front_end.tolerate_errors(file.source.lines[statement.span.begin.line].number);
  }
  return last >= 0;
}

std::tuple<int, std::string, SymbolHandle> identity_of(const Generic& generic) {
  return {generic.statement, generic.local_name, generic.type};
}

template <typename Visit>
void for_each_statement_of(const Program& program, const Visit& visit) {
  for (const Scope& scope : program.scopes) {
    for_each_statement(scope.specification, visit);
    for_each_statement(scope.body, visit);
  }
}

}  // namespace

// Finds the references for which gfortran took a wrong result, though their operands were right.
class UnlikeResults::Search {
 public:
  Search(const UnlikeResults& round, const Program& program, const Solution& solution)
      : round_(round), program_(program), solution_(solution) {}

  std::vector<Pin> run() {
    for_each_statement_of(program_, [&](const Statement& statement) {
      const bool names = statement.kind == Statement::Kind::Associate;
      for (const Expr* operand : statement.operands) {
        if (operand && !is_right(*operand, names) && names)
          wrong_names_.insert(statement.operands.front()->entity);
      }
      if (names && unpinned_.count(statement.operands.back()) != 0)
        report_unresolved(round_.file_, statement.operands.back()->focus,
                          statement.operands.back()->name);
    });
    return std::move(pins_);
  }

 private:
  // `is_passed`: another generic may be resolved by the type of this part.
  bool is_right(const Expr& part, bool is_passed) {
    bool has_right_operands = !part.base || wrong_names_.count(part.base) == 0;
    for_each_child(part, [&](const Expr& child) {
      if (!is_right(child, is_passed || part.kind == Expr::Kind::Call)) has_right_operands = false;
      if (unpinned_.count(&child) != 0) take_unpinned(part, child);
    });
    const auto chosen = solution_.chosen_specifics.find(&part);
    if (!has_right_operands || chosen == solution_.chosen_specifics.end() ||
        chosen->second == part.entity) {
      return has_right_operands;
    }
    const NativeFile& file = round_.file_;
    const Generic& generic = *generic_of(file, program_, round_.sets_, part);
    const Specific* specific = find_specific(file, generic, chosen->second);
    const bool matters = specific
                             ? specific->result != find_specific(file, generic, part.entity)->result
                             : is_passed && !generic.constructed_type;
    if (matters && add_pin(part, generic, specific)) return false;
    if (matters && specific) unpinned_.insert(&part);
    return true;
  }

  // In a character length, a reference is read anew and without its pin.
  void take_unpinned(const Expr& part, const Expr& operand) {
    if (part.kind == Expr::Kind::Operation) unpinned_.insert(&part);
    if (part.kind == Expr::Kind::Call && part.entity &&
        generic_of(round_.file_, program_, round_.sets_, part)) {
      report_unresolved(round_.file_, operand.focus, part.name);
    }
  }

  // No pin is tried twice, so the rounds come to an end.
  bool add_pin(const Expr& call, const Generic& generic, const Specific* specific) {
    const int index = statement_at(round_.file_.scanned, call.focus.begin);
    const ScannedStatement& statement = round_.file_.statements[index];
    const auto& known = round_.generics_;
    const Pin pin = {
        {index, token_at(statement, call.span.begin), token_at(statement, call.focus.begin),
         static_cast<int>(call.arguments.size())},
        static_cast<size_t>(std::find(known.begin(), known.end(), identity_of(generic)) -
                            known.begin()),
        specific ? static_cast<size_t>(specific - generic.specifics.data())
                 : generic.specifics.size()};
    const bool is_new =
        std::none_of(round_.pins_->begin(), round_.pins_->end(), [&](const Pin& old) {
          return old.reference.statement == index &&
                 old.reference.name_token == pin.reference.name_token &&
                 old.generic == pin.generic && old.specific == pin.specific;
        });
    if (is_new) pins_.push_back(pin);
    return is_new;
  }

  const UnlikeResults& round_;
  const Program& program_;
  const Solution& solution_;
  std::unordered_set<const Entity*> wrong_names_;
  std::unordered_set<const Expr*> unpinned_;
  std::vector<Pin> pins_;
};

void UnlikeResults::before_resolution(const Region& unit) {
  std::set<std::string_view> names;
  while (generics_.size() < sets_.generics.size()) {
    const Generic& generic = sets_.generics[generics_.size()];
    generics_.push_back(identity_of(generic));
    if (has_unlike_results(generic)) {
      names.insert(generic.local_name);
      names.insert(generic.other_local_names.begin(), generic.other_local_names.end());
    }
  }
  if (names.empty() || !tolerate_references(file_, unit, names)) return;
  if (!pins_) {
    const std::string bytes = checkpoint_.set();
    pins_.emplace(bytes.size() / sizeof(Pin));
    if (!bytes.empty()) std::memcpy(pins_->data(), bytes.data(), bytes.size());
  }
  std::map<std::pair<int, int>, const Pin*> latest;
  for (const Pin& pin : *pins_) {
    if (file_.outline.region_of(pin.reference.statement).top == &unit)
      latest[{pin.reference.statement, pin.reference.name_token}] = &pin;
  }
  for (const auto& [place, pin] : latest) {
    const Generic& generic = sets_.generics[pin->generic];
    const bool is_specific = pin->specific < generic.specifics.size();
    file_.front_end.pin(pin->reference, generic,
                        is_specific ? &generic.specifics[pin->specific] : nullptr);
  }
}

void UnlikeResults::before_check(Program& program) const {
  if (!pins_) return;
  std::unordered_set<const Expr*> reached;
  const auto reach = [&](const Expr& part) { reached.insert(&part); };
  for_each_statement_of(program,
                        [&](const Statement& statement) { for_each_part(statement, reach); });
  std::map<const Scope*, Block> remains;
  // A call is made after its operands, so the outermost comes first.
  for (auto part = program.expressions.rbegin(); part != program.expressions.rend(); ++part) {
    if (part->candidates.empty() || reached.count(&*part) != 0) continue;
    for_each_part(*part, reach);
    Statement statement;
    statement.span = statement.focus = part->span;
    statement.index = statement_at(file_.scanned, part->focus.begin);
    statement.operands = {&*part};
    const Scope* scope = program.contexts[statement.index].scope;
    while (scope->kind == Scope::Kind::Construct) scope = scope->parent;
    remains[scope].push_back(std::move(statement));
  }
  for (Scope& scope : program.scopes) {
    const Block& block = remains[&scope];
    scope.body.insert(scope.body.end(), block.rbegin(), block.rend());
  }
}

void UnlikeResults::after_check(const Program& program, const Solution& solution) const {
  if (!pins_) return;
  const std::vector<Pin> pins = Search(*this, program, solution).run();
  if (pins.empty()) return;
  checkpoint_.go_back({reinterpret_cast<const char*>(pins.data()), pins.size() * sizeof(Pin)});
  file_.error(Code::GenericUnresolved, file_.statements[pins.front().reference.statement].span,
              "units cannot choose a specific here, as no further process could be started");
}

}  // namespace gfunits::native
