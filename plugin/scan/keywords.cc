#include "plugin/scan/keywords.h"

#include <array>
#include <string>
#include <vector>

#include "plugin/scan/characters.h"

namespace gfunits {
namespace {

using Kind = ScannedStatement::Kind;

// Keywords, each followed by a comma. A blank in one is optional, and a final parenthesis says that
// one must follow.
struct KeywordGroup {
  Kind kind;
  std::string_view words;
};

constexpr std::array<KeywordGroup, 5> kGroups = {{
    {Kind::TypeDeclaration,
     "integer,real,double precision,double complex,complex,character,logical,byte,type,class(,"
     "procedure,enumerator,record,unsigned,"},
    {Kind::Specification,
     "use,import,implicit,parameter,format(,entry,data,dimension,codimension,common,equivalence,"
     "namelist,external,intrinsic,save,target,pointer,allocatable,optional,intent,value,volatile,"
     "asynchronous,contiguous,protected,public,private,bind,sequence,generic,final,contains,"
     "include,automatic,static,virtual,union,end union,map,end map,unit,pure,impure,elemental,"
     "recursive,non_recursive,abstract,exclude arithmetic,exclude_arithmetic,"},
    {Kind::Opening,
     "program,module,submodule,block data,subroutine,function,module procedure,interface,"
     "abstract interface,enum,structure,"},
    {Kind::Closing,
     "end,end program,end module,end submodule,end block data,end subroutine,end function,"
     "end procedure,end interface,end type,end enum,end structure,"},
    {Kind::Executable,
     "if(,else if(,else,end if,do,end do,select case(,select type(,select rank(,case,rank,"
     "type is(,class is(,class default,end select,where(,else where,end where,forall(,end forall,"
     "associate(,end associate,block,end block,critical,end critical,change team,end team,"
     "form team,sync all,sync images,sync memory,sync team,event post,event wait,lock,unlock,"
     "fail image,call,return,stop,error stop,pause,continue,cycle,exit,go to,assign,allocate(,"
     "deallocate(,nullify(,read,write,print,open,close,inquire,rewind,backspace,end file,flush,"
     "wait,"},
}};

struct Keyword {
  std::string_view pattern;
  std::string name;
  Kind kind = Kind::Unknown;
  bool needs_parenthesis = false;
};

using KeywordsByInitial = std::array<std::vector<Keyword>, 'z' - 'a' + 1>;

KeywordsByInitial index_keywords() {
  KeywordsByInitial index;
  for (const KeywordGroup& group : kGroups) {
    for (std::string_view words = group.words; !words.empty();) {
      Keyword keyword;
      keyword.pattern = words.substr(0, words.find_first_of("(,"));
      keyword.kind = group.kind;
      keyword.needs_parenthesis = words[keyword.pattern.size()] == '(';
      for (const char c : keyword.pattern) {
        if (c != ' ') keyword.name += c;
      }
      index.at(words[0] - 'a').push_back(keyword);
      words.remove_prefix(words.find(',') + 1);
    }
  }
  return index;
}

// The length of the keyword at the start of `shape`, or 0.
size_t match(const Keyword& keyword, std::string_view shape) {
  size_t at = 0;
  for (const char c : keyword.pattern) {
    if (c == ' ') {
      at = skip_blanks(shape, at);
    } else if (byte_at(shape, at++) != c) {
      return 0;
    }
  }
  return !keyword.needs_parenthesis || byte_at(shape, skip_blanks(shape, at)) == '(' ? at : 0;
}

bool has_outer_comma(std::string_view shape, size_t at) {
  while (at < shape.size() && shape[at] != ',') {
    at = shape[at] == '(' || shape[at] == '[' ? skip_brackets(shape, at) : at + 1;
  }
  return at < shape.size();
}

}  // namespace

std::optional<KeywordMatch> match_keyword(std::string_view shape, SourceForm form, size_t limit) {
  static const KeywordsByInitial keywords = index_keywords();
  if (!is_lower(byte_at(shape, 0))) return std::nullopt;
  std::optional<KeywordMatch> best;
  for (const Keyword& keyword : keywords.at(shape[0] - 'a')) {
    const size_t length = match(keyword, shape);
    if (length == 0 || length >= limit || (best && length <= best->length)) continue;
    // gfortran lets a first word run into what follows it, as in DOWHILE, but `module procedures`
    // names a module.
    const bool runs_on = form == SourceForm::Free && is_name_character(byte_at(shape, length));
    if (runs_on && shape.substr(0, length).find(' ') != std::string_view::npos) continue;
    best = KeywordMatch{keyword.name, keyword.kind, length};
  }
  return best;
}

size_t skip_brackets(std::string_view shape, size_t open) {
  int depth = 0;
  for (size_t at = open; at < shape.size(); ++at) {
    if (shape[at] == '(' || shape[at] == '[') ++depth;
    if ((shape[at] == ')' || shape[at] == ']') && --depth == 0) return at + 1;
  }
  return shape.size();
}

bool is_assignment(std::string_view shape) {
  if (!is_letter(byte_at(shape, 0))) return false;
  size_t at = skip_while(shape, 0, is_name_character);
  for (;;) {
    at = skip_blanks(shape, at);
    const char c = byte_at(shape, at);
    if (c == '(' || c == '[') {
      at = skip_brackets(shape, at);
    } else if (c == '%' || c == '.') {
      at = skip_while(shape, skip_blanks(shape, at + 1), is_name_character);
    } else {
      // The comma tells DO10I=1,5 from DO10I=1.5.
      return c == '=' && !has_outer_comma(shape, at);
    }
  }
}

}  // namespace gfunits
