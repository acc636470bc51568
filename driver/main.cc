// Runs what the command line asks for, and delivers the outcome.
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "driver/command_line/command_line.h"
#include "driver/output/colour.h"
#include "driver/support/paths.h"

namespace gfunits::driver {
namespace {

bool print(const std::string& text, std::FILE* stream) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
         std::fflush(stream) == 0;
}

// A device or a pipe is written to, where a file is replaced.
void write_output(const std::string& text, const std::string& path) {
  if (path.empty()) {
    if (!print(text, stdout))
      throw Failure(std::string("cannot write the output: ") + std::strerror(errno));
  } else if (is_present(path) && (!is_file(path) || is_within(resolve(path), "/dev"))) {
    std::FILE* stream = std::fopen(path.c_str(), "a");
    if (stream == nullptr || !print(text, stream) || std::fclose(stream) != 0)
      throw Failure("cannot write '" + path + "': " + std::strerror(errno));
  } else {
    make_folders(folder_of(path));
    save_file(path, text);
  }
}

Status deliver(const Outcome& outcome, const Delivery& delivery) {
  const bool colours_output =
      delivery.has_findings_as_text &&
      (delivery.output_file.empty() ? wants_colour(delivery.colour, STDOUT_FILENO)
                                    : delivery.colour == Colour::Always);
  const bool colours_messages = wants_colour(delivery.colour, STDERR_FILENO);
  print(colours_messages ? with_colour(outcome.messages) : outcome.messages, stderr);
  write_output(colours_output ? with_colour(outcome.output) : outcome.output, delivery.output_file);
  return delivery.exits_zero && outcome.status == Status::Findings ? Status::Clean : outcome.status;
}

}  // namespace
}  // namespace gfunits::driver

int main(int count, char** words) {
  namespace driver = gfunits::driver;
  try {
    const auto [outcome, delivery] = driver::run_command_line({words + 1, words + count});
    return static_cast<int>(driver::deliver(outcome, delivery));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "gfunits: %s\n", error.what());
    return static_cast<int>(driver::Status::Failed);
  }
}
