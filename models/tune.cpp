#include <CLI/CLI.hpp>

#include "program.hpp"
#include "tuning.hpp"

namespace snugpack {
namespace {

int tuneAndPrint(int argc, char** argv) {
  Tuning tuning;
  std::vector<std::string> assignments;
  CLI::App app("Tunes parameters of the search on generated strips, and prints their values.");
  app.add_option("prefixes", tuning.prefixes, "How their names start, such as beam.prices.")->required();
  app.add_option("--steps", tuning.steps, "Each makes two searches")
      ->check(CLI::PositiveNumber)
      ->capture_default_str();
  app.add_option("--effort", tuning.effort, "Of a search")->check(CLI::PositiveNumber)->capture_default_str();
  app.add_option("--seed", tuning.seed, "Fixes the jobs and the searches")->capture_default_str();
  app.add_option("--set", assignments, "NAME=VALUE, to start from in place of a default")
      ->allow_extra_args(false);
  app.add_flag("--guillotine", tuning.guillotine, "With guillotine cuts");
  CLI11_PARSE(app, argc, argv);

  SearchParameters start;
  for (const std::string& assignment : assignments) setParameter(start, assignment);
  const auto report = [&](int done) {
    if (done % 100 == 0) std::fprintf(stderr, "Step %d of %d\n", done, tuning.steps);
  };
  for (const std::string& assignment : tune(start, tuning, report)) std::puts(assignment.c_str());
  return 0;
}

}  // namespace
}  // namespace snugpack

int main(int argc, char** argv) {
  return snugpack::reportingErrors(snugpack::tuneAndPrint, argc, argv);
}
