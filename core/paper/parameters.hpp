#pragma once

namespace snugpack {

/// What the paper leaves open. docs/paper.md has the measurements behind the defaults.
struct RsraParameters {
  int window = 4;  ///< Scorer II chooses among this many of Scorer I's ties.
  /// To how many levels Scorer II is rounded; 0 leaves it as it is. Unrounded, it holds back the pieces that
  /// it likes least, wherever the sequence has them.
  int levels = 32;
  /// LS needs n²/2 layouts, which on a large job is more than any budget. So until it is through, LS and SRA
  /// take turns of this many steps.
  int stepsInTurn = 256;
  /// Whether LS keeps a swap that leaves the height as it is, and sweeps again after a sweep that kept one.
  bool patientLs = true;
  /// Whether SRA keeps half of the worse sequences, as printed. If not, it keeps those that are no worse.
  bool walks = true;

  template <typename Visit>
  void forEach(Visit visit) {
    visit("window", window, 1, 1e6);
    visit("levels", levels, 0, 1e6);
    visit("stepsInTurn", stepsInTurn, 1, 1e9);
    visit("patientLs", patientLs, 0, 1);
    visit("walks", walks, 0, 1);
  }
};

}  // namespace snugpack
