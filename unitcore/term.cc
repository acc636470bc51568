#include "unitcore/term.h"

#include <algorithm>
#include <utility>

namespace gfunits {

Term::Term(std::vector<Power> powers, Marks marks) : marks_(marks) {
  std::sort(powers.begin(), powers.end(),
            [](const Power& left, const Power& right) { return left.atom < right.atom; });
  powers_.reserve(powers.size());
  for (Power& power : powers) {
    if (!powers_.empty() && powers_.back().atom == power.atom)
      powers_.back().exponent += power.exponent;
    else
      powers_.push_back(std::move(power));
    if (powers_.back().exponent.is_zero()) powers_.pop_back();
  }
}

Term operator*(const Term& left, const Term& right) {
  Term product;
  product.marks_ = left.marks_ | right.marks_;
  product.powers_.reserve(left.powers_.size() + right.powers_.size());
  auto next = right.powers_.begin();
  for (const Term::Power& power : left.powers_) {
    while (next != right.powers_.end() && next->atom < power.atom)
      product.powers_.push_back(*next++);
    if (next == right.powers_.end() || next->atom != power.atom)
      product.powers_.push_back(power);
    else if (Rational sum = power.exponent + (next++)->exponent; !sum.is_zero())
      product.powers_.push_back({power.atom, std::move(sum)});
  }
  product.powers_.insert(product.powers_.end(), next, right.powers_.end());
  return product;
}

Term Term::pow(const Rational& exponent) const {
  if (exponent.is_zero()) return Term().marked(marks_);
  Term result = *this;
  for (Power& power : result.powers_) power.exponent *= exponent;
  return result;
}

Term Term::without(Atom atom) const { return *this / Term(atom).pow(exponent_of(atom)); }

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
