// What the analysis tells the GIMPLE pass about a file's I/O statements, and how that is matched
// with the calls that gfortran made of them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "plugin/io/io_statements.h"
#include "runtime/libgfunits/abi.h"

namespace gfunits {

// An item of an I/O list or a component of one. gfortran makes one call for each, in a loop if need
// be, except that a structure without defined I/O gives way to its components.
struct PlannedItem {
  enum class Kind { Real, Other, Structure };

  Kind kind = Kind::Other;
  int rank = 0;
  std::string unit = {};  // Its description for the library (abi.h); empty when it has none.
  std::vector<PlannedItem> components = {};
  bool is_copy = false;  // gfortran may read into a temporary, and copy that to the item.
};

// The item itself or a component at any depth; else null.
const PlannedItem* first_with_unit(const PlannedItem& item);

struct PlannedStatement {
  IoKind kind = IoKind::Read;
  std::string file;
  int first_line = 0;
  int last_line = 0;
  std::string procedure;
  std::string hosts;  // Those of the procedure, from the inside out, each with a slash after it.

  UnitsSpecifier units = UnitsSpecifier::Absent;
  bool format_has_names = false;
  std::string format;   // Empty where the one that gfortran has seen will do.
  std::string names;    // The units that input may name.
  std::string members;  // The units in a namelist.
  std::vector<PlannedItem> items;
  int statement = -1;  // Of the scanned ones. It is not encoded.
};

// The statements that may need the library, and any that share a line with one, in source order.
using IoPlan = std::vector<PlannedStatement>;

std::string encode(const IoPlan& plan);
std::optional<IoPlan> decode_io_plan(std::string_view bytes);

// A call of libgfortran that transfers items.
enum class TransferCall { Real, Other, Array, Defined };

// The item that each call transfers. Nothing when they do not fit.
std::optional<std::vector<const PlannedItem*>> match_items(const std::vector<PlannedItem>& items,
                                                           const std::vector<TransferCall>& calls);

// Finds the planned statement behind each one that gfortran compiled.
class PlanIndex {
 public:
  struct Compiled {
    IoKind kind = IoKind::Read;
    std::string_view file;
    int line = 0;
    std::string_view procedure;
    std::vector<TransferCall> calls;
    std::string hosts = {};
  };

  explicit PlanIndex(IoPlan plan);

  // Ask in source order within a procedure. Null for a statement that is not in the plan.
  const PlannedStatement* take(const Compiled& compiled);

 private:
  IoPlan plan_;
  std::multimap<int, size_t> by_line_;
  std::vector<bool> is_taken_;
};

}  // namespace gfunits
