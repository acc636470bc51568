#include "plugin/units/unit_table.h"

#include <gtest/gtest.h>

namespace gfunits {
namespace {

TEST(UnitTable, StoredWordsAreReadBackInAnotherFile) {
  UnitTable writer;
  UnitTable reader;
  const Unit metre = Unit::base("m");
  for (const UnitId id : {writer.from_catalogue("degC"), writer.from_catalogue("µm"),
                          writer.from_catalogue("a,b c"), writer.intern({"L", Unit::base("L"), 0}),
                          writer.intern({"warmth", Unit::base("K"), {5463, 20}}),
                          writer.intern({"rod", metre * Unit(Scale(5)), 0, "lengths::rod",
                                         Unit::base("rod"), true})}) {
    std::vector<std::string> needs;
    const std::string word = writer.encode(id, needs);
    EXPECT_EQ(word.find(' '), std::string::npos);
    const NamedUnit& written = writer[id];
    EXPECT_EQ(needs.size(), written.native_key.empty() ? 0U : 1U);
    const NamedUnit& read = reader[reader.decode(word).value_or(0)];
    EXPECT_TRUE(read.name == written.name && read.meaning == written.meaning &&
                read.zero == written.zero && read.native_key == written.native_key &&
                read.atomic_form == written.atomic_form &&
                read.excludes_arithmetic == written.excludes_arithmetic)
        << word;
    EXPECT_EQ(writer.decode(word), id);
  }
}

TEST(UnitTable, DamagedWordsAreRefused) {
  UnitTable units;
  for (const char* word : {"", "%", "m^2", "m,m", "m,m,zero", ",m,0", "m,m,0,key,m,y", "m,^,0"}) {
    EXPECT_FALSE(units.decode(word).has_value()) << word;
  }
}

}  // namespace
}  // namespace gfunits
