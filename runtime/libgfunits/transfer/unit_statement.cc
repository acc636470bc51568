#include "runtime/libgfunits/transfer/unit_statement.h"

#include <new>

#include "runtime/libgfunits/list_directed/list_output.h"
#include "runtime/libgfunits/namelist/namelist_input.h"

namespace gfunits {
namespace {

// On a unit opened for asynchronous I/O, libgfortran leaves the end of any READ to the unit's
// thread, even when the transfer was not asynchronous.
void end_read_at_once(Transfer* transfer) {
  FileUnit* unit = transfer->state.unit;
  void* asynchronous = unit != nullptr ? unit->asynchronous : nullptr;
  if (asynchronous != nullptr) unit->asynchronous = nullptr;
  libgfortran::st_read_done(transfer);
  if (asynchronous != nullptr) unit->asynchronous = asynchronous;
}

}  // namespace

void UnitStatement::begin(Transfer& transfer, const Settings& settings) {
  check_libgfortran();
  static_assert(sizeof(UnitStatement) <= 1024, "malloc keeps no larger blocks at hand");
  void* memory = reallocate_or_stop(nullptr, sizeof(UnitStatement));
  transfer.statement = new (memory) UnitStatement(transfer, settings);
  of(transfer).start();
}

void UnitStatement::end(Transfer& transfer) {
  UnitStatement* statement = &of(transfer);
  statement->finish();
  statement->~UnitStatement();
  std::free(statement);
}

void UnitStatement::start() {
  // The standard lets an asynchronous transfer complete at once.
  if (has(kHasId)) *transfer_.id = 0;
  transfer_.common.flags &= ~(kHasAsynchronous | kHasId);
  if (has(kHasFormat)) prepare_format();
  // This gives a namelist the means to read characters and write values.
  if (has(kHasNamelist)) transfer_.common.flags |= kIsListDirected;
  (settings_.is_input ? libgfortran::st_read : libgfortran::st_write)(&transfer_);
  if (transfer_.common.ok()) take_over(connection_.emplace(transfer_));
}

void UnitStatement::prepare_format() {
  const std::string_view text(transfer_.format.text, transfer_.format.length);
  format_ = PreparedFormat::acquire(text);
  const Format& format = format_->format();
  if (format.fault() != nullptr) {
    (failure_.begin(IoStatus::BadFormat) << "Bad format ").quoted(trimmed(text))
        << ": " << format.fault();
  } else if (FormatText& bare = format_->without_names();
             settings_.is_input && !bare.empty() &&
             !has(kIsInternal | kHasAdvance | kHasRec | kHasSize)) {
    transfer_.format = {bare.begin(), bare.size()};
    has_name_items_ = false;
  } else if (FormatText& translation = format_->translation(); !translation.empty()) {
    transfer_.format = {translation.begin(), translation.size()};
  }
}

// Routes the items to the handler for this kind of statement.
void UnitStatement::take_over(Connection& connection) {
  const bool has_names = settings_.has_names.value_or(!has_names_off(connection.unit()));
  reads_names_ = settings_.is_input && has_names;
  if (reads_names_ && !connection.skip_byte_order_mark()) {
    failure_.begin(IoStatus::BadValue) << "The file is in UTF-16: save it as UTF-8";
    transfer_.common.flags &= ~kHasNamelist;
  } else if (format_ != nullptr && format_->format().is_whole()) {
    handler_.emplace<FormattedTransfer>(
        connection, failure_, provisional_, format_->format(),
        FormattedTransfer::Settings{settings_.is_input, has_names, has_name_items_,
                                    settings_.names});
    transfer_.state.transfer_items = on_items;
  } else if (format_ != nullptr) {
    // libgfortran has found the fault too, or else this is a form that only it knows.
    (failure_.begin(IoStatus::BadFormat) << "Cannot follow the format ")
        .quoted({transfer_.format.text, transfer_.format.length});
  } else if (has(kHasNamelist) && settings_.is_input) {
    if (has_names)
      read_namelist(transfer_, connection, failure_, settings_.names, settings_.members);
    else
      transfer_.common.flags &= ~kIsListDirected;
  } else if (has(kHasNamelist)) {
    if (has_names) handler_.emplace<NamelistOutput>(connection, settings_.members);
  } else if (has_names && has(kIsListDirected)) {
    if (settings_.is_input)
      handler_.emplace<ListInput>(connection, failure_, provisional_, settings_.names);
    transfer_.state.transfer_items = on_items;
  }
}

void UnitStatement::begin_item(const char* unit, int array) {
  item_.unit = unit;
  item_.array = array;
  checks_line_end_ |= reads_names_ && unit != nullptr;
}

void UnitStatement::end_item(ItemEnd end) {
  begin_item(nullptr, 0);
  if (end == ItemEnd::Value) return;
  if (auto* list_input = std::get_if<ListInput>(&handler_)) list_input->end_array();
  if (end == ItemEnd::ArrayOrCopy) provisional_.lose_item();
}

void UnitStatement::on_items(Transfer* transfer, ItemType type, void* data, int kind,
                             std::size_t size, std::size_t count) {
  UnitStatement& statement = of(*transfer);
  Item& item = statement.item_;
  item = {type, data, kind, size, item.unit, item.array, false, item.number};
  const std::size_t stride = type == ItemType::Character ? size * kind : size;
  for (std::size_t i = 0; i < count && transfer->common.ok() && statement.connection_; ++i) {
    item.data = static_cast<char*>(data) + i * stride;
    ++item.number;
    statement.transfer_item(*statement.connection_);
  }
}

void UnitStatement::transfer_item(Connection& connection) {
  // libgfortran numbers items in its own messages, and must not count the names.
  connection.state().item_count = static_cast<int>(item_.number - 1);
  if (auto* formatted = std::get_if<FormattedTransfer>(&handler_))
    formatted->transfer(item_);
  else if (auto* list_input = std::get_if<ListInput>(&handler_))
    list_input->read(item_);
  else if (item_.unit != nullptr)
    write_quantity(connection, item_);
  else
    connection.transfer(item_.type, item_.data, item_.kind, item_.size);
}

void UnitStatement::finish() {
  if (transfer_.common.ok()) provisional_.settle();
  if (auto* list_input = std::get_if<ListInput>(&handler_)) list_input->end_array();
  if (checks_line_end_ && connection_ && connection_->ok() && connection_->would_drop_lines())
    failure_.bare_carriage_return();
  failure_.finish(transfer_, settings_.is_input ? end_read_at_once : libgfortran::st_write_done);
  if (format_ != nullptr) PreparedFormat::release(format_);
}

}  // namespace gfunits
