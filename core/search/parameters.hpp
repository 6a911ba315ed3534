#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "bounds/exact/parameters.hpp"
#include "fill/beam/parameters.hpp"
#include "nest/parameters.hpp"
#include "paper/parameters.hpp"
#include "search/finish/parameters.hpp"
#include "search/sheets/parameters.hpp"
#include "search/strip/parameters.hpp"

namespace snugpack {

struct ScheduleParameters {
  /// What a success adds to a share. It fades with the search's age, so a late success counts for longer.
  double freshBoost = 3;
  double leaderBoost = 1;  ///< What the latest success of all adds, until another follows.

  template <typename Visit>
  void forEach(Visit visit) {
    visit("freshBoost", freshBoost, 0, 100);
    visit("leaderBoost", leaderBoost, 0, 100);
  }
};

/// The tuning constants of the search. They steer it, and no value makes a layout or a bound false.
///
/// The `forEach` of each struct is its table of names. It calls `visit(name, number, least, most)` for a
/// parameter, and `visit(name, group)` for a nested struct.
struct SearchParameters {
  ScheduleParameters schedule{};
  RsraParameters rsra{};
  BeamParameters beam{};
  BeamParameters tilingBeam = kTilingParameters;
  ProverParameters prover{};
  StripParameters strip{};
  SheetParameters sheets{};
  FinishParameters finish{};
  nest::Parameters nest{};

  template <typename Visit>
  void forEach(Visit visit) {
    visit("schedule", schedule);
    visit("rsra", rsra);
    visit("beam", beam);
    visit("tilingBeam", tilingBeam);
    visit("prover", prover);
    visit("strip", strip);
    visit("sheets", sheets);
    visit("finish", finish);
    visit("nest", nest);
  }
};

struct NamedParameter {
  std::string name;
  double least;
  double most;
  bool whole;
  double value;  ///< When the table was made.
  std::function<void(double)> set;
};

/// Every parameter, by a name such as "schedule.freshBoost". The table must not outlive the parameters.
std::vector<NamedParameter> parameterTable(SearchParameters& parameters);

/// Carries out an assignment such as "schedule.freshBoost=2.5". Throws InputError if the name is unknown or
/// the value is not one that the parameter takes.
void setParameter(SearchParameters& parameters, std::string_view assignment);

}  // namespace snugpack
