// The members of a namelist, as libgfortran lists them, with the units that the plugin gives them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "runtime/libgfunits/libgfortran.h"
#include "runtime/libgfunits/support/text.h"

namespace gfunits {

class NamelistGroup {
 public:
  struct Member {
    NamelistMember* entry;
    const char* unit;     // The plugin's description; null when it has none.
    std::size_t end;      // The index after its last component.
    bool is_parent_part;  // The component that holds what a type inherits.
  };

  // `units` describes the members that have one (abi.h).
  NamelistGroup(NamelistMember* entries, const char* units);

  [[nodiscard]] std::size_t size() const { return members_.size(); }
  const Member& operator[](std::size_t index) const { return members_[index]; }
  // Finds a member by a designator in any case, such as `Probes(2)%depth`.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view designator) const;
  // The most values that may follow a designator that find() knows.
  [[nodiscard]] std::size_t capacity_of(std::string_view designator) const;
  // The member that takes the value at this position in the list of values for `target`, which for
  // a structure runs through its components again and again.
  [[nodiscard]] std::size_t receiver(std::size_t target, std::size_t position) const;
  // How many values a member takes, with all its elements and components.
  [[nodiscard]] std::size_t values_in(std::size_t index) const;

 private:
  NamelistMember* add(NamelistMember* entry, std::string_view prefix, bool is_parent_part,
                      Text& path, const char* units);
  [[nodiscard]] std::optional<std::size_t> find_among(std::size_t begin, std::size_t end,
                                                      std::string_view name) const;
  [[nodiscard]] std::size_t values_per_element(std::size_t index) const;

  Buffer<Member, 16> members_;
};

}  // namespace gfunits
