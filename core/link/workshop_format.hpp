#pragma once

#include <array>
#include <string>
#include <vector>

#include "link/fields.hpp"
#include "problem/limits.hpp"

namespace snugpack::link {

/// What version 3 adds to a job whose stock and parts are there already.
template <typename Coder>
class WorkshopFormat {
 public:
  explicit WorkshopFormat(Fields<Coder>& fields) : fields_(fields) {}

  void code(Job& job) {
    codePreferences(job);
    codeBanding(job);
    codeRuns(job);
    for (Stock& entry : job.stock) codeEntry(entry, job.parts.size());
  }

 private:
  template <typename Element>
  void codeSize(std::vector<Element>& list, std::size_t limit) {
    list.resize(fields_.codeCount(counts_, list.size(), static_cast<int>(limit)));
  }

  template <typename Rules>
  void codePreferences(Rules& rules) {
    fields_.codeChoice(rules.prefer, Preference::Work, Preference::Offcut);
    fields_.codeOptional(rules.minOffcut, [&](MinOffcut& least) {
      for (Decimal* side : {&least.shorter, &least.longer}) fields_.codeDecimal(*side);
    });
  }

  void codeMargins(Margins& margins) {
    const bool even = fields_.codeFlag(margins.even());
    fields_.codeDecimal(margins.left);
    for (Decimal* side : {&margins.right, &margins.bottom, &margins.top}) {
      if (even) *side = margins.left;
      if (!even) fields_.codeDecimal(*side);
    }
  }

  void codeBanding(Job& job) {
    codeSize(job.banding, kMaxBandings);
    std::string name;
    for (Banding& band : job.banding) {
      fields_.codeText(band.name, name);
      name = band.name;
      fields_.codeDecimal(band.thickness);
    }
    if (job.banding.empty()) return;
    for (Part& part : job.parts) {
      auto& [left, right, bottom, top] = part.edges;
      auto numbers = edges_.begin();
      for (std::uint8_t* side : {&left, &right, &bottom, &top})
        *side = static_cast<std::uint8_t>(fields_.codeIndex(*numbers++, *side, job.banding.size() + 1));
    }
  }

  void codeRuns(Job& job) {
    codeSize(job.runs, kMaxRuns);
    for (GrainRun& run : job.runs) {
      fields_.codeChoice(run.direction, Direction::Along, Direction::Across);
      codeSize(run.parts, kMaxPartsInRun);
      for (std::int32_t& part : run.parts) part = fields_.codeIndex(parts_, part, job.parts.size());
    }
  }

  void codeId(std::string& id) {
    if (!fields_.codeFlag(!id.empty())) return;
    fields_.codeText(id, lastId_);
    lastId_ = id;
  }

  void codePins(std::vector<Pin>& pins, std::size_t parts) {
    codeSize(pins, pinsLeft_);
    pinsLeft_ -= pins.size();
    if (pins.empty()) return;
    Integer grid = 0;
    for (const Pin& pin : pins) grid = greatestDivisor(pin.x.ticks(), greatestDivisor(pin.y.ticks(), grid));
    grid = fields_.codeGrid(std::max<Integer>(grid, 1));
    for (Pin& pin : pins) {
      pin.part = fields_.codeIndex(parts_, pin.part, parts);
      fields_.codeMultiple(xs_, pin.x, grid);
      fields_.codeMultiple(ys_, pin.y, grid);
      pin.rotated = fields_.coder.code(rotated_, pin.rotated);
    }
  }

  void codeEntry(Stock& entry, std::size_t parts) {
    entry.owned = fields_.codeFlag(entry.owned);
    entry.fromRoll = fields_.codeFlag(entry.fromRoll);
    codeId(entry.id);
    fields_.codeOptional(entry.margins, [&](Margins& margins) { codeMargins(margins); });
    codeSize(entry.defects, kMaxDefects);
    for (Defect& defect : entry.defects) {
      for (Decimal* size : {&defect.x, &defect.y, &defect.w, &defect.h}) fields_.codeDecimal(*size);
    }
    codePins(entry.pinned, parts);
    fields_.codeOptional(entry.cut, [&](CutRecord& record) {
      codeId(record.id);
      record.pinnedBefore = fields_.codeIndex(counts_, record.pinnedBefore, entry.pinned.size() + 1);
      fields_.codeDecimal(record.rules.spacing);
      codeMargins(record.rules.margins);
      fields_.codeCutting(record.rules);
      codePreferences(record.rules);
    });
  }

  Fields<Coder>& fields_;
  std::size_t pinsLeft_ = kMaxPieces;
  std::string lastId_;

  Numbers counts_, parts_, xs_, ys_;
  std::array<Numbers, 4> edges_{};
  Odds rotated_;
};

}  // namespace snugpack::link
