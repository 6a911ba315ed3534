#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "paper/decoder/plain_decoder.hpp"

namespace snugpack {

/// What Scorer II made of one of Scorer I's ties.
struct TieVerdict {
  Features<float> features{};
  float output = 0;
  float level = 0;  ///< The output as it is compared: rounded down to a level, if the rules have levels.
};

/// What left a single candidate.
enum class Decider : std::uint8_t { ScorerOne, ScorerTwo, ScorerTwoThenSequence, Sequence };

/// How the decoder filled one gap, in the instance's terms.
struct DecoderStep {
  std::vector<Segment> skyline;
  std::vector<Gap> givenUp;  ///< Since the last step. The skyline has them raised.
  Gap gap;
  std::array<std::int64_t, 8> byScore{};            ///< How many candidates have each score of Table 1.
  std::vector<PlainDecoder::Candidate> candidates;  ///< The best few, by score and then by the sequence.
  std::vector<TieVerdict> verdicts;                 ///< Of the first candidates, if Scorer II was asked.
  std::size_t chosen = 0;                           ///< Among `candidates`.
  Decider decider = Decider::ScorerOne;
};

inline constexpr std::size_t kMostTracedSteps = 1000;
inline constexpr std::size_t kMostTracedCandidates = 12;

/// The first steps by which the sequence becomes `layout`, which the search's decoder made of it. That one
/// scores no piece, so PlainDecoder goes along. Throws std::logic_error if the two ever part.
std::vector<DecoderStep> decoderSteps(const Instance& instance, const Sequence& sequence, const Rules& rules,
                                      const Layout& layout);

}  // namespace snugpack
