#include "plugin/gcc/native/gfortran_front_end.h"

#include "unitcore/gmp_values.h"

#include "plugin/gcc/native/generics.h"
#include "plugin/gcc/search_path.h"
#include "plugin/gcc/symbols.h"

namespace gfunits::native {
namespace {

bool is_character_constant(const gfc_symbol& symbol) {
  const gfc_expr* value = symbol.value;
  return symbol.attr.flavor == FL_PARAMETER && value != nullptr &&
         value->expr_type == EXPR_CONSTANT && value->ts.type == BT_CHARACTER;
}

std::optional<Symbol> describe(gfc_namespace* scope, std::string_view name) {
  const std::string text(name);
  const gfc_symtree* node = find_node(scope, text);
  if (node == nullptr || node->n.sym == nullptr) return std::nullopt;
  const gfc_symbol& found = *node->n.sym;
  const symbol_attribute& attr = found.attr;
  Symbol symbol;
  symbol.is_local = gfc_find_symtree(scope->sym_root, text.c_str()) == node;
  symbol.is_array = attr.dimension || found.ts.type == BT_CLASS || found.assoc != nullptr;
  symbol.is_declared =
      !attr.intrinsic &&
      (attr.flavor != FL_UNKNOWN || found.ts.type != BT_UNKNOWN || symbol.is_array || attr.dummy ||
       attr.external || attr.generic || attr.result || attr.use_assoc);
  symbol.is_ambiguous = node->ambiguous != 0;
  if (attr.use_assoc || attr.used_in_submodule) symbol.key = key_in(found.module, found.name);
  if (is_character_constant(found)) {
    const auto& value = found.value->value.character;
    symbol.text.assign(value.string, value.string + value.length);
  }
  return symbol;
}

// Has gfortran's matcher read a text of ours, and leaves no trace of that.
class Aside {
 public:
  explicit Aside(const std::string& text) {
    // Expressions keep the address of their line, so it is never freed.
    auto* line = static_cast<gfc_linebuf*>(
        xcalloc(1, gfc_linebuf_header_size + (text.size() + 1) * sizeof(gfc_char_t)));
    std::transform(text.begin(), text.end(), line->line, [](unsigned char c) { return c; });
    const gfc_linebuf* current = line_of(locus_);
    line->location = current != nullptr ? current->location : start_of_range(locus_);
    line->file = current != nullptr ? current->file : nullptr;
    gfc_current_locus = locus_at(line, 0);
    gfc_current_form = FORM_FREE;
    gfc_push_suppress_errors();
  }
  Aside(const Aside&) = delete;
  Aside& operator=(const Aside&) = delete;
  ~Aside() {
    gfc_free_expr(expression_);
    gfc_undo_symbols();
    gfc_pop_suppress_errors();
    gfc_current_form = form_;
    gfc_current_locus = locus_;
  }

  // Parses the text with one of gfortran's matchers. Null unless that takes all of it.
  gfc_expr* read(match (*matcher)(gfc_expr**)) {
    if (matcher(&expression_) != MATCH_YES) expression_ = nullptr;
    return *gfc_current_locus.nextc == 0 ? expression_ : nullptr;
  }

 private:
  const locus locus_ = gfc_current_locus;
  const gfc_source_form form_ = gfc_current_form;
  gfc_expr* expression_ = nullptr;
};

struct ErrorLines {
  std::set<int> tolerated;
  std::set<int> found;
};

// GCC's hook takes no data. Never destroyed, as an exit handler needs it.
ErrorLines& error_lines() {
  static auto* const lines = new ErrorLines;
  return *lines;
}

}  // namespace

GfortranFrontEnd::GfortranFrontEnd() {
  static const auto finish = messages::finalizer();
  messages::finalizer() = [](messages::Output output, messages::Message* message,
                             messages::Kind original_kind) {
    if (messages::kind_of(*message) == messages::kError && !messages::is_held_back()) {
      const int line = LOCATION_LINE(diagnostic_location(message));
      if (error_lines().tolerated.count(line) != 0) {
        --messages::count_of(messages::kError);
      } else {
        error_lines().found.insert(line);
      }
    }
    finish(output, message, original_kind);
  };
}

std::optional<Symbol> GfortranFrontEnd::look_up(std::string_view name) {
  return describe(gfc_current_ns, name);
}

std::optional<Symbol> GfortranFrontEnd::look_up_in_host(std::string_view name) {
  const gfc_symbol* procedure = gfc_current_ns->proc_name;
  gfc_namespace* host = gfc_current_ns->parent;
  if (host == nullptr && procedure != nullptr) host = procedure->ns->parent;
  return host == nullptr ? std::nullopt : describe(host, name);
}

std::vector<std::string> GfortranFrontEnd::character_constants() {
  std::set<std::string> names;
  for (gfc_namespace* scope = gfc_current_ns; scope != nullptr; scope = visible_host(scope)) {
    for_each_node(scope->sym_root, [&](const gfc_symtree& node) {
      if (node.name[0] != '@' && is_character_constant(*node.n.sym)) names.insert(node.name);
    });
  }
  return {names.begin(), names.end()};
}

bool GfortranFrontEnd::has_implicit_none() {
  return gfc_get_default_type("unitless", gfc_current_ns)->type == BT_UNKNOWN &&
         gfc_get_default_type("radian", gfc_current_ns)->type == BT_UNKNOWN;
}

std::optional<Constant> GfortranFrontEnd::evaluate(const std::string& expression) {
  Aside aside(expression);
  const gfc_expr* result = aside.read(gfc_match_init_expr);
  if (result == nullptr || result->expr_type != EXPR_CONSTANT) return std::nullopt;
  if (result->ts.type == BT_INTEGER)
    return Constant{Rational::from_mpz(result->value.integer), true};
  if (result->ts.type != BT_REAL || !mpfr_number_p(result->value.real)) return std::nullopt;
  GmpRational value;
  mpfr_get_q(value.get(), result->value.real);
  return Constant{Rational::from_mpq(value.get())};
}

std::optional<Type> GfortranFrontEnd::type_of(const std::string& expression) {
  Aside aside(expression);
  gfc_expr* result = aside.read(gfc_match_expr);
  if (result == nullptr || !gfc_resolve_expr(result)) return std::nullopt;
  if (result->ts.type == BT_UNKNOWN) return std::nullopt;
  const Type type = gfunits::type_of(result->ts);
  return is_numeric(type) ? type : Type::Other;
}

std::vector<RealKind> GfortranFrontEnd::real_kinds() {
  std::vector<RealKind> kinds;
  for (const gfc_real_info* info = gfc_real_kinds; info->kind != 0; ++info) {
    kinds.insert(info->kind == gfc_default_real_kind ? kinds.begin() : kinds.end(),
                 {info->kind, info->digits, info->min_exponent, info->max_exponent});
  }
  return kinds;
}

void GfortranFrontEnd::note_scope(int statement) {
  const bool is_known = std::any_of(scopes_.rbegin(), scopes_.rend(), [](const auto& scope) {
    return scope.first == gfc_current_ns;
  });
  if (!is_known) scopes_.emplace_back(gfc_current_ns, statement);
}

void GfortranFrontEnd::forget_scopes() {
  scopes_.clear();
  references_.reset();
}

void GfortranFrontEnd::admit_generics(const SetApartAt& set_apart,
                                      const std::function<void(Generic&)>& settle) {
  for (const auto& [scope, statement] : scopes_) {
    admit_interfaces(*scope, statement, set_apart(statement), settle);
    admit_bindings(*scope, statement, bindings_apart_, settle);
  }
}

void GfortranFrontEnd::pin(const GenericReference& reference, const Generic& generic,
                           const Generic::Specific* specific) {
  if (!references_) references_ = unresolved_references();
  pin_reference(*references_, reference, generic, specific);
}

std::optional<std::string> GfortranFrontEnd::file_of(const std::string& module) {
  return find_module_file(module);
}

void GfortranFrontEnd::tolerate_errors(int line_number) {
  error_lines().tolerated.insert(line_number);
}

int GfortranFrontEnd::error_count() { return errorcount; }

bool GfortranFrontEnd::has_error_on(int line_number) {
  return error_lines().found.count(line_number) != 0;
}

const Entity* GfortranFrontEnd::entity_of(SymbolHandle symbol) {
  return entity_of_(static_cast<gfc_symbol*>(symbol));
}

}  // namespace gfunits::native
