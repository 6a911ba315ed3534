#include <CLI/CLI.hpp>
#include <cstdio>

#include "evaluation.hpp"
#include "program.hpp"
#include "training.hpp"
#include "weights_file.hpp"

namespace snugpack {
namespace {

constexpr int kInstances = 2500;
constexpr int kRoundsInReport = 10;
constexpr int kStatesPerHeldOutInstance = 40;

/// One untrained network can be lucky, so the report also has the mean of many.
constexpr int kUntrainedNetworks = 20;

void reportLoss(std::span<const Instance> heldOut, Network& trained, Network& untrained, Outcomes outcomes,
                Random& random) {
  const ScorerTwo scorer(trained);
  std::vector<Sample> samples;
  for (const Instance& instance : heldOut) {
    for (int state = 0; state < kStatesPerHeldOutInstance; ++state) {
      const std::vector<Sample> more = rollOut(instance, scorer, outcomes, random);
      samples.insert(samples.end(), more.begin(), more.end());
    }
  }
  double mean = 0;
  double meanSquare = 0;
  for (const Sample& sample : samples) {
    mean += sample.outcome / static_cast<double>(samples.size());
    meanSquare += sample.outcome * sample.outcome / static_cast<double>(samples.size());
  }
  std::printf("Loss on %zu held-out samples: trained %.4f, untrained %.4f, the best constant %.4f\n",
              samples.size(), loss(trained, samples), loss(untrained, samples), meanSquare - mean * mean);
}

void reportGaps(std::span<const Instance> heldOut, const ScorerTwo& trained, const ScorerTwo& untrained,
                Random& random) {
  double others = 0;
  for (int other = 0; other < kUntrainedNetworks; ++other) {
    others += meanGapAlone(heldOut, ScorerTwo(Network(randomWeights(random)))) / kUntrainedNetworks;
  }
  std::printf("Mean gap in percent of one pass over %zu held-out instances\n", heldOut.size());
  std::printf("Scorer II alone: trained %.2f, untrained %.2f, mean of %d other untrained %.2f\n",
              meanGapAlone(heldOut, trained), meanGapAlone(heldOut, untrained), kUntrainedNetworks, others);
  std::printf("Scorer I, its ties settled by:  sequence  untrained  trained\n");
  constexpr std::array kNames{"perimeter", "area", "height", "width", "Scorer II's order"};
  for (int index = 0; index < kStartingOrders; ++index) {
    const auto gapWith = [&](const ScorerTwo* scorer) {
      return meanGap(heldOut, static_cast<StartingOrder>(index), {.scorerTwo = scorer});
    };
    std::printf("%-30s %9.2f %10.2f %8.2f\n", kNames[index], gapWith(nullptr), gapWith(&untrained),
                gapWith(&trained));
  }
}

int run(int argc, char** argv) {
  std::string path;
  std::uint64_t seed = 3;
  int rounds = 200;
  bool asPrinted = false;
  CLI::App app("Trains Scorer II on generated instances, and reports on those held out.");
  app.add_option("weights", path, "The file to write")->required();
  app.add_option("--seed", seed, "Fixes the instances and the training")->capture_default_str();
  app.add_option("--rounds", rounds, "The amount of work")
      ->check(CLI::Range(1, 10'000))
      ->capture_default_str();
  app.add_flag("--as-printed", asPrinted, "Try every piece in a state, and do not centre the outcomes");
  CLI11_PARSE(app, argc, argv);

  const Outcomes outcomes = asPrinted ? Outcomes::AsPrinted : Outcomes::Centred;
  Random random(seed);
  const Dataset dataset = generateDataset(kInstances, random);
  Network untrained(randomWeights(random));
  Network network(untrained.weights());
  train(network, dataset.training, rounds, outcomes, random, [&](int done) {
    if (done % kRoundsInReport != 0) return;
    std::fprintf(stderr, "Round %d of %d: mean gap %.2f%% on the training instances\n", done, rounds,
                 meanGapAlone(dataset.training, ScorerTwo(network)));
  });
  saveWeights(network.weights(), "The weights of Scorer II, written by train_scorer2.", path);
  reportLoss(dataset.heldOut, network, untrained, outcomes, random);
  reportGaps(dataset.heldOut, ScorerTwo(network), ScorerTwo(untrained), random);
  return 0;
}

}  // namespace
}  // namespace snugpack

int main(int argc, char** argv) {
  return snugpack::reportingErrors(snugpack::run, argc, argv);
}
