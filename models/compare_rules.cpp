// Prints the table of docs/paper.md: RSRA under each reading of the paper's unclear rules, with the same work
// on the same generated instances.

#include <array>
#include <cstdio>
#include <functional>
#include <vector>

#include "evaluation.hpp"
#include "generator.hpp"
#include "paper/rsra.hpp"
#include "statistics.hpp"

namespace snugpack {
namespace {

constexpr int kInstances = 300;
constexpr std::int64_t kWork = 2000;

/// The gap on each instance: of those without turning, and of those with it.
using Gaps = std::array<std::vector<double>, 2>;

/// `change` alters the rules that the search would take.
Gaps gapsUnder(const std::function<void(Rules&)>& change, const RsraParameters& parameters = {}) {
  Gaps gaps;
  Random random(12);
  for (int index = 0; index < kInstances; ++index) {
    const std::int64_t pieces = random.between(20, 150);
    const Instance instance = generateAny(static_cast<int>(pieces), random);
    const RsraOptions options{parameters};
    Rules rules = rulesForSwaps(instance, options);
    change(rules);
    const auto search = makeRsra(instance, options, rules);
    Record record;
    while (record.effort() < kWork * pieces) search->step(record);
    const bool turning = anyMayTurn(instance.items);
    gaps[turning ? 1 : 0].push_back(gapOf(instance, record.height()));
  }
  return gaps;
}

/// Each mean, with the standard error of its difference from `base`.
void printRow(const char* name, const Gaps& gaps, const Gaps& base) {
  std::printf("%-28s", name);
  for (std::size_t kind = 0; kind < gaps.size(); ++kind) {
    std::vector<double> differences = gaps[kind];
    for (std::size_t index = 0; index < differences.size(); ++index) differences[index] -= base[kind][index];
    std::printf("  %5.2f ± %.2f", meanOf(gaps[kind]), standardErrorOf(differences));
  }
  std::printf("\n");
  std::fflush(stdout);
}

void compareRules() {
  const Gaps shipped = gapsUnder([](Rules&) {});
  std::printf("Mean gap in percent on %zu instances without turning, and %zu with it\n", shipped[0].size(),
              shipped[1].size());
  printRow("as shipped", shipped, shipped);
  const auto compare = [&](const char* name, const std::function<void(Rules&)>& change) {
    printRow(name, gapsUnder(change), shipped);
  };
  const auto seeAll = [](Rules& rules) { rules = {.window = Rules::kAll, .stopAtRepeat = false}; };
  compare("7 for the higher wall", [](Rules& rules) { rules.topWall = TopWall::Higher; });
  compare("ties with turning too", [](Rules& rules) { rules = {}; });
  compare("not rounded", [](Rules& rules) { rules.levels = 0; });
  compare("past a repeated size", [](Rules& rules) { rules.stopAtRepeat = false; });
  compare("all ties", seeAll);
  compare("all ties, not rounded", [&](Rules& rules) {
    seeAll(rules);
    rules.levels = 0;
  });
  compare("Scorer II off", [](Rules& rules) { rules.scorerTwo = nullptr; });
  printRow("LS sweeps once, strictly", gapsUnder([](Rules&) {}, {.patientLs = false}), shipped);
  printRow("SRA keeps nothing worse", gapsUnder([](Rules&) {}, {.walks = false}), shipped);
}

}  // namespace
}  // namespace snugpack

int main() {
  snugpack::compareRules();
}
