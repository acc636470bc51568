#include "plugin/check/expressions/intrinsic_table.h"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "plugin/check/check.h"
#include "plugin/model/word_lists.h"

namespace gfunits {
namespace {

struct Row {
  Pattern pattern;
  std::string_view names;
};

// Generic names only. gfortran's extensions follow the standard ones.
constexpr std::array kRows{
    Row{Pattern::Same,
        "abs aimag aint anint conjg dim hypot norm2 spacing sum atomic_add atomic_cas "
        "atomic_define atomic_fetch_add atomic_ref co_broadcast co_max co_min co_reduce co_sum "
        "move_alloc reduce imag imagpart"},
    Row{Pattern::Choose,
        "cshift dble eoshift float max maxval merge min minval pack real reshape sngl spread "
        "transpose unpack dfloat dreal realpart"},
    Row{Pattern::Remainder, "mod modulo"},
    Row{Pattern::Truncate,
        "ceiling cmplx floor idint idnint ifix int nint complex dcmplx int2 int8 long short uint"},
    Row{Pattern::First, "nearest scale set_exponent"},
    Row{Pattern::Sign, "sign"},
    Row{Pattern::Ratio, "atan2 atan2pi"},
    Row{Pattern::Locate, "findloc associated"},
    Row{Pattern::Unitless,
        "acos acosh acospi asin asinh asinpi atan atanh atanpi cospi sinpi tanpi bessel_j0 "
        "bessel_j1 bessel_jn bessel_y0 bessel_y1 "
        "bessel_yn cosh erf erfc erfc_scaled exp gamma log_gamma product sinh tanh algama besj0 "
        "besj1 besjn besy0 besy1 besyn lgamma"},
    Row{Pattern::Logarithm, "log log10"},
    Row{Pattern::Circular, "cos sin tan cotan"},
    Row{Pattern::OfDegrees, "cosd cotand sind tand"},
    Row{Pattern::ToDegrees, "acosd asind atan2d atand"},
    Row{Pattern::Product, "dot_product dprod matmul"},
    Row{Pattern::Root, "sqrt"},
    Row{Pattern::RationalPower, "rational_power"},
    Row{Pattern::Strip, "unitless"},
    Row{Pattern::Model, "exponent fraction rrspacing"},
    Row{Pattern::Limit, "huge tiny"},
    Row{Pattern::Transfer, "transfer"},
    Row{Pattern::Fits, "null"},
    Row{Pattern::Clock, "cpu_time"},
    Row{Pattern::Timer, "dtime etime second secnds sleep omp_get_wtick omp_get_wtime"},
    // The IEEE modules. Their other procedures are inquiries, or set and get modes.
    Row{Pattern::Same, "ieee_rint"},
    Row{Pattern::Choose,
        "ieee_max ieee_max_mag ieee_max_num ieee_max_num_mag ieee_min ieee_min_mag ieee_min_num "
        "ieee_min_num_mag ieee_real"},
    Row{Pattern::Remainder, "ieee_rem"},
    Row{Pattern::Truncate, "ieee_int"},
    Row{Pattern::First, "ieee_next_down ieee_next_up ieee_scalb"},
    Row{Pattern::Sign, "ieee_copy_sign"},
    Row{Pattern::Toward, "ieee_next_after"},
    Row{Pattern::Locate,
        "ieee_quiet_eq ieee_quiet_ge ieee_quiet_gt ieee_quiet_le ieee_quiet_lt ieee_quiet_ne "
        "ieee_signaling_eq ieee_signaling_ge ieee_signaling_gt ieee_signaling_le "
        "ieee_signaling_lt ieee_signaling_ne"},
    Row{Pattern::MultiplyAdd, "ieee_fma"},
    Row{Pattern::Model, "ieee_logb"},
    Row{Pattern::Fits, "ieee_value"},
    // Inquiries and locations.
    Row{Pattern::Inquiry,
        "all allocated any bit_size coshape count digits epsilon extends_type_of is_contiguous "
        "kind lbound lcobound maxexponent maxloc minexponent minloc out_of_range parity precision "
        "present radix range rank same_type_as selected_char_kind selected_int_kind "
        "selected_logical_kind selected_unsigned_kind "
        "selected_real_kind shape size storage_size ubound ucobound isnan loc sizeof"},
    // Characters and bits.
    Row{Pattern::Inquiry,
        "achar adjustl adjustr char iachar ichar index len len_trim lge lgt lle llt logical "
        "new_line repeat scan split tokenize f_c_string trim verify bge bgt ble blt btest dshiftl "
        "dshiftr iall iand iany "
        "ibclr ibits ibset ieor ior iparity ishft ishftc leadz maskl maskr umaskl umaskr "
        "merge_bits mvbits not "
        "popcnt poppar shifta shiftl shiftr trailz atomic_and atomic_fetch_and atomic_fetch_or "
        "atomic_fetch_xor atomic_or atomic_xor and lnblnk lshift or rshift xor"},
    // Images, the environment and the intrinsic modules.
    Row{Pattern::Inquiry,
        "event_query failed_images get_team image_index image_status num_images stopped_images "
        "team_number this_image command_argument_count date_and_time execute_command_line "
        "get_command get_command_argument get_environment_variable is_iostat_end is_iostat_eor "
        "random_init random_number random_seed system_clock c_associated c_f_pointer "
        "c_f_procpointer c_funloc c_loc c_sizeof compiler_options compiler_version"},
};

std::unordered_map<std::string_view, Pattern> index_rows() {
  std::unordered_map<std::string_view, Pattern> patterns;
  for (const Row& row : kRows) {
    for (std::size_t start = 0; start < row.names.size();) {
      const std::size_t end = std::min(row.names.find(' ', start), row.names.size());
      patterns.emplace(row.names.substr(start, end - start), row.pattern);
      start = end + 1;
    }
  }
  return patterns;
}

}  // namespace

std::optional<Pattern> pattern_of_intrinsic(std::string_view name) {
  static const std::unordered_map<std::string_view, Pattern> patterns = index_rows();
  const auto found = patterns.find(name);
  return found == patterns.end() ? std::nullopt : std::optional(found->second);
}

std::string_view name_of_module_intrinsic(std::string_view key) {
  const std::string_view module = key.substr(0, key.find(':'));
  if (module == key || !is_among(module, "ieee_arithmetic ieee_exceptions omp_lib")) return {};
  const std::string_view name = key.substr(key.rfind(':') + 1);
  if (module == "omp_lib") return pattern_of_intrinsic(name) ? name : std::string_view();
  const std::size_t start = std::min(name.find("ieee_"), name.size());
  return name.substr(start, name.find_last_not_of("0123456789_") + 1 - start);
}

bool adds_arguments(std::string_view name) {
  return is_among(
      name, "sum co_sum dim hypot norm2 dot_product matmul atomic_add atomic_fetch_add ieee_fma");
}

bool scales_argument(std::string_view name) { return is_among(name, "dprod scale ieee_scalb"); }

bool is_auxiliary_argument(std::string_view name) {
  constexpr std::array<std::string_view, 12> kNames{
      "back",  "dim",          "kind",  "mask",  "ncopies",      "operation",
      "order", "result_image", "shape", "shift", "source_image", "stat"};
  return std::binary_search(kNames.begin(), kNames.end(), name);
}

bool knows_intrinsic(std::string_view name) { return pattern_of_intrinsic(name).has_value(); }

}  // namespace gfunits
