// gfortran's answers to what native syntax asks while a file is parsed for the analysis.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "plugin/native/front_end.h"

struct gfc_expr;
struct gfc_namespace;
struct gfc_symbol;

namespace gfunits::native {

class GfortranFrontEnd final : public FrontEnd {
 public:
  GfortranFrontEnd();

  // Once the file has been parsed.
  void set_entities(std::function<const Entity*(gfc_symbol*)> entity_of) {
    entity_of_ = std::move(entity_of);
  }

  std::optional<Symbol> look_up(std::string_view name) override;
  std::optional<Symbol> look_up_in_host(std::string_view name) override;
  std::vector<std::string> character_constants() override;
  bool has_implicit_none() override;
  std::optional<Constant> evaluate(const std::string& expression) override;
  std::optional<Type> type_of(const std::string& expression) override;
  std::vector<RealKind> real_kinds() override;
  void note_scope(int statement) override;
  void forget_scopes() override;
  void admit_generics(const SetApartAt& set_apart,
                      const std::function<void(Generic&)>& settle) override;
  void pin(const GenericReference& reference, const Generic& generic,
           const Generic::Specific* specific) override;
  std::optional<std::string> file_of(const std::string& module) override;
  void tolerate_errors(int line_number) override;
  int error_count() override;
  bool has_error_on(int line_number) override;
  const Entity* entity_of(SymbolHandle symbol) override;

 private:
  std::vector<std::pair<gfc_namespace*, int>> scopes_;  // Each with one of its statements.
  std::set<std::string> bindings_apart_;
  std::optional<std::multimap<int, gfc_expr*>> references_;  // Of this program unit, once needed.
  std::function<const Entity*(gfc_symbol*)> entity_of_;
};

}  // namespace gfunits::native
