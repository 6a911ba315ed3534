#include <catch2/catch.hpp>
#include <cmath>
#include <fstream>
#include <string>

#include "paper/scorers/scorer_one.hpp"
#include "paper/scorers/scorer_two.hpp"
#include "simple_weights.hpp"
#include "training.hpp"

using namespace snugpack;

namespace {

/// 100 wide, with h1 = 30 and h2 = 10.
constexpr Gap kGap{.width = 100, .leftWall = 30, .rightWall = 10};

Features<float> anyFeatures(Random& random) {
  Features<float> features{};
  for (float& feature : features) feature = static_cast<float>(random.unit());
  return features;
}

}  // namespace

TEST_CASE("Scorer I gives each row of Table 1") {
  const auto score = [](Length w, Length h, TopWall top = TopWall::Lower) {
    return scorerOne(kGap, w, h, 20, top);
  };
  SECTION("for a piece that fills the gap") {
    CHECK(score(100, 10) == 7);
    CHECK(score(100, 30) == 6);
    CHECK(score(100, 20) == 5);
    CHECK(score(100, 30, TopWall::Higher) == 7);
    CHECK(score(100, 10, TopWall::Higher) == 6);
  }
  SECTION("for a piece as high as a wall, at both ends of each row, where the narrowest other is 20 wide") {
    const Length h = GENERATE(10, 30);
    CHECK(score(1, h) == 4);
    CHECK(score(80, h) == 4);
    CHECK(score(99, h) == 3);
    CHECK(score(96, h) == 3);
    CHECK(score(95, h) == 2);
    CHECK(score(90, h) == 2);
    CHECK(score(89, h) == 1);
    CHECK(score(81, h) == 1);
  }
  SECTION("for a piece that matches nothing") {
    CHECK(score(99, 20) == 0);
    CHECK(scorerOne({.width = 100}, 50, kMaxSide, 20, TopWall::Lower) == 0);
  }
}

TEST_CASE("Each feature is as Table 2 has it") {
  const Features<float> features = featuresOf({kGap, 80, 160}, 40, 20);
  CHECK(features[0] == Approx(1 - std::pow(std::tanh(-10.0 / 50 * 30 / 40), 2)));
  CHECK(features[1] == Approx(1 - std::pow(std::tanh(10.0 / 30 * 10 / 40), 2)));
  CHECK(features[2] == Approx(0.6));
  CHECK(features[3] == Approx(0.25));
  CHECK(features[4] == Approx(0.25));
  CHECK(featuresOf({kGap, 80, 160}, 80, 20)[4] == Approx(0.5));
  CHECK(featuresOf({kGap, 80, 160}, 40, 30)[0] == 1);
  CHECK(featuresOf({kGap, 80, 160}, 40, 10)[1] == 1);
}

TEST_CASE("An edge of the strip counts as a wall as high as the tallest unplaced piece") {
  CHECK(featuresOf({{.width = 100, .leftWall = 10}, 30, 160}, 40, 20) == featuresOf({kGap, 30, 160}, 40, 20));
}

TEST_CASE("Our tanh is within 1e-4 of the true one") {
  double worst = 0;
  for (int step = -20'000; step <= 20'000; ++step) {
    const float x = static_cast<float>(step) / 1000;
    worst = std::max(worst, std::abs(tanhOf(splat(x))[0] - std::tanh(double{x})));
  }
  CHECK(worst < 1e-4);
}

TEST_CASE("The SIMD evaluator agrees with tiny-dnn in every lane") {
  Random random(1);
  Network::Weights weights = Network::trainedWeights();
  for (int trial = 0; trial < 20; ++trial) {
    Network network(weights);
    REQUIRE(network.weights() == weights);
    const ScorerTwo scorer(network);
    for (int round = 0; round < 50; ++round) {
      const std::array rows{anyFeatures(random), anyFeatures(random), anyFeatures(random),
                            anyFeatures(random)};
      Features<Float4> four{};
      for (std::size_t f = 0; f < four.size(); ++f)
        four[f] = Float4{rows[0][f], rows[1][f], rows[2][f], rows[3][f]};
      const Float4 scores = scorer.scores(four);
      for (std::size_t lane = 0; lane < kSimdWidth; ++lane) {
        REQUIRE(std::abs(scores[lane] - network.predict(rows[lane])) < ScorerTwo::kTolerance);
      }
    }
    weights = randomWeights(random);
    for (float& weight : weights) weight *= 6;
  }
}

TEST_CASE("Scorer II chooses the first of its best candidates") {
  const ScorerTwo scorer{Network(preferringTall())};
  const Situation situation{kGap, 100, 100};
  const std::vector<Size> sizes{{5, 10}, {5, 88}, {6, 88}, {5, 20}, {5, 30}, {5, 90}};
  CHECK(scorer.choose(situation, sizes, 0) == 5);
  CHECK(scorer.choose(situation, {sizes.data(), 5}, 0) == 1);
  CHECK(scorer.choose(situation, {sizes.data(), 1}, 0) == 0);
  // Rounded, 88 is as good as 90.
  CHECK(scorer.choose(situation, sizes, 8) == 1);
}

TEST_CASE("The weights that are built in are those of the committed file") {
  std::ifstream file(SNUGPACK_ROOT "/models/scorer2.weights");
  std::vector<float> committed;
  for (std::string line; std::getline(file, line);) {
    if (!line.starts_with('#')) committed.push_back(std::stof(line));
  }
  const Network::Weights builtIn = Network::trainedWeights();
  CHECK(committed == std::vector<float>(builtIn.begin(), builtIn.end()));
}
