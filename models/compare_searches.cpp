#include <CLI/CLI.hpp>

#include "families.hpp"
#include "program.hpp"
#include "statistics.hpp"
#include "tuning.hpp"

namespace snugpack {
namespace {

/// The search is also looked at after a half, a quarter and so on of its effort.
constexpr int kHalvings = 4;

struct Comparison {
  std::vector<std::string> names;  ///< Of families.
  std::vector<std::string> without;
  int jobs = 50;
  Effort effort = 4'000'000;
  bool guillotine = false;
};

std::vector<Instance> jobsOf(const Comparison& comparison) {
  std::vector<Instance> jobs;
  for (const std::string& name : comparison.names) {
    for (int index = 0; index < comparison.jobs; ++index) {
      Random random(index);
      jobs.emplace_back(familyNamed(name).generate(random)).cutting.guillotine = comparison.guillotine;
    }
  }
  return jobs;
}

void compare(const Comparison& comparison) {
  const std::vector<Instance> jobs = jobsOf(comparison);
  std::vector<Effort> efforts;
  for (int halvings = kHalvings; halvings >= 0; --halvings) efforts.push_back(comparison.effort >> halvings);

  std::vector<std::vector<double>> whole(efforts.size());
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    const std::vector<double> gaps = gapsAfter(jobs[job], {.seed = job}, efforts);
    for (std::size_t at = 0; at < efforts.size(); ++at) whole[at].push_back(gaps[at]);
  }
  std::printf("Mean gap in percent over %zu jobs, each with a seed of its own\n", jobs.size());
  for (std::size_t at = 0; at < efforts.size(); ++at)
    std::printf("with everything, after 1/%d of the effort: %.3f\n", 1 << (efforts.size() - 1 - at),
                meanOf(whole[at]));

  for (const std::string& component : comparison.without) {
    std::vector<double> rises(jobs.size());
    for (std::size_t job = 0; job < jobs.size(); ++job)
      rises[job] = gapsAfter(jobs[job], {.seed = job, .without = {component}}, {comparison.effort})[0] -
                   whole.back()[job];
    std::printf("without %s: %.3f, which is %+.3f ± %.3f\n", component.c_str(),
                meanOf(whole.back()) + meanOf(rises), meanOf(rises), standardErrorOf(rises));
    std::fflush(stdout);
  }
}

/// Both are measured from the optimum of the exact job.
void compareShortened(const Comparison& comparison) {
  std::vector<double> exact;
  std::vector<double> rises;
  for (int index = 0; index < comparison.jobs; ++index) {
    Random random(index);
    const Instance job = cutUp(random);
    const Instance easier = shortened(job, random);
    const auto gapOf = [&](const Instance& instance) {
      const double gap = gapsAfter(instance, {.seed = random.next()}, {comparison.effort})[0];
      const auto shape = [](const Instance& of) {
        return static_cast<double>(quickBound(of)) / static_cast<double>(of.width);
      };
      return (100 + gap) * shape(instance) / shape(job) - 100;
    };
    exact.push_back(gapOf(job));
    rises.push_back(gapOf(easier) - exact.back());
  }
  std::printf("Percent above the optimum over %d cut-up rectangles: %.3f; shortened, %+.3f ± %.3f\n",
              comparison.jobs, meanOf(exact), meanOf(rises), standardErrorOf(rises));
}

int parseAndCompare(int argc, char** argv) {
  Comparison comparison;
  CLI::App app("Measures on generated strips what components of the search are worth.");
  app.add_option("families", comparison.names,
                 "Of jobs; see families.cpp. With none, cut-up rectangles are set against shortened ones");
  app.add_option("--without", comparison.without, "Components, each switched off in turn")
      ->delimiter(',')
      ->allow_extra_args(false);
  app.add_option("--jobs", comparison.jobs, "Of each family")
      ->check(CLI::Range(2, 100'000))
      ->capture_default_str();
  app.add_option("--effort", comparison.effort, "Of a search")
      ->check(CLI::PositiveNumber)
      ->capture_default_str();
  app.add_flag("--guillotine", comparison.guillotine, "With guillotine cuts");
  CLI11_PARSE(app, argc, argv);
  comparison.names.empty() ? compareShortened(comparison) : compare(comparison);
  return 0;
}

}  // namespace
}  // namespace snugpack

int main(int argc, char** argv) {
  return snugpack::reportingErrors(snugpack::parseAndCompare, argc, argv);
}
