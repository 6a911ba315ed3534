#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "../problem/job.hpp"
#include "../problem/plan.hpp"
#include "../problem/solution.hpp"

namespace snugpack {

inline constexpr double kDefaultSeconds = 10;
inline constexpr int kMaxThreads = 256;

struct Progress {
  Decimal height;
  Decimal lowerBound;
  double seconds = 0;
  std::int64_t work = 0;
};

struct SolveOptions {
  std::optional<double> seconds{};     ///< With neither this nor `work`, kDefaultSeconds.
  std::optional<std::int64_t> work{};  ///< Of each thread. With one thread, it and the seed fix the layout.
  std::uint64_t seed = 1;
  int threads = 1;
  std::string algorithm = "auto";  ///< Or "rsra".
  std::optional<Solution> from{};  ///< A layout to go on from. The result is never higher.

  /// Asked often, on the calling thread. Once it says true, `solve` returns the best layout so far.
  std::function<bool()> stop{};

  /// Called on the calling thread when the height or the bound improves, and about ten times a second.
  std::function<void(const Progress&)> onProgress{};
};

/// The lowest layout found within the limits, verified. There is always one, however soon the search must
/// stop. Throws InputError for a job or options that cannot be used, with the code "needs-plan" for a job
/// that only `pack` can answer.
Solution solve(const Job& job, const SolveOptions& options = {});

struct PackProgress {
  Cost cost;
  Cost lowerBound;
  std::int64_t sheets = 0;
  std::int64_t unplaced = 0;  ///< Pieces.
  Decimal length;             ///< Of all the strips together.
  Decimal lengthBound;
  double seconds = 0;
  std::int64_t work = 0;
};

/// As SolveOptions.
struct PackOptions {
  std::optional<double> seconds{};
  std::optional<std::int64_t> work{};
  std::uint64_t seed = 1;
  int threads = 1;
  std::string algorithm = "auto";  ///< "rsra" takes only strips that are cut freely.

  /// The result is no worse in any material. If this leaves pieces unplaced, its layouts are kept and the
  /// pieces added, unless other layouts leave less unplaced, cost less or take less stock.
  std::optional<Plan> from{};

  std::function<bool()> stop{};
  std::function<void(const PackProgress&)> onProgress{};
};

/// The best plan found within the limits, verified, for any job. There is always one, however soon the search
/// must stop. Throws InputError for a job or options that cannot be used.
Plan pack(const Job& job, const PackOptions& options = {});

}  // namespace snugpack
