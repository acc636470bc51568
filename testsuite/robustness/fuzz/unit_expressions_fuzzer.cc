// Unit expressions: whatever parses can be stored and printed, and reads back the same.
#include "testsuite/robustness/fuzz/target.h"
#include "unitcore/catalogue.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace gfunits;
  const std::string_view text = fuzz::text_of(data, size);
  find_unit_ignoring_case(text);
  const std::variant<CatalogueUnit, UnitError> parsed = parse_unit(text);
  if (const auto* error = std::get_if<UnitError>(&parsed)) {
    fuzz::require(error->offset <= size && !error->reason.empty(),
                  "an error has a place and cause");
    return 0;
  }
  const Unit& unit = std::get<CatalogueUnit>(parsed).unit;
  fuzz::require(Unit::decode(unit.encode()) == unit, "the stored form reads back");
  fuzz::require((unit * unit.pow(-1)).is_one(), "a unit has an inverse");
  fuzz::require(!unit.to_string().empty(), "a unit can be printed");
  catalogue_symbol(unit);
  return 0;
}
