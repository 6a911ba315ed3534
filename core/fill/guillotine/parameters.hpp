#pragma once

namespace snugpack {

/// The tuning constants of ruin and recreate.
struct RecreateParameters {
  int mostRemovals = 7;          ///< A step takes out from one to so many subtrees.
  int mostNodesRemoved = 30;     ///< A larger subtree is taken out only with this chance, over its nodes.
  int mostRetried = 24;          ///< Of the pieces left out, a step tries so many again.
  double emptierBias = 0.8;      ///< The chance that a removal takes the emptier of two bins.
  double nearby = 0.3;           ///< The chance that it stays near the one before, in a large tree.
  double besideWaste = 0.5;      ///< The chance that it takes a node beside waste, if not.
  double orderNoise = 0.25;      ///< By how much a piece's rank in the order of insertion varies.
  double blinkRate = 0.03;       ///< The chance of passing over a place.
  double flushBonus = 0;         ///< For a side that ends flush with its neighbours, times the area squared.
  double temperature = 0.011;    ///< The lowest, as a share of a piece's mean area.
  double reheating = 5;          ///< So many times that are added at the start of each cycle of cooling.
  double stepsInCycle = 80;      ///< Times about the square of the number of bins.
  double hardening = 0.03;       ///< What the weight of a piece gains while it is left out, every few steps.
  double softening = 0.004;      ///< The share of its gains that each weight loses then.
  double leftoverWeight = 0.12;  ///< Of the leftover value, over a bin's area, against the area left out.
  double resizeRate = 0.3;       ///< The chance that a step gives a ruined sheet another size.

  template <typename Visit>
  void forEach(Visit visit) {
    visit("mostRemovals", mostRemovals, 1, 30);
    visit("mostNodesRemoved", mostNodesRemoved, 1, 1000);
    visit("mostRetried", mostRetried, 1, 200);
    visit("emptierBias", emptierBias, 0, 1);
    visit("nearby", nearby, 0, 1);
    visit("besideWaste", besideWaste, 0, 1);
    visit("flushBonus", flushBonus, 0, 1e6);
    visit("orderNoise", orderNoise, 0, 4);
    visit("blinkRate", blinkRate, 0, 0.5);
    visit("temperature", temperature, 0, 1);
    visit("reheating", reheating, 0, 100);
    visit("stepsInCycle", stepsInCycle, 1, 1e6);
    visit("hardening", hardening, 0, 10);
    visit("softening", softening, 0.0001, 1);
    visit("leftoverWeight", leftoverWeight, 0, 1000);
    visit("resizeRate", resizeRate, 0, 1);
  }
};

}  // namespace snugpack
