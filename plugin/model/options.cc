#include "plugin/model/options.h"

#include <algorithm>

namespace gfunits {

Findings without_ignored(Findings findings, const Options& options) {
  const auto is_ignored = [&](const Finding& finding) {
    return finding.severity != Severity::Error && options.ignored.count(finding.code) != 0;
  };
  findings.erase(std::remove_if(findings.begin(), findings.end(), is_ignored), findings.end());
  return findings;
}

}  // namespace gfunits
