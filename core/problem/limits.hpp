#pragma once

#include <cstddef>
#include <cstdint>

namespace snugpack {

/// The most pieces in a job, and so the most parts.
inline constexpr std::int64_t kMaxPieces = 1'000'000;

/// The most entries in a job's stock, and the most materials among its parts.
inline constexpr std::size_t kMaxStockKinds = 500;
inline constexpr std::size_t kMaxMaterials = 100;

/// The most kinds of edge banding, which `Edges` numbers in a byte.
inline constexpr std::size_t kMaxBandings = 100;

/// The most defects on one entry of stock.
inline constexpr std::size_t kMaxDefects = 100;

/// The most pins in a job, apart from those of stock that is cut.
inline constexpr std::size_t kMaxPins = 10'000;

/// The most grain runs in a job, and the most parts in one.
inline constexpr std::size_t kMaxRuns = 1'000;
inline constexpr std::size_t kMaxPartsInRun = 100;

/// The most points in the outline of one part, and in those of a job.
inline constexpr std::size_t kMaxPointsInPart = 20'000;
inline constexpr std::size_t kMaxPoints = 2'000'000;

/// The most pieces of nested materials in a job.
inline constexpr std::int64_t kMaxNestedPieces = 50'000;

/// The most angles in a list.
inline constexpr std::size_t kMaxAngles = 360;

/// The greatest quantity of an entry of stock. No plan has more sheets, since each holds a piece.
inline constexpr std::int64_t kMaxSheets = kMaxPieces;

/// The longest side, width, spacing or margin, and the highest cost. The height of any job then stays within
/// a Decimal.
inline constexpr std::int64_t kMaxSize = 100'000'000'000;

/// The longest label, name or unit, in bytes of UTF-8.
inline constexpr std::size_t kMaxTextBytes = 1'000;

/// The largest job file.
inline constexpr std::size_t kMaxFileBytes = std::size_t{128} << 20U;

/// The largest file that holds a solution, which takes up to 200 bytes a piece.
inline constexpr std::size_t kMaxSolutionBytes = std::size_t{256} << 20U;

}  // namespace snugpack
