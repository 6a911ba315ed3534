#pragma once

#include "method/record.hpp"

namespace snugpack::arrange {

/// The tuning constants of Rearranging. Areas are in shares of a block's mean area.
struct RearrangingParameters {
  int mostSheets = 40;   ///< A round takes so many sheets,
  int mostCopies = 4;    ///< so many of one layout,
  int mostBlocks = 400;  ///< and so many blocks.
  Effort effortForBlock = 100'000;
  int mostPatches = 3;  ///< A step takes out up to so many patches of neighbours.
  int mostInPatch = 4;
  int mostRetried = 10;  ///< Of the blocks left out.
  double orderNoise = 1.3;
  double temperature = 0.02;
  double hopeless = 0.5;  ///< A step that has lost so much is given up.
  double leftoverWeight = 0.15;
  double heightWeight = 0.5;
  int stepsToHarden = 20;
  double hardening = 0.03;
  double softening = 0.004;
};

/// How the time of one material is shared.
struct ArrangingParameters {
  double improvingShare = 0.25;  ///< For the search that goes on from the best arrangement.
  double afreshShare = 0.3;      ///< For other divisions of the stock, and other choices of it.
  double rearrangingShare = 0.3;
  double boundShare = 0.15;
  Effort patience = 60'000;         ///< The least that a search of some panels gets,
  Effort patienceForBlock = 1500;   ///< with this for each block,
  std::int64_t mostCopies = 20;     ///< of which so many of a kind count.
  Effort tidyingForBlock = 40'000;  ///< After the proof, for as cheap a plan on less stock or with less work,
  Effort mostTidying = 3'000'000;   ///< up to this.
  Effort mostPolishing = 60'000'000;  ///< For the last search, unless it ends by itself.
};

}  // namespace snugpack::arrange
