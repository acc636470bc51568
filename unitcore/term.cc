#include "unitcore/term.h"

#include <algorithm>
#include <utility>

namespace gfunits {

Term::Term(std::vector<Power> powers, Marks marks) : powers_(std::move(powers)), marks_(marks) {
  const auto is_before = [](const Power& a, const Power& b) { return a.atom < b.atom; };
  if (!std::is_sorted(powers_.begin(), powers_.end(), is_before))
    std::sort(powers_.begin(), powers_.end(), is_before);
  auto kept = powers_.begin();
  for (auto next = kept; next != powers_.end(); ++next) {
    if (kept != next) *kept = std::move(*next);
    while (next + 1 != powers_.end() && next[1].atom == kept->atom)
      kept->exponent += (++next)->exponent;
    if (!kept->exponent.is_zero()) ++kept;
  }
  powers_.erase(kept, powers_.end());
}

// Merges the two sorted lists of powers.
Term Term::times(const Term& other, bool inverts_other) const {
  Term product;
  product.marks_ = marks_ | other.marks_;
  product.powers_.reserve(powers_.size() + other.powers_.size());
  auto next = powers_.begin();
  for (const Power& power : other.powers_) {
    while (next != powers_.end() && next->atom < power.atom) product.powers_.push_back(*next++);
    Rational exponent = inverts_other ? -power.exponent : power.exponent;
    if (next != powers_.end() && next->atom == power.atom) exponent += (next++)->exponent;
    if (!exponent.is_zero()) product.powers_.push_back({power.atom, std::move(exponent)});
  }
  while (next != powers_.end()) product.powers_.push_back(*next++);
  return product;
}

bool operator<(const Term& left, const Term& right) {
  if (left.marks_ != right.marks_) return left.marks_ < right.marks_;
  const auto [one, other] = std::mismatch(left.powers_.begin(), left.powers_.end(),
                                          right.powers_.begin(), right.powers_.end());
  if (one == left.powers_.end() || other == right.powers_.end())
    return other != right.powers_.end();
  return one->atom != other->atom ? one->atom < other->atom : one->exponent < other->exponent;
}

Term Term::pow(const Rational& exponent) const {
  if (exponent.is_zero()) return Term().marked(marks_);
  Term result = *this;
  for (Power& power : result.powers_) power.exponent *= exponent;
  return result;
}

Term Term::without(Atom atom) const { return *this / Term({{atom, exponent_of(atom)}}, 0); }

Term Term::marked(Marks marks) const {
  Term result = *this;
  result.marks_ |= marks;
  return result;
}

Rational Term::exponent_of(Atom atom) const {
  const auto found =
      std::lower_bound(powers_.begin(), powers_.end(), atom,
                       [](const Power& power, Atom wanted) { return power.atom < wanted; });
  return found != powers_.end() && found->atom == atom ? found->exponent : Rational();
}

}  // namespace gfunits
