// The source as gfortran holds it: reading it, naming places in it, and editing it.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "plugin/analysis/splice.h"
#include "plugin/model/span.h"
#include "plugin/scan/source.h"

struct gfc_linebuf;

namespace gfunits {

class LineBuffers {
 public:
  // Takes the lines that gfortran has loaded and not yet parsed, and describes them in `source`,
  // which must outlive this object.
  explicit LineBuffers(Source& source);

  // GCC's location_t for a span, with the caret on its first byte; for the whole file if the span
  // is unknown.
  [[nodiscard]] unsigned location_of(Span span) const;

  // gfortran must not yet have reached the lines that these two concern.
  void replace_lines(const std::map<int, std::vector<Piece>>& lines);
  // Not before the first line.
  void insert_before(int index, const std::string& text);

 private:
  [[nodiscard]] unsigned location_of(Position position) const;

  const Source& source_;
  std::vector<gfc_linebuf*> buffers_;  // One for each of Source::lines.
};

}  // namespace gfunits
