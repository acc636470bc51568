#include "plugin/io/cut_names.h"

#include <strings.h>

#include <algorithm>
#include <map>
#include <set>

#include "unitcore/catalogue.h"
#include "unitcore/format.h"

namespace gfunits {
namespace {

// Tells what input would make of a name that has been cut.
class NameReader {
 public:
  NameReader(const UnitTable& units, std::vector<UnitId> own)
      : units_(units), own_(std::move(own)) {}

  // Either text may be an expression, whose last name or exponent the cut can change.
  [[nodiscard]] bool is_another_unit(const std::string& cut, const std::string& whole) const {
    const auto is_known = [this](std::string_view name) { return find(name).has_value(); };
    const WrittenUnit left = parse_unit_syntax(cut, is_known);
    const WrittenUnit meant = parse_unit_syntax(whole, is_known);
    if (left.count == 0 || meant.count == 0) return false;
    const WrittenFactor& last = left.factors[left.count - 1];
    const WrittenFactor& original = meant.factors[std::min(left.count, meant.count) - 1];
    const std::optional<CatalogueUnit> read = find(last.name, original.name);
    if (!read) return false;
    // A program may define a `meter` of its own, for which `m` is still no other unit's name.
    return left.count != meant.count ||
           to_rational(last.exponent) != to_rational(original.exponent) ||
           !(is_same(*read, find(original.name)) ||
             is_same(*read, find_unit_ignoring_case(original.name)));
  }

 private:
  static bool is_same(const CatalogueUnit& unit, const std::optional<CatalogueUnit>& other) {
    return other && unit.unit == other->unit && unit.zero == other->zero;
  }

  [[nodiscard]] std::optional<CatalogueUnit> find(std::string_view name) const {
    for (const UnitId id : own_)
      if (strcasecmp(units_[id].name.c_str(), std::string(name).c_str()) == 0)
        return CatalogueUnit{units_[id].meaning, units_[id].zero};
    return find_unit(name);
  }

  // Input ignores the case where that gives a unit of the right family: `M` of `Mile`.
  [[nodiscard]] std::optional<CatalogueUnit> find(std::string_view name,
                                                  std::string_view original) const {
    if (auto exact = find(name)) return exact;
    const std::optional<CatalogueUnit> blind = find_unit_ignoring_case(name);
    const std::optional<CatalogueUnit> meant = find(original);
    return blind && meant && blind->unit.same_dimension(meant->unit) ? blind : std::nullopt;
  }

  const UnitTable& units_;
  std::vector<UnitId> own_;
};

// Leads the items through the format. After values of unknown number their places are lost, and a
// name is reported only if every descriptor that it could meet cuts it.
class Walk {
 public:
  Walk(Format& format, const OutputList& list, const UnitTable& units, Span where,
       Findings& findings)
      : format_(format),
        cursor_(format),
        names_(units, list.own_units()),
        where_(where),
        findings_(findings) {
    for (const ListedItem& item : list.listed) planned_[item.expression] = item.planned;
  }

  // `is_last`: no other item follows, so the rest of the format is meant for these.
  void walk(const std::vector<const Expr*>& items, size_t first, bool is_last) {
    for (size_t at = first; at < items.size(); ++at) {
      const Expr& item = *items[at];
      const bool ends_list = is_last && at + 1 == items.size();
      if (item.kind == Expr::Kind::ImpliedDo) {
        const bool is_one_item = item.operands.size() == kLoopControls + 1;
        repeat(trips_of(item), ends_list,
               [&] { walk(item.operands, kLoopControls, ends_list && is_one_item); });
        continue;
      }
      item_ = &item;
      const bool is_whole =
          item.kind == Expr::Kind::Reference && item.operands.empty() && item.base == item.entity;
      transfer(*planned_.at(&item), item.type, derived_type_of(item),
               item.rank == 0 ? 1 : elements_of(is_whole ? item.entity : nullptr), ends_list);
    }
  }

 private:
  static constexpr long kUnknown = -1;
  static constexpr size_t kLoopControls = 4;

  static long trips_of(const Expr& loop) {
    const auto& controls = loop.operands;
    const std::optional<double> step = controls[3] != nullptr ? controls[3]->value : 1;
    if (!controls[1]->value || !controls[2]->value || !step || *step == 0) return kUnknown;
    return static_cast<long>(
        std::clamp((*controls[2]->value - *controls[1]->value + *step) / *step, 0.0, 1e9));
  }

  static long elements_of(const Entity* object) {
    if (object != nullptr && object->rank == 0) return 1;
    if (object == nullptr || object->size == 0) return kUnknown;
    constexpr int kPaddedKind = 10;
    if (!is_numeric(object->type) || object->type_kind == kPaddedKind) return kUnknown;
    return object->size / object->type_kind / (object->type == Type::Complex ? 2 : 1);
  }

  template <typename Action>
  void repeat(long count, bool is_last, Action action) {
    if (count == 0) return;
    action();
    const long wanted = count == kUnknown && is_last ? kMaxSteps : count;
    long done = 1;
    for (; done < wanted && !is_lost_ && ++steps_ < kMaxSteps; ++done) action();
    is_lost_ |= done != count;
  }

  void transfer(const PlannedItem& planned, Type type, const Entity* derived, long count,
                bool is_last) {
    repeat(count, is_last, [&] {
      const FormatItem* next = cursor_.upcoming().item;
      if (type != Type::Derived || (next != nullptr && next->kind == FormatItem::Kind::Defined)) {
        if (type == Type::Complex) transfer_value(planned);
        return transfer_value(planned);
      }
      is_lost_ |= planned.components.empty();
      for (size_t at = 0; at < planned.components.size(); ++at) {
        const Entity& part = *derived->components[at];
        transfer(planned.components[at], part.type, part.derived_type, elements_of(&part), false);
      }
    });
  }

  const FormatItem* take_name() {
    const FormatItem* descriptor = cursor_.take();
    return descriptor != nullptr ? cursor_.take_name(*descriptor) : nullptr;
  }

  void transfer_value(const PlannedItem& planned) {
    const FormatItem* field = take_name();
    if (planned.unit.empty() || reported_.count(item_) > 0) return;
    const std::string name = planned.unit.substr(0, planned.unit.find(' '));
    if (is_lost_) field = field_that_must_rename(name);
    if (field == nullptr || !renames(*field, name)) return;
    reported_.insert(item_);
    findings_.push_back(
        {Code::CutName,
         item_->span,
         "U" + std::to_string(field->width) + " cuts the name '" + name + "' to '" +
             name.substr(0, field->width) + "', which is another unit",
         {},
         {{where_, "write U without a width, or U" + std::to_string(name.size())}}});
  }

  const FormatItem* field_that_must_rename(const std::string& name) {
    const FormatItem* found = nullptr;
    for (const FormatItem& item : format_) {
      if (!item.has_name && item.kind != FormatItem::Kind::Real) continue;
      if (!renames(item, name)) return nullptr;
      found = &item;
    }
    return found;
  }

  bool renames(const FormatItem& field, const std::string& name) {
    if (field.width == 0 || static_cast<size_t>(field.width) >= name.size()) return false;
    const auto [known, is_new] = renames_.try_emplace({name, field.width});
    if (is_new) known->second = names_.is_another_unit(name.substr(0, field.width), name);
    return known->second;
  }

  // Enough to pass through any format that a person writes, and to revert.
  static constexpr long kMaxSteps = 2000;

  const Format& format_;
  FormatCursor cursor_;
  NameReader names_;
  Span where_;
  Findings& findings_;
  std::map<const Expr*, const PlannedItem*> planned_;
  std::map<std::pair<std::string, int>, bool> renames_;
  std::set<const Expr*> reported_;
  const Expr* item_ = nullptr;
  long steps_ = 0;
  bool is_lost_ = false;
};

}  // namespace

void check_cut_names(const ConstantFormat& constant, const OutputList& list, const UnitTable& units,
                     Findings& findings) {
  Format format(constant.text);
  const auto has_width = [](const FormatItem& item) { return item.width > 0; };
  if (format.is_whole() && std::any_of(format.begin(), format.end(), has_width))
    Walk(format, list, units, constant.where, findings).walk(list.items, 0, true);
}

}  // namespace gfunits
