#include <CLI/CLI.hpp>

#include "guide_training.hpp"
#include "program.hpp"
#include "weights_file.hpp"

namespace snugpack {
namespace {

int trainAndSave(int argc, char** argv) {
  std::string path;
  std::uint64_t seed = 1;
  int rounds = 2400;
  CLI::App app("Trains the beam's guide on generated jobs.");
  app.add_option("weights", path, "The file to write")->required();
  app.add_option("--seed", seed, "Fixes the jobs and the training")->capture_default_str();
  app.add_option("--rounds", rounds, "The amount of work")
      ->check(CLI::Range(1, 1'000'000))
      ->capture_default_str();
  CLI11_PARSE(app, argc, argv);

  const GuideNetwork::Weights weights = trainGuide(rounds, seed, [&](int done) {
    if (done % 100 == 0) std::fprintf(stderr, "Round %d of %d\n", done, rounds);
  });
  saveWeights(weights, "The weights of the guide, written by train_guide.", path);
  return 0;
}

}  // namespace
}  // namespace snugpack

int main(int argc, char** argv) {
  return snugpack::reportingErrors(snugpack::trainAndSave, argc, argv);
}
