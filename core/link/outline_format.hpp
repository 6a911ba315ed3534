#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "link/fields.hpp"
#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/turning.hpp"

namespace snugpack::link {

/// Whether a job has anything that OutlineFormat is needed for.
inline bool hasOutlineFields(const Job& job) {
  const auto any = [](const auto& list, auto test) { return std::any_of(list.begin(), list.end(), test); };
  const auto ofPart = [](const Part& part) {
    return !part.outline.empty() || part.angles || !part.drawing.empty();
  };
  const auto ofStock = [&](const Stock& entry) {
    return any(entry.pinned, [](const Pin& pin) { return pin.angle.has_value(); });
  };
  return job.angles || any(job.parts, ofPart) || any(job.stock, ofStock);
}

/// Outlines, angles and the names of drawings, for a job that has all else already.
template <typename Coder>
class OutlineFormat {
 public:
  explicit OutlineFormat(Fields<Coder>& fields) : fields_(fields) {}

  void code(Job& job) {
    codeAngles(job.angles);
    const Part none{};
    const Part* before = &none;
    for (Part& part : job.parts) {
      codeOutline(part.outline);
      if (fields_.coder.code(sameAngles_, part.angles == before->angles)) {
        part.angles = before->angles;
        if (part.angles) countPoints(part.angles->degrees.size());
      } else {
        codeAngles(part.angles);
      }
      fields_.codeText(part.drawing, before->drawing);
      before = &part;
    }
    for (Stock& entry : job.stock) {
      for (Pin& pin : entry.pinned)
        fields_.codeOptional(pin.angle, [&](Decimal& angle) { angle = degrees_.code(fields_.coder, angle); });
    }
  }

 private:
  /// Listed angles count too, since they take as much memory.
  void countPoints(std::size_t points) {
    points_ += points;
    if (points_ <= kMaxPointsInLink) return;
    throw InputError("A link holds outlines of at most " + std::to_string(kMaxPointsInLink) +
                         " points and angles in all. Share the file with job and layout instead.",
                     "link-too-large");
  }

  void codeAngles(std::optional<Angles>& listed) {
    fields_.codeOptional(listed, [&](Angles& angles) {
      angles.any = fields_.codeFlag(angles.any);
      angles.degrees.resize(fields_.codeCount(angleCounts_, angles.degrees.size(), kMaxAngles));
      countPoints(angles.degrees.size());
      for (Decimal& angle : angles.degrees) angle = degrees_.code(fields_.coder, angle);
    });
  }

  /// Each point is a step from the one before it.
  void codeOutline(std::vector<Ring>& outline) {
    outline.resize(fields_.codeCount(ringCounts_, outline.size(), kMaxPointsInPart));
    Vertex at;
    for (Ring& ring : outline) {
      ring.resize(fields_.codeCount(pointCounts_, ring.size(), kMaxPointsInPart));
      if (ring.empty()) throwDamaged();
      countPoints(ring.size());
      for (Vertex& point : ring) {
        at = {codeStep(at.x, point.x), codeStep(at.y, point.y)};
        point = at;
      }
    }
  }

  Decimal codeStep(Decimal from, Decimal to) {
    const Decimal step = steps_.code(fields_.coder, to - from);
    if (step > Decimal(kMaxSize) - from || step < Decimal(-kMaxSize) - from) throwDamaged();
    return from + step;
  }

  Fields<Coder>& fields_;
  std::size_t points_ = 0;

  Numbers angleCounts_, ringCounts_, pointCounts_;
  Decimals steps_, degrees_;
  Odds sameAngles_;
};

/// The pieces of nested layouts. Their places follow no contour, and their boxes follow from their angles.
template <typename Coder>
class NestedPlacementFormat {
 public:
  NestedPlacementFormat(Fields<Coder>& fields, const Job& job) : fields_(fields), job_(job) {}

  /// The layout has the number of its pieces already.
  void code(StockLayout& layout) {
    std::vector<Decimal> angles;
    std::int32_t part = 0;
    for (Placement& piece : layout.placements) {
      if (!fields_.coder.code(samePart_, piece.part == part))
        part = fields_.codeIndex(parts_, piece.part, job_.parts.size());
      const Decimal angle = degrees_.code(fields_.coder, layout.angleOf(angles.size()));
      const Decimal x = xs_.code(fields_.coder, piece.x);
      const Decimal y = ys_.code(fields_.coder, piece.y);
      angles.push_back(angle);
      if (Coder::kReads) piece = placementAt(job_, part, x, y, angle);
    }
    layout.angles = std::move(angles);
  }

 private:
  Fields<Coder>& fields_;
  const Job& job_;

  Numbers parts_;
  Decimals degrees_, xs_, ys_;
  Odds samePart_;
};

}  // namespace snugpack::link
