#include <charconv>
#include <cmath>

#include "plugin/check/stored/stored.h"

namespace gfunits {
namespace {

// Dummy procedures within dummy procedures; far above real use.
constexpr int kDeepestSignature = 100;

// Takes the text up to the separator, and the separator.
std::string_view take(std::string_view& text, char separator) {
  const std::string_view word = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), word.size() + 1));
  return word;
}

}  // namespace

// After the first fault it reads on with empty words, and the result is dropped.
class SlotReader {
 public:
  SlotReader(StoredUnits& stored, std::string_view text)
      : stored_(stored), atoms_(stored.atoms_), rest_(text) {}

  std::optional<Slot> finish(const Entity& entity) && {
    Slot slot = read(&entity, 0);
    const bool is_of_its_kind =
        slot.kind == Slot::Kind::None ||
        (slot.kind == Slot::Kind::Procedure) == (entity.kind == Entity::Kind::Procedure);
    if (is_damaged_ || !rest_.empty() || !is_of_its_kind) return {};
    return slot;
  }

 private:
  std::string_view next() { return is_damaged_ ? std::string_view() : take(rest_, ' '); }

  template <typename Type, typename... Base>
  Type parse(std::string_view word, Base... base) {
    Type number{};
    const auto [end, error] =
        std::from_chars(word.data(), word.data() + word.size(), number, base...);
    is_damaged_ |=
        error != std::errc() || end != word.data() + word.size() || !std::isfinite(number);
    return is_damaged_ ? Type() : number;
  }

  // Each item takes a byte at least.
  std::size_t read_count() {
    const auto count = parse<std::size_t>(next());
    is_damaged_ |= count > rest_.size();
    return is_damaged_ ? 0 : count;
  }

  std::string unescaped(std::string_view word) {
    std::string text;
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (word[i] != '%') {
        text += word[i];
        continue;
      }
      text += static_cast<char>(parse<unsigned char>(word.substr(i + 1, 2), 16));
      i += 2;
    }
    return text;
  }

  Slot read(const Entity* entity, int depth) {
    Slot slot;
    slot.entity = entity;
    std::string_view kind = next();
    std::vector<Term> uniform;
    for (; kind == "uniform"; kind = next()) {
      Slot unit;
      is_damaged_ |= next() != "unit";
      read_unit(unit);
      uniform.push_back(std::move(unit.term));
    }
    if (kind == "unit") {
      read_unit(slot);
    } else if (kind == "object" && depth < kDeepestSignature) {
      read_object(slot);
    } else if (kind == "procedure" && depth < kDeepestSignature) {
      slot.kind = Slot::Kind::Procedure;
      slot.signature = read_signature(entity, depth + 1, std::move(uniform));
    } else if (kind == "any" || kind == "number") {
      slot.kind = kind == "any" ? Slot::Kind::Any : Slot::Kind::Number;
    } else {
      is_damaged_ |= kind != "-";
    }
    return slot;
  }

  void read_object(Slot& object) {
    object.kind = Slot::Kind::Object;
    for (std::size_t count = read_count(); count > 0 && !is_damaged_; --count) {
      const std::string_view name = next();
      is_damaged_ |= name.size() < 2;
      // At that depth it can be neither an object nor a procedure.
      object.bindings.push_back(read(object.entity, kDeepestSignature));
      if (!is_damaged_) object.bindings.back().parameter = unescaped(name.substr(1));
    }
  }

  const Signature* read_signature(const Entity* procedure, int depth, std::vector<Term> uniform) {
    Signature& signature = stored_.signatures_.emplace_back();
    signature.uniform = std::move(uniform);
    for (std::size_t count = read_count(); count > 0 && !is_damaged_; --count) {
      const std::string_view word = next();
      is_damaged_ |= word.find_first_of("gvs") != 0;
      signature.generics.push_back(read_atom(word, nullptr));
    }
    const std::size_t count = read_count();
    for (std::size_t i = 0; i < count && !is_damaged_; ++i) {
      const bool is_listed = procedure != nullptr && i < procedure->dummies.size();
      signature.dummies.push_back(read(is_listed ? procedure->dummies[i] : nullptr, depth));
    }
    signature.result = read(procedure != nullptr ? procedure->result : nullptr, depth);
    return &signature;
  }

  Rational read_exponent() {
    const std::string_view word = next();
    // Most are small integers, which need no exact decimal arithmetic.
    if (word.size() == 1 || (word.size() == 2 && word.front() == '-')) return parse<int>(word);
    const std::optional<Rational> exponent = Rational::parse(word);
    is_damaged_ |= !exponent;
    return exponent.value_or(0);
  }

  void read_unit(Slot& slot) {
    const auto marks = parse<Marks>(next());
    if (const std::string_view zero = next(); zero != "-") slot.zero = parse<double>(zero);
    if (const std::string_view way = next(); way != "-") {
      const auto number = parse<unsigned>(way);
      is_damaged_ |= number > static_cast<unsigned>(StatedUnit::Way::Native);
      if (!is_damaged_) slot.way = static_cast<StatedUnit::Way>(number);
    }
    if (const std::string_view text = next(); text.size() > 1)
      slot.text = unescaped(text.substr(1));
    std::vector<Term::Power> powers;
    for (std::size_t count = read_count(); count > 0 && !is_damaged_; --count) {
      const Atom atom = read_atom(next(), slot.entity);
      powers.push_back({atom, read_exponent()});
    }
    if (is_damaged_) return;
    slot.term = Term(std::move(powers), marks);
    const bool is_hidden =
        (marks & kFromComment) != 0 && stored_.view_ != StoredUnits::View::WithComments;
    slot.kind = is_hidden ? Slot::Kind::Any : Slot::Kind::Unit;
    if (slot.way == StatedUnit::Way::Comment && slot.entity != nullptr &&
        atoms_.is_concrete(slot.term))
      slot.term = Term({{atoms_.unit_of(slot.entity, std::move(slot.term), true), 1}}, marks);
  }

  Atom read_atom(std::string_view word, const Entity* owner) {
    is_damaged_ |= word.size() < 2;
    if (is_damaged_) return 0;
    std::string_view rest = word.substr(1);
    if (word.front() == 'n') {
      if (const auto known = stored_.named_units_.find(rest); known != stored_.named_units_.end())
        return known->second;
      const std::optional<UnitId> unit = atoms_.units().decode(rest);
      is_damaged_ |= !unit;
      return unit ? stored_.named_units_[std::string(rest)] = atoms_.constant(*unit) : 0;
    }
    if (word.front() == 'l') return read_list(rest);
    if (word.front() == 'o' || word.front() == 'c') return open_unknown(word, owner);
    const auto [found, is_new] = own_atoms_.try_emplace(word);
    if (!is_new) return found->second;
    take(rest, ':');
    if (word.front() == 'g') return found->second = atoms_.unknown(kTemporaryLevel);
    if (word.front() == 'v') return found->second = atoms_.variable(unescaped(rest), 1);
    is_damaged_ |= word.front() != 's';
    std::vector<Number> numbers;
    while (!rest.empty()) numbers.push_back({parse<double>(take(rest, ':')), {}});
    return found->second = atoms_.conversion(std::move(numbers));
  }

  Atom read_list(std::string_view text) {
    const Axis axis{parse<int>(take(text, ':')), parse<int>(take(text, ':'))};
    const std::optional<UnitId> unit = atoms_.units().decode(text);
    is_damaged_ |= !unit || atoms_.units()[*unit].runs.empty() || axis.dimension < 0 ||
                   axis.dimension >= axis.rank;
    return unit && !is_damaged_ ? atoms_.list(*unit, axis) : 0;
  }

  Atom open_unknown(std::string_view word, const Entity* owner) {
    const std::string key(word.substr(1));
    const auto [found, is_new] = stored_.open_unknowns_.try_emplace(key);
    if (is_new) found->second = atoms_.unknown(kStaticLevel, kHeaviest);
    Atoms::Info& info = atoms_[found->second];
    info.name = key;
    info.is_of_named_constant = word.front() == 'c';
    if (info.entity == nullptr) info.entity = owner;
    return found->second;
  }

  StoredUnits& stored_;
  Atoms& atoms_;
  std::string_view rest_;
  std::unordered_map<std::string_view, Atom> own_atoms_;
  bool is_damaged_ = false;
};

const Fact* StoredUnits::fact_for(const std::string& key) const {
  if (!is_of_directives_alone()) return facts_.find(key);
  if (const Fact* alone = facts_.find(key + kDirectivesAlone)) return alone;
  const Fact* module = facts_.find(key.substr(0, key.find("::") + 2));
  const bool would_have_none = module != nullptr && module->text == kAnalysedOnlyForComments;
  return would_have_none && view_ == View::DirectivesAlone ? nullptr : facts_.find(key);
}

std::optional<Slot> StoredUnits::find(const std::string& key, const Entity& entity) {
  const Fact* fact = key.empty() ? nullptr : fact_for(key);
  if (fact == nullptr) return {};
  std::optional<Slot> slot = SlotReader(*this, fact->text).finish(entity);
  if (!slot) damaged_keys_.push_back(key);
  return slot;
}

}  // namespace gfunits
