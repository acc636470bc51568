// Where the source lists the specifics of a generic.
#pragma once

#include "plugin/native/syntax/native_file.h"

namespace gfunits::native {

using Specific = Generic::Specific;

// A specific as an interface block or a GENERIC statement lists it.
struct Listing {
  int statement = -1;
  Tokens name;
  const Region* block = nullptr;  // The interface block or the type.
  const Region* body = nullptr;   // If it is an interface body.
};

// Without a block if the generic's own scope does not list the specific.
Listing find_listing(const NativeFile& file, const Generic& generic, const Specific& specific);
// The USE statements of one scope for the module that this one names. They act as one.
std::vector<int> uses_like(const NativeFile& file, int statement);
// The two sides of an item in a USE statement. They are the same unless it renames.
Tokens name_in_module(Tokens item);
std::string local_identifier_in(Tokens item);
// The names that a statement adds to the generic.
std::vector<Tokens> names_added_by(const ScannedStatement& statement, const Generic& generic);

// Where the scope of a generic lists a specific; else the USE that brings it, or the scope's start.
Span place_of(const NativeFile& file, const Generic& generic, const Generic::Specific& specific);

// The same, but the INTERFACE statement for a specific of an interface block.
Span interface_of(const NativeFile& file, const Generic& generic,
                  const Generic::Specific& specific);

const ScannedStatement& first_of(const NativeFile& file, const Region& region);
const ScannedStatement& last_of(const NativeFile& file, const Region& region);
const Region& scope_of(const NativeFile& file, const Generic& generic);
std::string module_of(const Specific& specific);

}  // namespace gfunits::native
