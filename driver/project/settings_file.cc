#include "driver/project/settings_file.h"

#include <glob.h>

// The parser asserts some things that only hold of valid input, and goes on to report them anyway.
#define TOML_ASSERT(condition) static_cast<void>(0)
#define TOML_ENABLE_FORMATTERS 0
#undef NDEBUG
#include <toml++/toml.h>

#include <algorithm>
#include <array>

#include "driver/support/code_names.h"
#include "driver/support/paths.h"
#include "driver/support/user_text.h"
#include "driver/tree/build_flags.h"
#include "plugin/analysis/printable.h"
#include "plugin/model/allowances.h"
#include "plugin/model/nearest_name.h"

namespace gfunits::driver {
namespace {

// toml++ sorts a table by its keys.
std::vector<std::pair<const toml::key*, const toml::node*>> in_file_order(
    const toml::table& table) {
  std::vector<std::pair<const toml::key*, const toml::node*>> entries;
  for (const auto& [key, value] : table) entries.emplace_back(&key, &value);
  std::sort(entries.begin(), entries.end(), [](const auto& left, const auto& right) {
    return left.first->source().begin < right.first->source().begin;
  });
  return entries;
}

// The files that a path with wildcards stands for.
std::vector<std::string> expand(const std::string& pattern) {
  glob_t found = {};
  std::vector<std::string> paths;
  if (glob(pattern.c_str(), 0, nullptr, &found) == 0)
    paths.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  return paths;
}

class Reader {
 public:
  explicit Reader(const std::string& path) : name_(display_path(path)) {
    project_.settings_file = resolve(path);
    project_.folder = real_path(folder_of(path));
  }

  Settings read(std::string_view text) && {
    if (starts_with(text, "\xFF\xFE") || starts_with(text, "\xFE\xFF") ||
        text.substr(0, 4).find('\0') != std::string_view::npos)
      throw Failure(name_ + ": it is in UTF-16 or UTF-32, and TOML must be UTF-8; save it as that");
    try {
      const toml::table table = toml::parse(text);
      for (const auto& [key, value] : in_file_order(table)) read_entry(*key, *value);
    } catch (const toml::parse_error& error) {
      fail(error.source(), "this is not valid TOML: " + std::string(error.description()));
    }
    if (project_.paths.empty()) project_.paths = {project_.folder};
    // A path that is spelled out is always taken.
    const auto is_excluded = [&](const std::string& path) {
      return matched_by_wildcard_.count(path) != 0 && covers(settings_.excluded, path);
    };
    std::vector<std::string>& paths = project_.paths;
    paths.erase(std::remove_if(paths.begin(), paths.end(), is_excluded), paths.end());
    return std::move(settings_);
  }

 private:
  struct Key {
    std::string_view name;
    void (Reader::*read)(const toml::node& value);
  };

  static const auto& keys() {
    static constexpr std::array kKeys = {
        Key{"paths", &Reader::read_paths},
        Key{"exclude", &Reader::read_exclude},
        Key{"flags", &Reader::read_flags},
        Key{"per-path-flags", &Reader::read_path_flags},
        Key{"ignore", &Reader::read_ignore},
        Key{"no-allowance", &Reader::read_allowances},
        Key{"units-files", &Reader::read_units_files},
        Key{"baseline", &Reader::read_baseline},
        Key{"rules", &Reader::read_rules},
        Key{"cache", &Reader::read_switch<&Settings::uses_cache>},
        Key{"comments", &Reader::read_switch<&Settings::comments>},
        Key{"exact", &Reader::read_switch<&Settings::is_exact>},
        Key{"pedantic", &Reader::read_switch<&Settings::pedantic>}};
    return kKeys;
  }

  [[noreturn]] void fail(const toml::source_region& place, const std::string& cause) const {
    throw Failure(name_ + ':' + std::to_string(place.begin.line) + ':' +
                  std::to_string(place.begin.column) + ": " + printable(cause));
  }

  void read_entry(const toml::key& key, const toml::node& value) {
    key_ = key.str();
    const Key& known = gfunits::nearest(key_, keys(), &Key::name);
    if (known.name == key_) return (this->*known.read)(value);
    if (value.is_table() && edit_distance(key_, known.name) > known.name.size() / 2)
      fail(key.source(), "unknown table '" + key_ + "'; settings go at the top, in no table");
    fail(key.source(),
         "unknown key '" + key_ + "'; did you mean '" + std::string(known.name) + "'?");
  }

  [[nodiscard]] std::string text_of(const toml::node& value) const {
    const std::string text = value.value_or(std::string());
    if (text.empty() || text.find('\0') != std::string::npos)
      fail(value.source(), "'" + key_ + "' needs text in quotes here");
    return text;
  }

  [[nodiscard]] const toml::array& list_of(const toml::node& value) const {
    if (!value.is_array())
      fail(value.source(), "'" + key_ + "' must be a list, such as [\"one\", \"two\"]");
    return *value.as_array();
  }

  template <bool Settings::*Field>
  void read_switch(const toml::node& value) {
    if (!value.is_boolean())
      fail(value.source(), "'" + key_ + "' must be true or false, without quotes");
    settings_.*Field = value.as_boolean()->get();
  }

  void read_paths(const toml::node& value) {
    if (list_of(value).empty())
      fail(value.source(), "'paths' is empty, so nothing would be checked");
    for (const toml::node& item : list_of(value)) {
      const std::string text = text_of(item);
      const std::string path = resolve(text, project_.folder);
      if (is_present(path)) {
        project_.paths.push_back(path);
        continue;
      }
      const std::vector<std::string> matches =
          expand(starts_with(text, "/") ? text : literal_pattern(project_.folder) + '/' + text);
      if (matches.empty()) fail(item.source(), "there is no file or folder '" + text + "'");
      for (const std::string& match : matches)
        project_.paths.push_back(*matched_by_wildcard_.insert(resolve(match)).first);
    }
  }

  void read_exclude(const toml::node& value) {
    for (const toml::node& item : list_of(value))
      settings_.excluded.push_back(PathPattern::from_setting(text_of(item), project_.folder));
  }

  // The file may have come with someone else's tree, so its flags are sifted as a build's are.
  Flags flags_of(const toml::node& value) {
    Flags words;
    for (const toml::node& item : list_of(value)) {
      const std::string text = text_of(item);
      if (starts_with(text, "-") && text.find(" -") != std::string::npos && !takes_path(text))
        fail(item.source(), "'" + text + "' is several flags; give each its own quotes");
      // As in "-I include".
      const size_t blank = text.find(' ');
      if (blank != std::string::npos && (blank == 2 || precedes_path(text.substr(0, blank))))
        words.insert(words.end(), {text.substr(0, blank), text.substr(blank + 1)});
      else
        words.push_back(text);
    }
    const BuildFlags flags = choose_build_flags(words, project_.folder);
    Flags& refused = project_.refused_flags;
    refused.insert(refused.end(), flags.refused.begin(), flags.refused.end());
    // Any other might be a misspelling.
    for (const std::string& flag : flags.needless)
      if (!starts_with(flag, "-O") && !starts_with(flag, "-W") && flag != "-g")
        refused.push_back(flag);
    return portable_flags(flags.kept, project_.folder);
  }

  void read_flags(const toml::node& value) { project_.flags = flags_of(value); }

  void read_path_flags(const toml::node& value) {
    if (!value.is_table())
      fail(value.source(),
           "'" + key_ + "' must be a table, with lines such as \"old/\" = [\"-DOLD\"]");
    for (const auto& [key, flags] : in_file_order(*value.as_table())) {
      key_ = key->str();
      if (flags->is_table()) fail(key->source(), "a path with a dot in it needs quotes");
      if (gfunits::nearest(key_, keys(), &Key::name).name == key_)
        fail(key->source(), "'" + key_ +
                                "' must stand above [per-path-flags]; if it is a path, write \"" +
                                key_ + "/\"");
      project_.path_flags.push_back(
          {PathPattern::from_setting(key_, project_.folder), flags_of(*flags)});
    }
  }

  void read_ignore(const toml::node& value) {
    for (const toml::node& item : list_of(value)) {
      const std::string text = text_of(item);
      try {
        settings_.ignored.insert(parse_code(text));
      } catch (const Failure& failure) {
        fail(item.source(), failure.what());
      }
    }
  }

  void read_allowances(const toml::node& value) {
    for (const toml::node& item : list_of(value)) {
      const std::string name = text_of(item);
      const std::string known(gfunits::nearest(name, kAllowances, &AllowanceEntry::name).name);
      if (name != known && name != "all")
        fail(item.source(), "unknown allowance '" + name + "'; did you mean '" + known + "'?");
      settings_.disabled_allowances.push_back(name);
    }
  }

  void read_units_files(const toml::node& value) {
    for (const toml::node& item : list_of(value)) {
      const std::string& path =
          settings_.units_files.emplace_back(resolve(text_of(item), project_.folder));
      if (!is_file(path)) fail(item.source(), "there is no units file '" + text_of(item) + "'");
    }
  }

  void read_baseline(const toml::node& value) {
    settings_.baseline = display_path(resolve(text_of(value), project_.folder));
  }

  void read_rules(const toml::node& value) {
    const std::string& rules = settings_.rules = text_of(value);
    if (rules != "auto" && rules != "strict" && rules != "infer")
      fail(value.source(), "'rules' must be \"auto\", \"strict\" or \"infer\"");
  }

  const std::string name_;
  std::string key_;  // The one being read.
  std::set<std::string> matched_by_wildcard_;
  Settings settings_;
  Project& project_ = settings_.project;
};

}  // namespace

Settings parse_settings_file(std::string_view text, const std::string& path) {
  return Reader(path).read(text);
}

}  // namespace gfunits::driver
