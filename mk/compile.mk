# How C++ is compiled. A part adds flags for its own objects through PART_FLAGS.

# $(call find-files,FOLDERS,PATTERN): the files at any depth whose names match.
find-files = $(sort $(foreach entry,$(wildcard $(addsuffix /*,$(1))),\
  $(call find-files,$(entry),$(2)) $(filter $(2),$(entry))))
# $(call objects-of,SOURCES)
objects-of = $(patsubst %.cc,$(BUILD)/obj/%.o,$(1))

PROJECT_FLAGS := -std=c++17 -I. -Wall -Wextra $(WERROR) -fPIC \
  -fvisibility=hidden -fvisibility-inlines-hidden
COMPILE = $(CXX) $(PROJECT_FLAGS) $(CPPFLAGS) $(CXXFLAGS) $(PART_FLAGS) -MMD -MP -c $< -o $@
ARCHIVE = rm -f $@ && $(AR) rcs $@ $(filter %.o,$^)

$(BUILD)/obj/%.o: %.cc
	@mkdir -p $(@D)
	$(COMPILE)

-include $(call find-files,$(BUILD)/obj,%.d)

UNITCORE_OBJECTS := $(call objects-of,$(call find-files,unitcore,%.cc))
UNITCORE_LIBS := -lmpfr -lgmp

$(BUILD)/libunitcore.a: $(UNITCORE_OBJECTS)
	@mkdir -p $(@D)
	$(ARCHIVE)
