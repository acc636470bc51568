#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "plugin/check/algebra/conversions.h"
#include "plugin/check/stored/stored.h"

namespace gfunits {
namespace {

using Role = Solver::Role;

std::string exact(double number) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr};
}

std::string escaped(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string word;
  for (const unsigned char byte : text) {
    if (byte > ' ' && byte < 0x7f && byte != '%')
      word += static_cast<char>(byte);
    else
      word += {'%', kDigits[byte / 16], kDigits[byte % 16]};
  }
  return word;
}

// 2, 1/3 and their like convert next to nothing, and storing them would rebuild a module's users
// whenever a formula in it is tuned.
bool is_small_integer(double log) {
  const double magnitude = std::exp(std::abs(log));
  return magnitude < 4.5 && std::abs(magnitude - std::round(magnitude)) < 1e-6;
}

}  // namespace

class SlotWriter {
 public:
  SlotWriter(StoredUnits& stored, const std::string& key)
      : stored_(stored), atoms_(stored.atoms_), fact_{key, {}} {}

  Fact finish(const Slot& slot) && {
    write(slot);
    fact_.text.pop_back();
    return std::move(fact_);
  }

 private:
  void put(std::string_view word) { (fact_.text += word) += ' '; }

  void write(const Slot& slot) {
    if (slot.kind == Slot::Kind::Unit)
      write_unit(slot);
    else if (slot.kind == Slot::Kind::Procedure)
      write_signature(*slot.signature);
    else if (slot.kind == Slot::Kind::Object)
      write_object(slot);
    else
      put(slot.kind == Slot::Kind::None ? "-" : slot.kind == Slot::Kind::Any ? "any" : "number");
  }

  void write_object(const Slot& object) {
    put("object");
    put(std::to_string(object.bindings.size()));
    for (const Slot& binding : object.bindings) {
      put("=" + escaped(binding.parameter));
      write(binding);
    }
  }

  void write_signature(const Signature& signature) {
    std::vector<Atom> generics;
    for (const Atom atom : signature.generics)
      if (is_worth_storing(atom)) generics.push_back(atom);
    for (const Atom atom : generics) numbers_.try_emplace(atom, numbers_.size());
    for (const Term& term : signature.uniform) {
      Slot slot;
      slot.term = term;
      put("uniform");
      write_unit(slot);
    }
    put("procedure");
    put(std::to_string(generics.size()));
    for (const Atom atom : generics) put(word_for(atom));
    put(std::to_string(signature.dummies.size()));
    for (const Slot& dummy : signature.dummies) write(dummy);
    write(signature.result);
  }

  void write_unit(const Slot& slot) {
    const Term term = atoms_.resolve(slot.term);
    std::vector<std::string> powers;
    for (const Term::Power& power : term.powers())
      if (is_worth_storing(power.atom))
        powers.push_back(word_for(power.atom) + ' ' + power.exponent.to_string());
    put("unit");
    put(std::to_string(term.marks()));
    put(slot.zero ? exact(*slot.zero) : "-");
    put(slot.way ? std::to_string(static_cast<int>(*slot.way)) : "-");
    put(slot.text.empty() ? "-" : "=" + escaped(slot.text));
    put(std::to_string(powers.size()));
    for (const std::string& power : powers) put(power);
  }

  bool is_worth_storing(Atom atom) {
    if (atoms_.role(atom) != Role::Deferred) return true;
    const std::vector<Number>& numbers = atoms_[atom].numbers;
    return std::any_of(numbers.begin(), numbers.end(), [&](const Number& number) {
      return !is_small_integer(number.log) && may_convert(atoms_, number);
    });
  }

  std::string word_for(Atom atom) {
    const Role role = atoms_.role(atom);
    if (const Atoms::Info& info = atoms_[atom]; info.list != nullptr)
      return "l" + std::to_string(info.axis.rank) + ":" + std::to_string(info.axis.dimension) +
             ":" + atoms_.units().encode(info.unit, fact_.needs);
    if (role == Role::Constant) return "n" + atoms_.units().encode(atoms_[atom].unit, fact_.needs);
    if (role == Role::Unknown && numbers_.count(atom) == 0) return word_for_open(atom);
    const std::string number =
        std::to_string(numbers_.try_emplace(atom, numbers_.size()).first->second);
    if (role == Role::Unknown) return "g" + number;
    if (role == Role::Variable) return "v" + number + ":" + escaped(atoms_[atom].name);
    std::string word = "s" + number;
    for (const Number& factor : atoms_[atom].numbers)
      if (may_convert(atoms_, factor)) word += ":" + exact(factor.log);
    return word;
  }

  // It is named for good, so from now on other unknowns are solved in terms of it.
  std::string word_for_open(Atom atom) {
    Atoms::Info& info = atoms_[atom];
    if (info.name.empty()) {
      const bool has_key = info.entity != nullptr && !info.entity->key.empty();
      info.name =
          escaped(has_key ? info.entity->key : fact_.key + "?" + std::to_string(++open_count_));
      stored_.open_unknowns_.emplace(info.name, atom);
      atoms_.solver().set_weight(atom, kHeaviest);
    }
    return (info.is_of_named_constant ? "c" : "o") + info.name;
  }

  StoredUnits& stored_;
  Atoms& atoms_;
  Fact fact_;
  std::unordered_map<Atom, std::size_t> numbers_;
  int open_count_ = 0;
};

void StoredUnits::store(const std::string& key, const Slot& slot) {
  Fact fact = SlotWriter(*this, key).finish(slot);
  if (is_of_directives_alone()) {
    fact.key += kDirectivesAlone;
    if (const Fact* usual = facts_.find(key)) {
      if (usual->text == fact.text) return;
      // So it travels through the modules that pass the entity on.
      Fact linked = *usual;
      linked.needs.push_back(fact.key);
      facts_.add(std::move(linked));
    }
  }
  facts_.add(std::move(fact));
}

}  // namespace gfunits
