#include "plugin/io/format_check.h"

#include "unitcore/format.h"

namespace gfunits {
namespace {

std::string name_in(const std::string& description) {
  return description.substr(0, description.find(' '));
}

Finding lacks_name(const Expr& item, const PlannedItem& part, Span format) {
  return {Code::Format,
          item.span,
          "cannot read a value in " + name_in(part.unit) + " with an edit descriptor that has no U",
          {},
          {{format, "add U to the descriptor, or read bare numbers with UNITS='no'"}}};
}

std::optional<Finding> check_without_names(const Format& format, Span where,
                                           const std::vector<ListedItem>& items) {
  for (const ListedItem& item : items) {
    if (item.planned->kind == PlannedItem::Kind::Structure && format.has(FormatItem::Kind::Defined))
      continue;
    if (const PlannedItem* part = first_with_unit(*item.planned))
      return lacks_name(*item.expression, *part, where);
  }
  return std::nullopt;
}

}  // namespace

const Entity* derived_type_of(const Expr& value) {
  const Entity* entity = value.entity;
  if (value.kind == Expr::Kind::Structure) return entity;
  if (value.kind == Expr::Kind::Call && entity != nullptr) entity = entity->result;
  if (entity != nullptr) return entity->derived_type;
  // Parentheses, constructors and intrinsics have the type of what they are given.
  std::vector<const Expr*> parts = value.operands;
  for (const Argument& argument : value.arguments) parts.push_back(argument.value);
  if (value.name == "transfer" && parts.size() > 1) parts.erase(parts.begin());
  for (const Expr* part : parts)
    if (const Entity* type = part != nullptr ? derived_type_of(*part) : nullptr) return type;
  return nullptr;
}

std::optional<Finding> check_format(const ConstantFormat& constant, IoKind kind,
                                    const std::vector<ListedItem>& items) {
  Format format(constant.text);
  if (!format.is_whole()) return std::nullopt;
  const bool is_input = kind == IoKind::Read;
  if (!format.has_names())
    return is_input ? check_without_names(format, constant.where, items) : std::nullopt;
  FormatCursor cursor(format);
  for (const ListedItem& item : items) {
    const Expr& value = *item.expression;
    const FormatItem* descriptor = cursor.take();
    if (descriptor == nullptr || value.type == Type::Derived) break;
    const bool has_name = cursor.take_name(*descriptor) != nullptr;
    if (descriptor->kind == FormatItem::Kind::Name)
      return Finding{Code::Format, constant.where, "no value comes before this U"};
    if (has_name && value.type != Type::Real && item.planned->unit.empty())
      return Finding{Code::Format, value.span, "the format has U for this item, which is not real"};
    if (is_input && !has_name && !item.planned->unit.empty())
      return lacks_name(value, *item.planned, constant.where);
    if (value.rank != 0 || value.type == Type::Complex || item.ends_loop) break;
  }
  return std::nullopt;
}

}  // namespace gfunits
