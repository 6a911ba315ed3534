#include "guide_training.hpp"

#include <cmath>
#include <optional>

#include "bounds/lower_bound.hpp"
#include "families.hpp"
#include "fill/beam/descent.hpp"

namespace snugpack {
namespace {

constexpr std::size_t kDescents = 128;
constexpr int kPassesToSettle = 10;        ///< The first passes only find the height.
constexpr double kMeanEffort = 1'200'000;  ///< Of a descent, before another job takes its place.
constexpr Effort kEffortPerPiece = 600;

constexpr float kDisturbance = 0.45F;
constexpr double kLeastLeftOut =
    0.1;  ///< In mean pieces. It sets how much better a success is than a near miss.
constexpr double kCostOfEffort = 0.25;  ///< About what a wider beam would gain with the same effort.
constexpr float kPullToZero =
    0.004F;  ///< On log factors, which would otherwise drift where they do not matter.
constexpr float kGuideLearningRate = 0.006F;
constexpr float kWeightDecay = 0.05F;

/// Every pass follows the guide, and keeps its width to the end, where its loss is decided.
constexpr BeamParameters kInTraining{.rank = {.lostShare = 1},
                                     .descent = {.adviceNoise = 0, .tight = {.mostSpare = 0}}};

/// A descent on a generated job, with its record.
class Trial {
 public:
  explicit Trial(Random& random) : Trial(drawTrainingJob(random), random) {}

  bool isOver() const { return record_.effort() > budget_ || record_.proved(); }

  /// Makes a pass, and returns its loss.
  double pass(const Guide& guide) {
    const Effort before = record_.effort();
    do {
      const std::optional<Layout> layout = descent_.step(record_, guide);
      // At the bound, a success would end the descent just where there is most to learn.
      if (layout && !atBound_) record_.offer(*layout);
    } while (!descent_.isBetweenPasses());
    return std::log(kLeastLeftOut + descent_.leftOut()) +
           kCostOfEffort * std::log(real(record_.effort() - before));
  }

 private:
  Trial(const Instance& job, Random& random)
      : growth_(random.chance(0.25) && lowerBound(job) < 2 * job.width ? Growth::Sideways : Growth::Upwards),
        atBound_(random.chance(job.mayTile(lowerBound(job)) ? 0.5 : 0.02)),
        descent_(loadOf(job, countsOf(job)), growth_, kInTraining, random.next()),
        budget_(static_cast<Effort>(kMeanEffort * (0.3 + 1.4 * random.unit())) +
                kEffortPerPiece * job.pieceCount()) {
    record_.raiseBound(lowerBound(job));
    record_.learnHeight(atBound_ ? record_.lowerBound() + 1 : record_.lowerBound() * 13 / 10 + 5);
  }

  Growth growth_;
  bool atBound_;  ///< Whether every pass aims at the lower bound.
  Descent descent_;
  Record record_;
  Effort budget_;
};

GuideNetwork::Lesson lessonOf(Trial& trial, GuideNetwork& network, Random& random) {
  Advice growth;
  for (float& turn : growth.logFactors) turn = random.chance(0.5) ? 1 : -1;
  GuideNetwork::Lesson lesson;
  Advice advice;
  const auto disturbed = [&](float by) {
    return [&, by](const PassMeasures& measures) {
      lesson.measures = measures;
      Advice tried = advice = network.advise(measures);
      for (std::size_t adjustment = 0; adjustment < kAdjustments; ++adjustment)
        tried.logFactors[adjustment] += by * growth.logFactors[adjustment];
      return tried;
    };
  };
  const double below = Trial(trial).pass(disturbed(-kDisturbance));
  const double above = trial.pass(disturbed(kDisturbance));
  // Wide passes are few here, but take most of a real search's time.
  const auto rise = static_cast<float>(above - below) * (1 + lesson.measures[kBeamWidthMeasure] / 2);
  for (std::size_t adjustment = 0; adjustment < kAdjustments; ++adjustment)
    lesson.slopes.logFactors[adjustment] =
        rise * growth.logFactors[adjustment] + kPullToZero * advice.logFactors[adjustment];
  return lesson;
}

/// Their advice is to turn nothing.
GuideNetwork::Weights firstWeights(Random& random) {
  GuideNetwork::Weights weights{};
  for (std::size_t index = 0; index < GuideNetwork::kHiddenWeights; ++index) {
    const bool isBias = index >= GuideNetwork::kMeasures * GuideNetwork::kHidden;
    weights[index] = static_cast<float>(0.8 * (random.unit() - 0.5) + (isBias ? 0.2 : 0));
  }
  return weights;
}

}  // namespace

GuideNetwork::Weights trainGuide(int rounds, std::uint64_t seed, const std::function<void(int)>& onRound) {
  Random random(seed);
  GuideNetwork network(firstWeights(random));
  const Guide undisturbed = [&](const PassMeasures& measures) { return network.advise(measures); };
  std::vector<std::optional<Trial>> trials(kDescents);
  std::vector<GuideNetwork::Lesson> lessons;
  GuideNetwork::Weights mean{};
  for (int round = 0; round < rounds; ++round) {
    lessons.clear();
    for (std::optional<Trial>& trial : trials) {
      while (!trial || trial->isOver()) {
        trial.emplace(random);
        for (int pass = 0; pass < kPassesToSettle && !trial->isOver(); ++pass) trial->pass(undisturbed);
      }
      lessons.push_back(lessonOf(*trial, network, random));
    }
    const float rate =
        kGuideLearningRate * (1 - 0.8F * static_cast<float>(round) / static_cast<float>(rounds));
    network.learn(lessons, rate);

    // The lessons are mostly noise, so the result is a mean over the later rounds.
    GuideNetwork::Weights weights = network.weights();
    for (std::size_t index = 0; index < weights.size(); ++index) {
      if (index < weights.size() - kAdjustments) weights[index] *= 1 - rate * kWeightDecay;
      mean[index] += (weights[index] - mean[index]) * 5 / static_cast<float>(round + 5);
    }
    network.setWeights(weights);
    onRound(round + 1);
  }
  return mean;
}

}  // namespace snugpack
