#include "plugin/report/report_files.h"

#include <cerrno>
#include <cstring>
#include <stdexcept>

#include "plugin/system/file.h"

namespace gfunits::report {
namespace {

void write_whole(const std::string& path, const std::string& bytes) {
  if (!replace_file(path.c_str(), (path + ".draft").c_str(), bytes))
    throw std::runtime_error("cannot write " + path + ": " + std::strerror(errno));
}

}  // namespace

Request read_request(const std::string& report_path) {
  const std::optional<std::string> bytes = read_file(report_path + kRequestSuffix);
  if (!bytes) return {};
  std::optional<Request> request = decode_request(*bytes);
  if (!request) throw std::runtime_error("the gfunits command is of another release");
  return std::move(*request);
}

void write_report(const Report& report, const std::string& report_path) {
  write_whole(report_path, encode(report));
}

void write_gaps(const Gaps& gaps, const std::string& report_path) {
  write_whole(report_path + kGapsSuffix, encode(gaps));
}

void write_status(const Status& status, const std::string& report_path) {
  write_whole(report_path + kStatusSuffix, encode(status));
}

}  // namespace gfunits::report
