#include "plugin/gcc/recorded_flags.h"

#include "plugin/gcc/gcc.h"

namespace gfunits {
namespace {

// GCC names a plugin after its file, without the folder and the suffix.
std::string_view plugin_named_by(std::string_view path) {
  const std::string_view file = path.substr(path.rfind('/') + 1);
  return file.substr(0, file.rfind('.'));
}

bool is_own(const cl_decoded_option& option, std::string_view plugin_name) {
  if (option.opt_index == OPT_fplugin_) return plugin_named_by(option.arg) == plugin_name;
  if (option.opt_index != OPT_fplugin_arg_) return false;
  const std::string_view argument = option.arg;
  return argument.substr(0, argument.find('-')) == plugin_name;
}

}  // namespace

void forget_own_flags(std::string_view plugin_name) {
  cl_decoded_option* const first = save_decoded_options;
  cl_decoded_option* end =
      std::remove_if(first, first + save_decoded_options_count,
                     [&](const cl_decoded_option& option) { return is_own(option, plugin_name); });
  // The driver adds the plugin folder whenever a plugin is named.
  const bool has_other_plugin = std::any_of(
      first, end, [](const cl_decoded_option& option) { return option.opt_index == OPT_fplugin_; });
  if (!has_other_plugin) {
    end = std::remove_if(first, end, [](const cl_decoded_option& option) {
      return option.opt_index == OPT_iplugindir_;
    });
  }
  save_decoded_options_count = end - first;
}

}  // namespace gfunits
