// Decides which declared names each comment documents (C1). It needs only the scanned file.
#pragma once

#include <string_view>
#include <vector>

#include "plugin/annotate/comments/description.h"

namespace gfunits {

struct Attachment {
  // A closer description of an entity wins over a more distant one.
  enum class Distance {
    Beside,      // On its line, and wrapped below that.
    Block,       // A `!>` or `!!` block next to its declaration.
    Procedure,   // The documentation of its procedure.
    SideFile,    // Its entry in a file beside the source.
    Table,       // A row in a table of its procedure's arguments.
    Assignment,  // Beside the one assignment to it.
    PlainAbove,  // A plain comment above the declaration, which may be a heading. It is not read.
  };

  int statement = 0;  // The names are looked up in its scope.
  std::vector<std::string_view> names;
  std::vector<Passage> passages;
  Distance distance = Distance::Beside;
  bool describes_function = false;
};

// The text of a comment, without its marks.
Passage passage_of(const Comment& comment);

bool opens_procedure(const ScannedStatement& statement);

// Attaches comments to declarations. `comments` holds the file's comments in source order, without
// the directives.
std::vector<Attachment> attach_comments(const ScannedFile& file,
                                        const std::vector<const Comment*>& comments);

}  // namespace gfunits
