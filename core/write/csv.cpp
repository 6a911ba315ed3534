#include <algorithm>
#include <utility>
#include <vector>

#include "problem/outline.hpp"
#include "write/cells.hpp"
#include "write/formats.hpp"
#include "write/text.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

/// Later cells of a row: with banding the finished size, turned as the piece is, and then the part's
/// number.
void appendPartCells(std::string& out, const Job& job, std::int32_t index, bool rotated, bool banded) {
  const Part& part = job.parts[index];
  if (banded)
    append(out, ',', (rotated ? part.h : part.w).toString(), ',', (rotated ? part.w : part.h).toString());
  append(out, ',', std::to_string(index + 1));
}

}  // namespace

std::string writePiecesCsv(const Job& job, const Plan& plan, View view) {
  std::vector<std::string> labels;
  labels.reserve(job.parts.size());
  for (const Part& part : job.parts) labels.push_back(firstCell(part.label));

  const bool banded =
      std::any_of(job.parts.begin(), job.parts.end(), [](const Part& part) { return part.edges.any(); });
  const bool nested = isNested(job);
  std::string out;
  append(out, "label,part,x,y,w,h,rotated", view == View::Plan ? ",sheet,layout,material" : "",
         banded ? ",finished_w,finished_h" : "", ",number", nested ? ",angle\r\n" : "\r\n");
  std::int64_t sheet = 0;
  for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
    const StockLayout& layout = plan.layouts[index];
    for (std::int64_t copy = 0; copy < layout.repeat; ++copy) {
      std::string where;
      if (view == View::Plan) {
        append(where, ',', std::to_string(++sheet), ',', std::to_string(index + 1), ',',
               laterCell(layout.material));
      }
      for (std::size_t at = 0; at < layout.placements.size(); ++at) {
        const Placement& piece = layout.placements[at];
        append(out, labels[piece.part], ',', std::to_string(piece.part), ',', piece.x.toString(), ',',
               piece.y.toString(), ',', piece.w.toString(), ',', piece.h.toString(),
               piece.rotated ? ",true" : ",false", where);
        appendPartCells(out, job, piece.part, piece.rotated, banded);
        if (nested) append(out, ',', layout.angleOf(at).toString());
        out += "\r\n";
      }
    }
  }
  for (const auto& [index, quantity] : plan.unplaced) {
    const Part& part = job.parts[index];
    const auto [w, h] = cutSizeOf(job, part);
    std::string row;
    append(row, labels[index], ',', std::to_string(index), ",,,", w.toString(), ',', h.toString(), ",,,,",
           laterCell(part.material));
    appendPartCells(row, job, index, false, banded);
    row += nested ? ",\r\n" : "\r\n";
    for (std::int64_t copy = 0; copy < quantity; ++copy) out += row;
  }
  return markedAsUtf8(std::move(out));
}

std::string writeCutsCsv(const Plan& plan) {
  std::string out = "material,layout,repeat,cut,stage,direction,at,from,to,length\r\n";
  for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
    const StockLayout& layout = plan.layouts[index];
    std::string where;
    append(where, firstCell(layout.material), ',', std::to_string(index + 1), ',',
           std::to_string(layout.repeat), ',');
    std::int64_t number = 0;
    for (const Cut& cut : layout.cuts) {
      append(out, where, std::to_string(++number), ',', std::to_string(cut.stage),
             cut.direction == Direction::Across ? ",across," : ",along,", cut.at.toString(), ',',
             cut.from.toString(), ',', cut.to.toString(), ',', (cut.to - cut.from).toString(), "\r\n");
    }
  }
  return markedAsUtf8(std::move(out));
}

}  // namespace snugpack
