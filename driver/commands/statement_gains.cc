#include "driver/commands/statement_gains.h"
#include "plugin/check/verified/verification.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace gfunits::driver {
namespace {

constexpr int kNone = -1;

// The open units and the demands of all files. Every change goes through set(), to be undone.
class Network {
 public:
  struct Node {
    bool can_be_inferred = false;
    int candidate = kNone;
    const std::vector<std::string>* dimensions = nullptr;
    std::vector<int> relations = {};
    int is_known = 0;
    int definition = kNone;  // The relation that gave it its unit.
  };
  struct Relation {
    int statement = kNone;
    std::vector<int> nodes;
    int open = 0;
    int is_spent = 0;  // As a definition or as a test.
    int is_confirmed = 0;
  };
  struct Statement {
    std::vector<int> relations;
    int unconfirmed = 0;
  };
  // A variable. Its copies in callers and in the users of its module follow it.
  struct Candidate {
    const report::Variable* variable = nullptr;
    bool may_be_stated = false;
    std::vector<int> nodes = {};
    std::vector<int> copies = {};
  };

  Network(const Analysis& analysis, bool with_polymorphic);

  // Takes the unit as stated, and returns how many statements that verifies.
  int state(int candidate);
  void undo();
  // Keeps the changes, and returns the candidates whose prospects they have changed.
  std::set<int> commit();

  [[nodiscard]] int candidate_count() const { return static_cast<int>(candidates_.size()); }
  [[nodiscard]] const report::Variable& variable(int candidate) const {
    return *candidates_[candidate].variable;
  }
  [[nodiscard]] bool is_open(int candidate) const;
  // How near it would bring the statements that it does not verify at once.
  [[nodiscard]] double promise(int candidate) const;

 private:
  int candidate_for(const std::string& key, const report::Variable& variable);
  void add_nodes(const Analysis& analysis, int file, std::vector<int>& known);
  void add_relations(const report::Report& report, int first_node);
  void link_copies();
  void rule_out_mixed_variables();
  void set(int& field, int value) { trail_.emplace_back(&field, std::exchange(field, value)); }
  void know(int node, int definition);
  int propagate();
  int confirm(int first);

  bool with_polymorphic_;
  std::vector<Node> nodes_;
  std::vector<Relation> relations_;
  std::vector<Statement> statements_;
  std::vector<Candidate> candidates_;
  std::map<std::string, int> candidates_by_key_;
  std::vector<std::pair<int, std::vector<std::string>>> keys_of_copies_;
  std::vector<std::pair<int*, int>> trail_;
  std::vector<int> waiting_;  // Relations that may have become definitions or tests.
  std::vector<int> touched_;  // Relations that have changed since the last commit.
};

Network::Network(const Analysis& analysis, bool with_polymorphic)
    : with_polymorphic_(with_polymorphic) {
  std::vector<int> known;
  for (int file = 0; file < analysis.file_count(); ++file) {
    if (analysis.report(file) == nullptr) continue;
    const auto first_node = static_cast<int>(nodes_.size());
    add_nodes(analysis, file, known);
    add_relations(*analysis.report(file), first_node);
  }
  link_copies();
  rule_out_mixed_variables();
  for (int i = static_cast<int>(relations_.size()); i-- > 0;) waiting_.push_back(i);
  propagate();
  for (const int node : known) know(node, kNone);
  propagate();
  trail_.clear();
  touched_.clear();
}

// The members of COMMON that share a place are one candidate.
int Network::candidate_for(const std::string& key, const report::Variable& variable) {
  const int next = candidate_count();
  const int number = key.empty() ? next : candidates_by_key_.try_emplace(key, next).first->second;
  if (number == next)
    candidates_.push_back(
        {&variable, variable.origin == report::Origin::Unknown ||
                        variable.origin == report::Origin::Inferred ||
                        (with_polymorphic_ && variable.origin == report::Origin::Polymorphic)});
  return number;
}

void Network::add_nodes(const Analysis& analysis, int file, std::vector<int>& known) {
  const report::Report& report = *analysis.report(file);
  std::vector<int> candidates;
  candidates.reserve(report.variables.size());
  for (const report::Variable& variable : report.variables)
    candidates.push_back(candidate_for(key_in_group(analysis, file, variable.key), variable));
  std::set<int> seen;
  for (const report::OpenUnit& unit : report.open_units) {
    const auto node = static_cast<int>(nodes_.size());
    nodes_.push_back({unit.can_be_inferred, unit.variable < 0 ? kNone : candidates[unit.variable],
                      &unit.dimensions});
    if (unit.is_known) known.push_back(node);
    if (unit.variable >= 0) {
      Candidate& candidate = candidates_[candidates[unit.variable]];
      (unit.is_copy ? candidate.copies : candidate.nodes).push_back(node);
      // A temporary with several live ranges may need a unit for each.
      if (!unit.is_copy && !seen.insert(unit.variable).second) candidate.may_be_stated = false;
    } else if (const size_t colons = unit.key.find("::"); colons != std::string::npos) {
      // An interface in a module may describe an external procedure.
      keys_of_copies_.push_back({node,
                                 {key_in_group(analysis, file, unit.key),
                                  key_in_group(analysis, file, unit.key.substr(colons))}});
    }
  }
}

void Network::add_relations(const report::Report& report, int first_node) {
  std::map<int, int> statements;
  for (const auto& [index, open_units] : report.relations) {
    const auto number = static_cast<int>(relations_.size());
    Relation& relation = relations_.emplace_back();
    relation.open = static_cast<int>(open_units.size());
    for (const int unit : open_units) {
      relation.nodes.push_back(first_node + unit);
      nodes_[first_node + unit].relations.push_back(number);
    }
    if (index < 0) continue;
    const auto [found, is_new] = statements.try_emplace(index, statements_.size());
    if (is_new) statements_.emplace_back();
    relation.statement = found->second;
    statements_[found->second].relations.push_back(number);
    ++statements_[found->second].unconfirmed;
  }
}

void Network::link_copies() {
  for (const auto& [node, keys] : keys_of_copies_)
    for (const std::string& key : keys) {
      const auto found = candidates_by_key_.find(key);
      if (found == candidates_by_key_.end()) continue;
      nodes_[node].candidate = found->second;
      candidates_[found->second].copies.push_back(node);
      break;
    }
}

void Network::rule_out_mixed_variables() {
  std::map<int, std::set<std::string>> met;
  for (const Node& node : nodes_)
    if (node.candidate != kNone)
      met[node.candidate].insert(node.dimensions->begin(), node.dimensions->end());
  for (const auto& [candidate, dimensions] : met)
    if (dimensions.size() >= kDimensionsOfMixedVariable)
      candidates_[candidate].may_be_stated = false;
}

void Network::know(int node, int definition) {
  if (nodes_[node].is_known != 0) return;
  set(nodes_[node].is_known, 1);
  set(nodes_[node].definition, definition);
  for (const int number : nodes_[node].relations) {
    set(relations_[number].open, relations_[number].open - 1);
    touched_.push_back(number);
    if (relations_[number].open <= 1) waiting_.push_back(number);
  }
  if (nodes_[node].candidate == kNone) return;
  const Candidate& candidate = candidates_[nodes_[node].candidate];
  if (!candidate.nodes.empty() && candidate.nodes.front() == node)
    for (const int copy : candidate.copies) know(copy, kNone);
}

int Network::propagate() {
  int gain = 0;
  while (!waiting_.empty()) {
    const int number = waiting_.back();
    waiting_.pop_back();
    Relation& relation = relations_[number];
    if (relation.is_spent != 0 || relation.open > 1) continue;
    const auto open = std::find_if(relation.nodes.begin(), relation.nodes.end(),
                                   [&](int node) { return nodes_[node].is_known == 0; });
    if (open != relation.nodes.end() && !nodes_[*open].can_be_inferred) continue;
    set(relation.is_spent, 1);
    if (open == relation.nodes.end())
      gain += confirm(number);
    else
      know(*open, number);
  }
  return gain;
}

int Network::confirm(int first) {
  int gain = 0;
  for (std::vector<int> stack = {first}; !stack.empty();) {
    Relation& relation = relations_[stack.back()];
    stack.pop_back();
    if (relation.is_confirmed != 0) continue;
    set(relation.is_confirmed, 1);
    for (const int node : relation.nodes)
      if (nodes_[node].definition != kNone) stack.push_back(nodes_[node].definition);
    if (relation.statement == kNone) continue;
    int& unconfirmed = statements_[relation.statement].unconfirmed;
    set(unconfirmed, unconfirmed - 1);
    gain += unconfirmed == 0 ? 1 : 0;
  }
  return gain;
}

int Network::state(int candidate) {
  for (const auto* nodes : {&candidates_[candidate].nodes, &candidates_[candidate].copies})
    for (const int node : *nodes) know(node, kNone);
  return propagate();
}

void Network::undo() {
  for (; !trail_.empty(); trail_.pop_back()) *trail_.back().first = trail_.back().second;
  touched_.clear();
}

std::set<int> Network::commit() {
  std::set<int> near(touched_.begin(), touched_.end());
  for (const int number : touched_)
    if (const int statement = relations_[number].statement; statement != kNone)
      near.insert(statements_[statement].relations.begin(), statements_[statement].relations.end());
  std::set<int> candidates;
  for (const int number : near)
    for (const int node : relations_[number].nodes) candidates.insert(nodes_[node].candidate);
  candidates.erase(kNone);
  trail_.clear();
  touched_.clear();
  return candidates;
}

bool Network::is_open(int candidate) const {
  const Candidate& it = candidates_[candidate];
  const std::vector<int>& nodes = it.nodes.empty() ? it.copies : it.nodes;
  return it.may_be_stated && std::any_of(nodes.begin(), nodes.end(),
                                         [&](int node) { return nodes_[node].is_known == 0; });
}

double Network::promise(int candidate) const {
  double sum = 0;
  for (const auto* nodes : {&candidates_[candidate].nodes, &candidates_[candidate].copies})
    for (const int node : *nodes)
      for (const int number : nodes_[node].relations) {
        const Relation& relation = relations_[number];
        if (relation.statement != kNone && relation.open > 0)
          sum += 1.0 / (relation.open * relation.open);
      }
  return sum;
}

// The gain, the promise, and the negated number of the candidate, so that the first of equals wins.
using Prospect = std::tuple<int, double, int>;

Prospect prospect_of(Network& network, int candidate) {
  if (!network.is_open(candidate)) return {0, 0, -candidate};
  const int gain = network.state(candidate);
  network.undo();
  // Most integers are counters, whose unit helps little.
  return {gain, network.variable(candidate).is_integer ? 0 : network.promise(candidate),
          -candidate};
}

}  // namespace

std::string key_in_group(const Analysis& analysis, int file, const std::string& key) {
  return key.empty() ? key : std::to_string(analysis.group(file)) + ' ' + key;
}

std::vector<Suggestion> rank_by_statements(const Analysis& analysis, bool with_polymorphic) {
  Network network(analysis, with_polymorphic);
  std::vector<Prospect> prospects(network.candidate_count());
  std::set<Prospect> ranking;
  const auto review = [&](int candidate) {
    if (std::get<2>(prospects[candidate]) == -candidate) ranking.erase(prospects[candidate]);
    const auto [gain, promise, order] = prospects[candidate] = prospect_of(network, candidate);
    if (gain > 0 || promise > 0) ranking.insert(prospects[candidate]);
  };
  for (int candidate = 0; candidate < network.candidate_count(); ++candidate) review(candidate);
  std::vector<Suggestion> suggestions;
  while (!ranking.empty()) {
    const Prospect best = *ranking.rbegin();
    const int candidate = -std::get<2>(best);
    // A choice further off may have changed it.
    review(candidate);
    if (prospects[candidate] != best) continue;
    const auto gain = static_cast<size_t>(network.state(candidate));
    suggestions.push_back({&network.variable(candidate), 1, gain});
    for (const int other : network.commit()) review(other);
  }
  while (!suggestions.empty() && suggestions.back().gains == 0) suggestions.pop_back();
  return suggestions;
}

}  // namespace gfunits::driver
