#include "plugin/annotate/annotate.h"

#include "plugin/annotate/comment_parts.h"
#include "plugin/annotate/comments/documentation.h"
#include "plugin/annotate/described_units.h"
#include "plugin/annotate/directives.h"
#include "plugin/scan/near_miss.h"

namespace gfunits {

void note_near_miss(const Comment& comment, Findings& findings) {
  const std::optional<NearMiss> miss = find_near_miss(comment.text, !comment.is_alone);
  if (!miss) return;
  findings.push_back({Code::DirectiveSyntax, span_in(comment, miss->where),
                      std::string("this comment is no directive: ") + miss->reason});
  findings.back().severity = Severity::Note;
}

void annotate(const ScannedFile& file, const OutsideUnits& outside, const Program& program,
              const Options& options, const NativeUnitLookup& native_unit, UnitTable& units,
              Facts& facts, Annotations& annotations, Findings& findings) {
  const Places places(file, program);
  Aliases aliases(program, units, facts);
  DirectiveReader directives(places, aliases, native_unit, units, annotations, findings);
  std::vector<const Comment*> prose;
  for (const Comment& comment : file.comments) {
    if (directives.read(comment)) continue;
    note_near_miss(comment, findings);
    prose.push_back(&comment);
  }
  directives.finish();
  apply_units_files(outside.files,
                    {program, places, native_unit, units, facts, annotations, findings});
  if (options.comments) {
    Findings remarks = outside.findings;
    const std::vector<BoundUnit> bound = bind_outside_units(outside.units, program, remarks);
    read_documentation({file, prose, bound, places}, aliases, units, annotations, remarks);
    for (Finding& remark : remarks) {
      if (options.show || remark.severity != Severity::Note) findings.push_back(std::move(remark));
    }
  }
  aliases.store();
  for (const std::string& module : aliases.damaged_modules()) {
    findings.push_back({Code::UnreadableFacts,
                        {},
                        "the unit aliases in the file of module '" + module +
                            "' are damaged, so their uses went unchecked; compile it again"});
  }
}

}  // namespace gfunits
