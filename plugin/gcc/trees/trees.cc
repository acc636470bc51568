// Feeds gfortran one statement at a time. It has no hook between statements, but it reports each
// `#undef` line to the debugging back end, so such a marker stands before every statement.
#include "plugin/gcc/trees/trees.h"

#include "plugin/gcc/trees/gfortran_resolver.h"
#include "plugin/gcc/trees/parser_state.h"
#include "plugin/gcc/trees/statement_lines.h"

namespace gfunits {
namespace trees {
namespace {

bool has_errors() {
  int errors = 0;
  gfc_get_errors(nullptr, &errors);
  return errors > 0;
}

ParserState current_parser_state() {
  ParserState state;
  state.scope = gfc_current_ns;
  for (const gfc_state_data* open = gfc_state_stack; open != nullptr; open = open->previous) {
    if (open->state == COMP_DO || open->state == COMP_DO_CONCURRENT) ++state.open_loops;
    const bool is_type = open->state == COMP_DERIVED || open->state == COMP_STRUCTURE;
    if (is_type && state.derived_type == nullptr) state.derived_type = open->sym;
  }
  if (const gfc_select_type_stack* select = select_type_stack) {
    state.selected = select->tmp != nullptr ? select->tmp->n.sym : select->selector;
  }
  return state;
}

// gfortran itself would wait until it has seen that the next statement is no USE.
void load_used_modules(bool may_lack_names) {
  if (may_lack_names) gfc_push_suppress_errors();
  gfc_use_modules();
  if (may_lack_names) gfc_pop_suppress_errors();
  gfc_commit_symbols();
  gfc_current_ns->old_equiv = gfc_current_ns->equiv;
  gfc_current_ns->old_data = gfc_current_ns->data;
}

// Modules and BLOCK DATA have been resolved at their END, and are passed over.
void resolve_program_units() {
  for (gfc_namespace* unit = gfc_global_ns_list; unit != nullptr; unit = unit->sibling) {
    gfc_current_ns = unit;
    gfc_derived_types = nullptr;
    if (unit->proc_name != nullptr) gfc_current_locus = unit->proc_name->declared_at;
    gfc_resolve(unit);
  }
}

class Feeder {
 public:
  Feeder(const Source& source, const ScannedFile& scanned, const ParseHooks& hooks,
         const std::function<void(ParsedFile&)>& finish)
      : scanned_(scanned),
        lines_(scanned, source.form, line_of(gfc_current_locus)),
        hooks_(hooks),
        finish_(finish) {}

  void start() {
    if (hooks_.statement_file != nullptr) lines_.number_statements(hooks_.statement_file);
    marker_ = lines_.make_line("#undef statement", 0);
    gfc_current_locus = locus_at(marker_, 0);
  }

  void reach_marker() {
    gfc_buffer_error(false);
    const int statement = static_cast<int>(states_.size());
    if (has_pending_uses_ && !is_use(statement)) load_used_modules(hooks_.mended != nullptr);
    has_pending_uses_ = is_use(statement);
    // After an error the parse goes on, as the compilation needs the rewrites of every statement.
    record_state();
    marker_->next = nullptr;
    if (statement < lines_.count()) {
      feed(statement);
    } else if (gfc_current_state() == COMP_NONE) {
      complete();
    }
    gfc_buffer_error(true);
  }

  [[nodiscard]] const StatementLines& lines() const { return lines_; }

  [[noreturn]] void give_up() const {
    ParsedFile nothing;
    finish(nothing);
  }

 private:
  [[nodiscard]] bool is_use(int statement) const {
    return statement < lines_.count() && lines_[statement].keyword == "use";
  }

  void record_state() {
    states_.push_back(current_parser_state());
    ++gfc_current_ns->refs;  // Or that of a BLOCK DATA would be freed at its END.
    if (gfc_current_state() == COMP_NONE) unit_ = gfc_current_ns;
  }

  void feed(int statement) {
    StatementRewrite rewrite;
    if (hooks_.before_statement) rewrite = hooks_.before_statement(statement);
    if (hooks_.before_resolution && ends_program_unit(statement)) {
      gfc_namespace* const innermost = std::exchange(gfc_current_ns, unit_);
      hooks_.before_resolution();
      gfc_current_ns = innermost;
    }
    for (const int token : rewrite.unit_functions) unit_functions_.insert({statement, token});
    if (rewrite.edits_for_matching)
      lines_.lay_out_for_matching(statement, std::move(*rewrite.edits_for_matching));
    gfc_linebuf* line = lines_.lay_out(statement, std::move(rewrite.edits));
    marker_->next = line != nullptr ? line : marker_;
    marker_->next->next = marker_;
    lines_.place(*marker_, statement + 1);
  }

  [[nodiscard]] bool ends_program_unit(int statement) const {
    if (lines_[statement].kind != ScannedStatement::Kind::Closing) return false;
    int depth = 0;
    for (const gfc_state_data* open = gfc_state_stack; open != nullptr; open = open->previous) {
      if (open->state != COMP_CONTAINS && open->state != COMP_NONE) ++depth;
    }
    return depth <= 1;
  }

  [[noreturn]] void complete() const {
    if (!has_errors()) resolve_program_units();
    if (has_errors()) give_up();
    ParsedFile parsed = import_program(scanned_, lines_, states_, unit_functions_, hooks_.mended);
    finish(parsed);
  }

  [[noreturn]] void finish(ParsedFile& parsed) const {
    finish_(parsed);
    _exit(EXIT_FAILURE);
  }

  const ScannedFile& scanned_;
  StatementLines lines_;
  const ParseHooks& hooks_;
  const std::function<void(ParsedFile&)>& finish_;
  ParserStates states_;
  std::set<Gap> unit_functions_;
  gfc_linebuf* marker_ = nullptr;  // Each statement leads back to it.
  gfc_namespace* unit_ = nullptr;  // Of the top-level program unit that is being parsed.
  bool has_pending_uses_ = false;
};

Feeder* feeder;  // GCC's hook takes no data.

// Our trees must stay as they were written, and nothing but an error is to be printed.
void quieten_front_end() {
  flag_frontend_optimize = 0;
  flag_frontend_loop_interchange = 0;
  flag_dump_fortran_original = 0;
  flag_range_check = 0;  // A unit function has no exact value yet. The compilation checks ranges.
  inhibit_warnings = 1;
}

void report_markers() {
  static gcc_debug_hooks hooks = do_nothing_debug_hooks;
  hooks.undef = [](unsigned /*line*/, const char* /*name*/) noexcept { feeder->reach_marker(); };
  debug_hooks = &hooks;
  debug_info_level = DINFO_LEVEL_VERBOSE;
}

}  // namespace

const StatementLines& lines_being_parsed() { return feeder->lines(); }

}  // namespace trees

void parse_for_analysis(const Source& source, const ScannedFile& scanned, void (*parse_file)(),
                        const ParseHooks& hooks, const std::function<void(ParsedFile&)>& finish) {
  trees::feeder = new trees::Feeder(source, scanned, hooks, finish);
  trees::quieten_front_end();
  trees::report_markers();
  trees::feeder->start();
  parse_file();
  trees::feeder->give_up();
}

}  // namespace gfunits
