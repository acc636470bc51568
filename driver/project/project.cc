#include "driver/project/project.h"

#include <algorithm>

#include "driver/project/settings_file.h"
#include "driver/support/paths.h"
#include "driver/tree/discovery.h"
#include "driver/tree/git_rules.h"

namespace gfunits::driver {
namespace {

// The deepest folder that is or holds each of the paths. Without any, the current one.
std::string folder_around(const std::vector<std::string>& paths) {
  std::string around;
  for (const std::string& path : paths) {
    const std::string folder = (is_folder(path) ? resolve(path) : folder_of(path)) + '/';
    around = around.empty() ? folder : std::string(shared_folder(around, folder));
  }
  return resolve(around);
}

std::string settings_file_above(const std::string& folder) {
  const std::string home = find_upwards(kSettingsFileName, folder);
  return home.empty() ? "" : resolve(kSettingsFileName, home);
}

// A tree that was put in a place that git ignores, such as a scratch folder, is no part of the work
// tree. What a build has left there is.
std::string work_tree_around(const std::vector<std::string>& paths) {
  const std::string folder = real_path(folder_around(paths));
  const std::string top = work_tree_of(folder);
  const bool belongs =
      !top.empty() && (GitRules::descend(top, folder) ||
                       std::any_of(paths.begin(), paths.end(), is_compile_database));
  return belongs ? top : "";
}

}  // namespace

std::string find_settings_file(const std::vector<std::string>& paths, Outcome& outcome) {
  const std::string around = folder_around(paths);
  std::string file;
  for (const std::string& folder : {around, real_path(around), resolve(".")})
    if (file.empty()) file = settings_file_above(folder);
  std::set<std::string> others;
  for (const std::string& path : paths) others.insert(settings_file_above(folder_around({path})));
  for (const std::string& other : others)
    if (!other.empty() && !is_same_file(other, file))
      outcome.say("not reading " + display_path(other) + ", as it is for some of the paths only");
  return file;
}

Settings project_settings(const std::string& settings_file, const std::vector<std::string>& paths) {
  Settings settings;
  Project& project = settings.project;
  if (settings_file.empty())
    settings.paths = {"."};
  else
    settings = parse_settings_file(load_file(settings_file), settings_file);
  for (const std::string& path : project.paths) settings.paths.push_back(display_path(path));
  // Settings may be borrowed for files of another work tree, whose modules are to be found there.
  const auto is_inside = [&](const std::string& path) {
    return is_within(located_in(project.folder, path), project.folder);
  };
  if (settings_file.empty() ||
      !(paths.empty() || std::any_of(paths.begin(), paths.end(), is_inside))) {
    const std::string work_tree = work_tree_around(paths);
    if (!work_tree.empty() && !is_within(project.folder, work_tree))
      project.paths = {project.folder = work_tree};
  }
  return settings;
}

bool names_whole_project(const Settings& settings) {
  const std::vector<std::string>& named = settings.paths;
  if (std::any_of(named.begin(), named.end(), is_compile_database)) return true;
  if (settings.project.paths.empty()) return std::all_of(named.begin(), named.end(), is_folder);
  const auto is_named = [&](const std::string& path) {
    return std::any_of(named.begin(), named.end(), [&](const std::string& one) {
      return is_within(path, located_in(settings.project.folder, one));
    });
  };
  return std::all_of(settings.project.paths.begin(), settings.project.paths.end(), is_named);
}

std::string report_root(const Settings& settings) {
  return settings.project.folder.empty() ? resolve(".") : settings.project.folder;
}

}  // namespace gfunits::driver
