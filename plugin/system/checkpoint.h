// A point to which this process can go back, with nothing kept but a message.
#pragma once

#include <string>
#include <string_view>

namespace gfunits {

class Checkpoint {
 public:
  // Goes on in a forked copy, and returns again in a new one after each go_back(). The result is
  // all messages so far, joined. When a copy ends in any other way, this process ends likewise.
  std::string set();

  // Returns only if that is impossible.
  void go_back(std::string_view message) const;

 private:
  int messages_ = -1;
};

}  // namespace gfunits
