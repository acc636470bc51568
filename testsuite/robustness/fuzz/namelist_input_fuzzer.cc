// Namelist input of a scalar, an array and an array of structures.
#include <array>
#include <cstddef>

#include "testsuite/robustness/fuzz/unit_io.h"

namespace gfunits::fuzz {

struct MemberType {
  size_t size;
  int version;
  int8_t rank;
  int8_t type;
  int16_t attribute;
};

void set_member(Transfer*, void* data, const char* name, int32_t kind, size_t length,
                MemberType) __asm__("_gfortran_st_set_nml_var");
void set_dimension(Transfer*, int32_t dimension, ptrdiff_t stride, ptrdiff_t lower,
                   ptrdiff_t upper) __asm__("_gfortran_st_set_nml_var_dim");

namespace {

template <typename Value>
void add(Transfer* transfer, const char* name, Value& first, ItemType type, int count) {
  const int8_t rank = count > 1 ? 1 : 0;
  set_member(transfer, &first, name, sizeof first, 0,
             {sizeof first, 0, rank, static_cast<int8_t>(type), 0});
  if (rank == 1) set_dimension(transfer, 0, 1, 1, count);
}

}  // namespace
}  // namespace gfunits::fuzz

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  struct Place {
    std::array<double, 2> at;
    int32_t id;
  };
  std::string text = "&g " + std::string(fuzz::text_of(data, size));
  std::string group = "g";
  double depth = 0;
  std::array<double, 4> row = {};
  std::array<Place, 2> places = {};
  InternalStatement statement(text.data(), text.size(), kHasNamelist | kReadsNamelist);
  statement->namelist = {group.size(), group.data()};
  fuzz::add(statement.get(), "depth", depth, ItemType::Real, 1);
  fuzz::add(statement.get(), "row", row[0], ItemType::Real, row.size());
  fuzz::add(statement.get(), "p", places[0], ItemType::Derived, places.size());
  fuzz::add(statement.get(), "p%at", places[0].at[0], ItemType::Real, places[0].at.size());
  fuzz::add(statement.get(), "p%id", places[0].id, ItemType::Integer, 1);
  gfunits_st_read(statement.get(), UnitsSpecifier::Absent, nullptr, 0, fuzz::kNames,
                  "depth meter 1 0 1:1\nrow furlong 201.168 0 8:1\np%at meter 1 0 1:1\n");
  gfunits_st_read_done(statement.get());
  fuzz::require_explained(statement);
  // The unit of `row` is the program's own, so only these two names can serve it.
  const bool has_name = text.find_first_of("fFgG", 2) != std::string::npos;
  fuzz::require(has_name || row == std::array<double, 4>{}, "a bare number is never taken");
  return 0;
}
