// GCC's machinery for messages, which changes with nearly every version, under names of ours.
#pragma once

#include "plugin/gcc/versions/headers.h"

namespace gfunits::messages {

// `Context` holds all settings and counts. `Message` is one diagnostic, and `Output` is what the
// hooks that print it as text receive: the starter before its words, the finalizer after them, and
// the span starter before each further stretch of quoted source.
#if BUILDING_GCC_MAJOR >= 16

using Context = diagnostics::context;
using Kind = diagnostics::kind;
using Message = const diagnostics::diagnostic_info;
using Output = diagnostics::text_sink&;
using Buffer = diagnostics::buffer;

inline constexpr Kind kError = Kind::error, kFatalError = Kind::fatal, kInternalError = Kind::ice;

inline Kind kind_of(Message& message) { return message.m_kind; }
inline auto& starter() { return diagnostics::text_starter(global_dc); }
inline auto& finalizer() { return diagnostics::text_finalizer(global_dc); }
inline auto& span_starter() { return diagnostics::start_span(global_dc); }
inline auto& source_printing() { return global_dc->get_source_printing_options(); }
inline auto default_finalizer() { return diagnostics::default_text_finalizer; }
inline auto default_span_starter() {
  return diagnostics::default_start_span_fn<diagnostics::to_text>;
}

#else

using Context = diagnostic_context;
using Kind = diagnostic_t;

inline constexpr Kind kError = DK_ERROR, kFatalError = DK_FATAL, kInternalError = DK_ICE;

inline Kind kind_of(const diagnostic_info& message) { return message.kind; }
inline auto default_span_starter() { return default_diagnostic_start_span_fn; }

#endif

#if BUILDING_GCC_MAJOR == 15

using Message = const diagnostic_info;
using Output = diagnostic_text_output_format&;
using Buffer = diagnostic_buffer;

inline auto& starter() { return diagnostic_text_starter(global_dc); }
inline auto& finalizer() { return diagnostic_text_finalizer(global_dc); }
inline auto default_finalizer() { return default_diagnostic_text_finalizer; }

#endif

#if BUILDING_GCC_MAJOR == 14 || BUILDING_GCC_MAJOR == 15

inline auto& span_starter() { return diagnostic_start_span(global_dc); }
inline auto& source_printing() { return global_dc->m_source_printing; }

#endif

#if BUILDING_GCC_MAJOR >= 15

// A starter that puts the place and the severity before the message.
inline void start_with_place(Output output, Message* message) {
  pp_set_prefix(output.get_printer(), output.build_prefix(*message));
}
// gfortran holds an error back while another reading of the statement may yet succeed.
inline bool is_held_back() { return global_dc->get_diagnostic_buffer() != nullptr; }
// Ends the compilation once -fmax-errors is reached. Flushing a buffer is the public way to ask.
inline void stop_at_error_limit() {
  Buffer nothing(*global_dc);
  global_dc->flush_diagnostic_buffer(nothing);
}

#else

using Output = diagnostic_context*;

inline auto& starter() { return diagnostic_starter(global_dc); }
inline auto& finalizer() { return diagnostic_finalizer(global_dc); }
inline auto default_finalizer() { return default_diagnostic_finalizer; }
inline bool is_held_back() { return !global_dc->printer->buffer->flush_p; }

#endif

#if BUILDING_GCC_MAJOR == 14

using Message = const diagnostic_info;

inline void stop_at_error_limit() { global_dc->check_max_errors(true); }

#endif

#if BUILDING_GCC_MAJOR >= 14

inline int& count_of(Kind kind) { return global_dc->diagnostic_count(kind); }
inline bool& warnings_are_off() { return global_dc->m_inhibit_warnings; }
// GCC does not quote the source again for a message at this place.
inline location_t& last_quoted_place() { return global_dc->m_last_location; }
// Whether the starter and the finalizer write JSON or SARIF, and so must not be replaced.
inline bool hooks_write_data() { return false; }

#else

using Message = diagnostic_info;

inline auto& span_starter() { return global_dc->start_span; }
inline auto& source_printing() { return *global_dc; }
inline void stop_at_error_limit() { diagnostic_check_max_errors(global_dc, true); }
inline int& count_of(Kind kind) { return diagnostic_kind_count(global_dc, kind); }
inline bool& warnings_are_off() { return global_dc->dc_inhibit_warnings; }
inline location_t& last_quoted_place() { return global_dc->last_location; }
inline bool hooks_write_data() { return global_dc->begin_group_cb != nullptr; }

#endif

#if BUILDING_GCC_MAJOR <= 14

inline void start_with_place(Output output, Message* message) {
  pp_set_prefix(output->printer, diagnostic_build_prefix(output, message));
}

#endif

}  // namespace gfunits::messages
