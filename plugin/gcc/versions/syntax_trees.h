// The parts of gfortran's trees that differ between versions.
#pragma once

#include "plugin/gcc/versions/headers.h"

namespace gfunits {

// A locus is a place in a line buffer. From GCC 15 on it may instead be a range of GCC's locations,
// which names no line buffer.
#if BUILDING_GCC_MAJOR >= 15

inline constexpr bool kLocusMayBeRange = true;

// Where a locus begins if it is a range, and else UNKNOWN_LOCATION.
inline location_t start_of_range(const locus& where) {
  const bool is_range = reinterpret_cast<std::intptr_t>(where.nextc) == -1;
  return is_range ? get_start(where.u.location) : UNKNOWN_LOCATION;
}
// The line buffer that a locus points into. Null for a range.
inline gfc_linebuf* line_of(const locus& where) {
  return reinterpret_cast<std::intptr_t>(where.nextc) == -1 ? nullptr : where.u.lb;
}
inline locus locus_at(gfc_linebuf* line, long offset) { return {&line->line[0] + offset, {line}}; }

inline bool is_unsigned(const gfc_typespec& type) { return type.type == BT_UNSIGNED; }

#else

inline constexpr bool kLocusMayBeRange = false;

inline location_t start_of_range(const locus& /*where*/) { return UNKNOWN_LOCATION; }
inline gfc_linebuf* line_of(const locus& where) { return where.lb; }
inline locus locus_at(gfc_linebuf* line, long offset) { return {&line->line[0] + offset, line}; }

inline bool is_unsigned(const gfc_typespec& /*type*/) { return false; }

#endif

// Whether a constructor with one list takes the values of components alone, as the standard says.
// Older versions take those of the type's parameters first.
inline constexpr bool kConstructorsSkipTypeParameters = BUILDING_GCC_MAJOR >= 16;

// Whether a local variable of a type with defined I/O gets static storage.
inline constexpr bool kDefinedIoMakesVariablesStatic = BUILDING_GCC_MAJOR < 15;

// How far into its line a locus points. It must have a line.
inline long offset_of(const locus& where) { return where.nextc - &line_of(where)->line[0]; }

}  // namespace gfunits
