// Finds the sites at which a wrong factor would make some equation fail.
//
// An equation either gave an unknown its unit, or had nothing to solve for and so was a test. Each
// test is a linear combination of the definitions before it. A wrong factor at a site changes every
// equation that holds the site, and is found if those changes do not cancel in some such
// combination.
//
// All combinations are examined at once. The tests get arbitrary weights, and the weights of the
// definitions are solved for, so that each unknown cancels from the weighted product of all
// equations. The sites that remain in that product are those that some test sees.
#pragma once

#include <vector>

#include "unitcore/term.h"

namespace gfunits {

// Sites share terms with the solver's atoms, as negative numbers. This maps both ways.
constexpr int flip_site(int number) { return -1 - number; }

struct Equation {
  Term row;  // Its unknowns as they were written, and its sites.
  bool is_test = false;
};

// For each of that many sites, whether a wrong factor there is found.
std::vector<bool> find_tested_sites(const std::vector<Equation>& equations, std::size_t sites);

}  // namespace gfunits
