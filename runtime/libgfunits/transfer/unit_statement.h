// A READ or WRITE that carries units. libgfortran runs it as any other, but its items pass through
// here on their way.
#pragma once

#include <optional>
#include <variant>

#include "runtime/libgfunits/abi.h"
#include "runtime/libgfunits/formatted/formatted_transfer.h"
#include "runtime/libgfunits/formatted/prepared_format.h"
#include "runtime/libgfunits/list_directed/list_input.h"
#include "runtime/libgfunits/namelist/namelist_output.h"
#include "runtime/libgfunits/private_state/connection.h"
#include "runtime/libgfunits/transfer/failure.h"

namespace gfunits {

class UnitStatement {
 public:
  struct Settings {
    bool is_input = false;
    std::optional<bool> has_names;  // By UNITS= in the statement.
    const char* names = nullptr;
    const char* members = nullptr;
  };

  // Creates the object, attaches it to `transfer`, and has libgfortran start the statement.
  static void begin(Transfer& transfer, const Settings& settings);
  // Ends the statement, reports its error if any, and frees the object.
  static void end(Transfer& transfer);
  static UnitStatement& of(const Transfer& transfer) {
    return *static_cast<UnitStatement*>(transfer.statement);
  }

  // Gives the unit of the values that are transferred until end_item().
  void begin_item(const char* unit, int array);
  void end_item(ItemEnd end);

 private:
  UnitStatement(Transfer& transfer, const Settings& settings)
      : transfer_(transfer),
        settings_(settings),
        failure_(transfer.common),
        provisional_(failure_, settings.names) {}

  static void on_items(Transfer* transfer, ItemType type, void* data, int kind, std::size_t size,
                       std::size_t count);
  [[nodiscard]] bool has(std::uint32_t flag) const { return (transfer_.common.flags & flag) != 0; }
  void start();
  void prepare_format();
  void take_over(Connection& connection);
  void transfer_item(Connection& connection);
  void finish();

  Transfer& transfer_;
  Settings settings_;
  Failure failure_;
  ProvisionalValue provisional_;
  Item item_;
  bool has_name_items_ = true;
  bool reads_names_ = false;
  bool checks_line_end_ = false;  // It has read an item that has a unit.
  PreparedFormat* format_ = nullptr;
  std::optional<Connection> connection_;
  std::variant<std::monostate, FormattedTransfer, ListInput, NamelistOutput> handler_;
};

}  // namespace gfunits
