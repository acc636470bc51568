// What the checker knows about the unit of an entity, a procedure and an expression.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugin/model/program.h"
#include "plugin/units/annotations.h"
#include "unitcore/term.h"

namespace gfunits {

// What a term rests on. Module files hold these numbers.
constexpr Marks kFromDirective = 1;
constexpr Marks kFromComment = 2;
constexpr Marks kFromNative = 4;
constexpr Marks kFromEmpiricalPower = 8;  // Such as u**0.8, which may be an empirical fit (C4).
constexpr Marks kFromUndocumented = 16;   // A dummy that only its uses give a unit (C4).
// An intrinsic that the first release passed over. What it accepted must still build, so a mismatch
// with this mark is a warning.
constexpr Marks kFromLaterRule = 64;
constexpr Marks kStated = kFromDirective | kFromComment | kFromNative;

// Only on Value::trace: stating the units of its variables would not give the value one.
constexpr Marks kHidesUnit = 128;

struct Signature;

// The unit of an entity, or of one place in a signature.
struct Slot {
  enum class Kind {
    None,       // Neither numeric nor a procedure that anything is known of.
    Any,        // Fits every context.
    Number,     // A named constant or an integer that is treated as a bare number.
    Unit,       // Has `term`.
    Procedure,  // Has `signature`.
    Object,     // Of a type with unit parameters. Has `bindings`.
  };

  Kind kind = Kind::None;
  Term term;
  std::optional<double> zero;          // Where its temperature scale starts, in kelvins.
  std::optional<StatedUnit::Way> way;  // Empty when the unit is inferred.
  std::string text;                    // As stated.
  const Entity* entity = nullptr;
  const Signature* signature = nullptr;
  // It was given a value of unknown unit, so its uses prove nothing about it (C4).
  bool holds_unknown_value = false;
  std::vector<Slot> bindings;  // One for each unit parameter, in the order of their names.
  std::string parameter;       // Of such a binding.
};

struct Signature {
  std::vector<Slot> dummies;
  Slot result;
  std::vector<Atom> generics;  // Bound afresh at each call.
  // The units whose elements the body combines, so that they cannot be lists (V4).
  std::vector<Term> uniform = {};
};

// A constant factor of a product, which may be a conversion if `unit` turns out to be 1 (S1).
struct Number {
  double log = 0;  // Of its magnitude, raised to its power in the product.
  Term unit;
};

// The most that the constant factors of a product may hide of its unit (C4), in rising order.
enum class Coefficient {
  None,
  Round,      // A conversion or a weight, unless it is a well-known constant or a reference value.
  Physical,   // A conversion if the dimensions agree, and else a physical constant.
  Empirical,  // Any unit.
};

// The unit of an expression.
struct Value {
  enum class Form {
    None,      // Not numeric.
    Free,      // Fits any unit, and so does a product with it.
    Zero,      // As Free, but says nothing about a variable that is set to it.
    Count,     // Fits any unit alone, and is unitless as a factor.
    Literal,   // As Count, but the unit that it takes is the same at every call (I4).
    Quantity,  // Has `term`.
  };

  Form form = Form::None;
  Term term = {};
  std::vector<Number> numbers = {};
  Coefficient coefficient = Coefficient::None;
  std::optional<double> zero = {};            // As in Slot.
  std::optional<double> unshifted_zero = {};  // Before an offset was added (S2).
  const Slot* slot = nullptr;                 // Where a bare reference or a result comes from.
  Slot* variable = nullptr;  // The variable that it names, which may learn from it.
  Term trace = {};           // The operands that its unit is a product of; see verified/ledger.h.
  // As in Slot. An object has no unit of its own, so its form is None.
  std::vector<Value> bindings = {};
  const std::string* parameter = nullptr;

  static Value of(Term term) { return {Form::Quantity, std::move(term)}; }
  static Value unitless() { return {Form::Quantity}; }

  [[nodiscard]] bool is_quantity() const { return form == Form::Quantity; }
  [[nodiscard]] bool is_bare_number() const {
    return form == Form::Zero || form == Form::Count || form == Form::Literal;
  }
  // A bare number as the strict rules see it.
  [[nodiscard]] Value as_unitless() const {
    return of(Term().marked(term.marks() & kFromLaterRule));
  }
  // The same unit, as the result of arithmetic: no longer a variable or a reading.
  [[nodiscard]] Value computed() const {
    return Value{form, term, numbers, coefficient}.traced(trace);
  }
  [[nodiscard]] Value traced(Term operands) && {
    trace = std::move(operands);
    return std::move(*this);
  }
};

}  // namespace gfunits
