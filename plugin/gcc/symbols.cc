#include "plugin/gcc/symbols.h"

namespace gfunits {
namespace {

bool is_module(const gfc_namespace* symbols) {
  return symbols != nullptr && symbols->proc_name != nullptr &&
         symbols->proc_name->attr.flavor == FL_MODULE;
}

// Resolution moves a module procedure with ENTRYs, and those, into its own namespace.
bool is_entry_of_own_namespace(const gfc_symbol* symbol) {
  const gfc_entry_list* entry = symbol->ns != nullptr ? symbol->ns->entries : nullptr;
  while (entry != nullptr && entry->sym != symbol) entry = entry->next;
  return entry != nullptr;
}

const char* declaring_module(const gfc_symbol* symbol) {
  if (is_from_module_file(symbol)) return symbol->module;
  const gfc_namespace* symbols =
      is_entry_of_own_namespace(symbol) ? symbol->ns->parent : symbol->ns;
  return is_module(symbols) ? symbols->proc_name->name : nullptr;
}

// A generic name may also be that of one of its specifics, but not if it is a type's.
bool is_only_generic(const gfc_symbol* symbol) {
  for (const gfc_interface* entry = symbol->generic; entry != nullptr; entry = entry->next) {
    if (gfc_fl_struct(entry->sym->attr.flavor)) return true;
  }
  return symbol->attr.generic && symbol->attr.if_source == IFSRC_UNKNOWN;
}

// An instance of the type `name` is called Pdtname_4_8, after its kind parameters.
gfc_symbol* template_of(gfc_symbol* instance) {
  for (std::string name = instance->name + strlen("Pdt");; name.resize(name.rfind('_'))) {
    for (const gfc_namespace* scope = instance->ns; scope != nullptr; scope = scope->parent) {
      gfc_symbol* type = find_derived_type(scope, name);
      if (type != nullptr && type->attr.pdt_template) return type;
    }
    if (name.find('_') == std::string::npos) return instance;
  }
}

long element_size_of(const gfc_typespec& type) {
  if (type.type == BT_DERIVED && type.u.derived != nullptr) {
    long total = 0;
    for (const gfc_component* part = type.u.derived->components; part != nullptr;
         part = part->next) {
      const bool is_indirect = part->attr.pointer || part->attr.allocatable ||
                               part->attr.proc_pointer || part->attr.pdt_array;
      const long size = is_indirect ? 0 : size_of(part->ts, part->as);
      if (size == 0) return 0;
      total += size;
    }
    return total;
  }
  const bool has_size =
      is_numeric(type_of(type)) || type.type == BT_LOGICAL || type.type == BT_CHARACTER;
  if (!has_size || gfc_validate_kind(type.type, type.kind, true) < 0) return 0;
  gfc_expr element = {};
  element.ts = type;
  size_t size = 0;
  return gfc_element_size(&element, &size) ? static_cast<long>(size) : 0;
}

std::optional<double> shared_value_of(gfc_constructor_base elements) {
  std::optional<double> shared;
  for (gfc_constructor* element = gfc_constructor_first(elements); element != nullptr;
       element = gfc_constructor_next(element)) {
    const std::optional<double> value = value_of(element->expr);
    if (!value || (shared && *shared != *value)) return std::nullopt;
    shared = value;
  }
  return shared;
}

// A wider kind holds values that would pass for infinity or zero.
std::optional<double> real_value_of(mpfr_srcptr real) {
  const double value = mpfr_get_d(real, MPFR_RNDN);
  if (!std::isfinite(value) || (value == 0 && !mpfr_zero_p(real))) return std::nullopt;
  return value;
}

}  // namespace

std::string name_of(const gfc_symbol* symbol) {
  std::string name = symbol->name;
  if (!name.empty()) name[0] = static_cast<char>(TOLOWER(name[0]));
  return name;
}

std::string key_of(const gfc_symbol* symbol) {
  const symbol_attribute& attributes = symbol->attr;
  if (attributes.dummy || (attributes.result && !attributes.function) || is_intrinsic(symbol) ||
      kind_of(symbol) == Entity::Kind::Other) {
    return {};
  }
  const char* module = declaring_module(symbol);
  if (module == nullptr) return {};
  // A variable may have the name of a DEC structure.
  return module_file_name(module) + (attributes.flavor == FL_STRUCT ? "::/" : "::") +
         name_of(symbol);
}

std::string module_file_name(const char* name) {
  std::string text = name;
  std::replace(text.begin(), text.end(), '.', '@');
  return text;
}

std::string key_in(const char* module, const char* name) {
  return module_file_name(module != nullptr ? module : "") + "::" + name;
}

gfc_namespace* visible_host(const gfc_namespace* scope) {
  const gfc_symbol* procedure = scope->proc_name;
  const bool is_closed =
      !scope->has_import_set && procedure != nullptr && procedure->attr.if_source == IFSRC_IFBODY;
  // From version 16 on, a module in the same file is the parent of its submodule, whose symbols
  // have come through the module's file all the same.
  const bool is_submodule = procedure != nullptr && procedure->attr.flavor == FL_MODULE;
  return is_closed || is_submodule ? nullptr : scope->parent;
}

gfc_symtree* find_node(gfc_namespace* scope, const std::string& name) {
  for (; scope != nullptr; scope = visible_host(scope)) {
    if (gfc_symtree* node = gfc_find_symtree(scope->sym_root, name.c_str())) return node;
  }
  return nullptr;
}

Entity::Kind kind_of(const gfc_symbol* symbol) {
  const symbol_attribute& attributes = symbol->attr;
  if (gfc_fl_struct(attributes.flavor)) return Entity::Kind::DerivedType;
  if (attributes.flavor == FL_PARAMETER) return Entity::Kind::Constant;
  if (is_only_generic(symbol)) return Entity::Kind::Other;
  if (attributes.flavor == FL_PROCEDURE || attributes.external || attributes.proc_pointer ||
      attributes.intrinsic || attributes.function || attributes.subroutine) {
    return Entity::Kind::Procedure;
  }
  const bool is_variable = attributes.flavor == FL_VARIABLE || attributes.flavor == FL_UNKNOWN;
  return is_variable ? Entity::Kind::Variable : Entity::Kind::Other;
}

// gfortran does not mark every name that it took for an intrinsic.
bool is_intrinsic(const gfc_symbol* symbol) {
  const symbol_attribute& attributes = symbol->attr;
  if (attributes.intrinsic || attributes.proc == PROC_INTRINSIC) return true;
  if (attributes.external || attributes.dummy || attributes.proc_pointer || attributes.generic ||
      attributes.if_source != IFSRC_UNKNOWN || attributes.proc == PROC_ST_FUNCTION) {
    return false;
  }
  return (attributes.function && gfc_find_function(symbol->name) != nullptr) ||
         (attributes.subroutine && gfc_find_subroutine(symbol->name) != nullptr);
}

bool is_made_up(const char* name) { return !ISALPHA(name[0]) || strpbrk(name, ".@") != nullptr; }

bool is_from_module_file(const gfc_symbol* symbol) {
  return symbol->module != nullptr && (symbol->attr.use_assoc || symbol->attr.used_in_submodule);
}

Type type_of(const gfc_typespec& type) {
  switch (type.type) {
    case BT_INTEGER:
      return Type::Integer;
    case BT_REAL:
      return Type::Real;
    case BT_COMPLEX:
      return Type::Complex;
    case BT_DERIVED:
    case BT_CLASS:
      return Type::Derived;
    default:
      return is_unsigned(type) ? Type::Integer : Type::Other;
  }
}

gfc_component* class_data_of(const gfc_typespec& type) {
  const bool is_container =
      type_of(type) == Type::Derived && type.u.derived != nullptr && type.u.derived->attr.is_class;
  return is_container ? type.u.derived->components : nullptr;
}

gfc_symbol* derived_type_of(const gfc_typespec& type) {
  if (const gfc_component* data = class_data_of(type)) return derived_type_of(data->ts);
  gfc_symbol* derived = type_of(type) == Type::Derived ? type.u.derived : nullptr;
  if (derived != nullptr && derived->attr.generic) derived = gfc_find_dt_in_generic(derived);
  if (derived == nullptr || derived->attr.unlimited_polymorphic) return nullptr;
  return derived->attr.pdt_type ? template_of(derived) : derived;
}

long size_of(const gfc_typespec& type, gfc_array_spec* shape) {
  const long element = element_size_of(type);
  if (shape == nullptr || shape->rank == 0) return element;
  mpz_t count;
  if (shape->type != AS_EXPLICIT || !spec_size(shape, &count)) return 0;
  mpz_mul_si(count, count, element);
  const long size = mpz_fits_slong_p(count) != 0 ? mpz_get_si(count) : 0;
  mpz_clear(count);
  return size;
}

std::optional<double> value_of(const gfc_expr* constant) {
  if (constant == nullptr || !is_numeric(type_of(constant->ts))) return std::nullopt;
  if (constant->expr_type == EXPR_ARRAY) return shared_value_of(constant->value.constructor);
  if (constant->expr_type != EXPR_CONSTANT) return std::nullopt;
  if (type_of(constant->ts) == Type::Integer) return mpz_get_d(constant->value.integer);
  if (constant->ts.type == BT_REAL) return real_value_of(constant->value.real);
  const bool is_zero = mpfr_zero_p(mpc_realref(constant->value.complex)) &&
                       mpfr_zero_p(mpc_imagref(constant->value.complex));
  return is_zero ? std::optional(0.0) : std::nullopt;
}

gfc_symbol* find_symbol(const gfc_namespace* symbols, std::string_view name) {
  const gfc_symtree* node = symbols->sym_root;
  while (node != nullptr) {
    const int order = name.compare(node->name);
    if (order == 0) return node->n.sym;
    node = order < 0 ? node->left : node->right;
  }
  return nullptr;
}

gfc_symbol* find_derived_type(const gfc_namespace* symbols, std::string_view name) {
  std::string capitalised(name);
  if (!name.empty()) capitalised[0] = static_cast<char>(TOUPPER(name[0]));
  gfc_symbol* type = find_symbol(symbols, capitalised);
  return type != nullptr && gfc_fl_struct(type->attr.flavor) ? type : nullptr;
}

}  // namespace gfunits
