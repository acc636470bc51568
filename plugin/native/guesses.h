// The type and unit of an expression, guessed from its tokens while gfortran parses. No guess is
// trusted: one that the checker does not confirm costs time, and nothing else.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "plugin/native/state.h"

namespace gfunits::native {

struct Guess {
  std::optional<Definition> unit = {};  // Only its meaning, zero and sign count.
  bool is_integer = false;
  int real_kind = 0;  // None for an integer.
  bool is_reference = false;
  bool has_call = false;  // Of a function that is not intrinsic.
  int rank = 0;
  std::string type_name = {};  // If it is known to be no number.
};

class Guesser {
 public:
  explicit Guesser(State& state) : state_(state), kinds_(state.front_end.real_kinds()) {}

  void note(const Declared& declared);
  // For an ASSOCIATE statement, before gfortran reads it.
  void note_associations(const ScannedStatement& statement);

  // The tokens must belong to the scope that gfortran is reading.
  Guess guess(Tokens expression) { return sum(expression, 0); }

  // Whether `name(...)` calls an intrinsic or a unit function there.
  bool is_arithmetic_function(std::string_view name);

  // The value of an integer literal or constant.
  int kind_named(std::string_view text);
  [[nodiscard]] int default_kind() const { return kinds_.front().kind; }
  // The concrete unit that a stored procedure spells so, if any.
  const Definition* unit_in(const Fact& procedure, std::string_view text);

 private:
  Guess sum(Tokens tokens, int depth);
  Guess primary(Tokens tokens, int depth);
  Guess literal(const Token& token);
  Guess intrinsic(std::string_view name, const std::vector<Tokens>& arguments, int depth);
  Guess designator(Tokens tokens);
  const Definition* declared_unit(std::string_view name, const Object& object);
  const Definition* result_unit(std::string_view name, const Object& function);

  State& state_;
  const std::vector<RealKind> kinds_;
  // By the region and the name, or by "module::name" or "type%name" alone.
  std::map<std::pair<const Region*, std::string>, const Definition*> units_;
  std::map<std::string, const Definition*, std::less<>> results_;  // By the function's name.
  std::map<std::string, Guess, std::less<>> associations_;         // The latest one of each name.
};

}  // namespace gfunits::native
