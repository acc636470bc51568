#include "runtime/libgfunits/namelist/namelist_output.h"

#include "runtime/libgfunits/conversion/array_runs.h"
#include "runtime/libgfunits/list_directed/list_output.h"

namespace gfunits {
namespace {

constexpr int kValuesPerRecord = 5;

// The width of a value with its separators; the widths are those of libgfortran.
std::int64_t widest_field(const Item& item) {
  const int digits = item.kind <= 8 ? 5 * item.kind / 2 + 6 : 46;
  return (item.type == ItemType::Complex ? 2 * digits + 3 : digits) +
         static_cast<std::int64_t>(name_in(item.unit).size()) + 3;
}

}  // namespace

NamelistOutput::NamelistOutput(Connection& connection, const char* units) {
  const NamelistGroup group(connection.state().members, units);
  for (std::size_t at = 0; at < group.size(); ++at)
    if (group[at].unit != nullptr)
      quantities_.push_back({&connection, group[at].unit, *group[at].entry});
  Quantity* quantity = quantities_.begin();
  for (std::size_t at = 0; at < group.size(); ++at) {
    if (group[at].unit == nullptr) continue;
    NamelistMember& entry = *group[at].entry;
    entry.type = ItemType::Derived;
    entry.rank = 0;
    entry.defined_io = reinterpret_cast<void*>(&write_values);
    entry.type_table = quantity++;
  }
}

// libgfortran frees these only where the rank is positive.
NamelistOutput::~NamelistOutput() {
  for (const Quantity& quantity : quantities_) {
    std::free(quantity.entry.dimensions);
    std::free(quantity.entry.loop);
  }
}

void NamelistOutput::write_values(const Object* object) {
  Connection& connection = *object->quantity->connection;
  const NamelistMember& entry = object->quantity->entry;
  const std::ptrdiff_t size = entry.element_size;
  Item item = {entry.type, nullptr, entry.kind, static_cast<std::size_t>(size),
               object->quantity->unit};
  const char separator = connection.value_separator();
  connection.state().is_first_item = false;
  int in_record = 0;
  for_each_run(object->data, entry.dimensions, entry.rank, size, size,
               [&](char* values, std::ptrdiff_t count) {
                 for (std::ptrdiff_t i = 0; i < count && connection.ok(); ++i, ++in_record) {
                   const bool is_full = in_record > 0 && connection.is_internal_array() &&
                                        connection.unit().bytes_left < widest_field(item);
                   if (is_full || in_record == kValuesPerRecord) {
                     connection.start_next_record();
                     in_record = 0;
                   }
                   item.data = values + i * size;
                   write_quantity(connection, item, {&separator, 1});
                 }
               });
}

}  // namespace gfunits
