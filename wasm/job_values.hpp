#pragma once

#include "outline_values.hpp"
#include "problem/versions.hpp"
#include "stock_values.hpp"
#include "write/json_text.hpp"

// JobColumns of src/job-columns.ts.
namespace snugpack::js {

inline val toJs(const std::vector<Part>& parts) {
  const auto rotate = [](const Part& part) { return part.rotate ? int{*part.rotate} : -1; };
  const auto sizes = [&](Decimal Part::*field) {
    return textColumn(parts, [=](const Part& part) { return (part.*field).toString(); });
  };
  const auto texts = [&](std::string Part::*field) {
    return textColumn(parts, [=](const Part& part) { return part.*field; });
  };
  const auto anyHas = [&](std::string Part::*field) {
    return std::any_of(parts.begin(), parts.end(), [=](const Part& part) { return !(part.*field).empty(); });
  };
  val columns = object({{"w", sizes(&Part::w)},
                        {"h", sizes(&Part::h)},
                        {"label", texts(&Part::label)},
                        {"quantity", column<double>(parts, [](const Part& part) { return part.quantity; })},
                        {"rotate", column<std::int8_t>(parts, rotate)}});
  if (anyHas(&Part::material)) columns.set("material", texts(&Part::material));
  if (anyHas(&Part::picture)) columns.set("picture", texts(&Part::picture));
  if (anyHas(&Part::drawing)) columns.set("drawing", texts(&Part::drawing));
  if (std::any_of(parts.begin(), parts.end(), [](const Part& part) { return !part.outline.empty(); })) {
    columns.set("outline", textColumn(parts, [](const Part& part) {
                  return part.outline.empty() ? "" : jsonOutline(part.outline);
                }));
  }
  if (std::any_of(parts.begin(), parts.end(), [](const Part& part) { return part.angles.has_value(); })) {
    columns.set("angles", textColumn(parts, [](const Part& part) {
                  return part.angles ? anglesText(*part.angles) : "";
                }));
  }
  if (std::any_of(parts.begin(), parts.end(), [](const Part& part) { return part.edges.any(); })) {
    std::vector<std::uint8_t> edges;
    for (const Part& part : parts)
      edges.insert(edges.end(), {part.edges.left, part.edges.right, part.edges.bottom, part.edges.top});
    columns.set("edges", typedArray(edges.data(), edges.size()));
  }
  return columns;
}

inline val toJs(const Banding& band) {
  return object({{"name", val(band.name)}, {"thickness", val(band.thickness.toString())}});
}

inline val toJs(const GrainRun& run) {
  return object({{"parts", val::array(run.parts)}, {"direction", toJs(run.direction)}});
}

/// Has none of the later versions' fields unless the job needs it.
inline val toJs(Job job) {
  job = simplified(std::move(job));
  val result = object({{"name", val(job.name)},
                       {"unit", val(job.unit)},
                       {"width", val(job.stock.empty() ? job.width.toString() : "")},
                       {"spacing", val(job.spacing.toString())},
                       {"margin", val(job.margin.toString())},
                       {"rotate", val(job.rotate)},
                       {"parts", toJs(job.parts)}});
  if (!job.stock.empty()) result.set("stock", toJs(job.stock));
  if (job.margins) result.set("margins", toJs(*job.margins));
  if (job.angles) result.set("angles", toJs(*job.angles));
  addCutting(result, job);
  const auto convert = [](const auto& one) { return toJs(one); };
  if (!job.banding.empty()) result.set("banding", arrayOf(job.banding, convert));
  if (!job.runs.empty()) result.set("runs", arrayOf(job.runs, convert));
  const int version = versionOf(job);
  const std::vector<Stock> stored = storedStock(job);
  if (version == 3) result.set("stored", object({{"version", val(version)}}));
  if (stored != job.stock) result.set("stored", object({{"version", val(version)}, {"stock", toJs(stored)}}));
  return result;
}

inline void readOutline(Part& part, const std::string& json, const std::string& w, const std::string& h,
                        Owner owner) {
  const auto stated = [&](const std::string& text, const char* field) {
    return text.empty() ? std::nullopt : std::optional(sizeOf(text, field, owner));
  };
  const std::optional<Decimal> statedW = stated(w, "width");
  const std::optional<Decimal> statedH = stated(h, "height");
  part.outline = readField("outline", owner, [&] { return OutlineScanner(json).rings(); });
  readField("size", owner, [&] { sizeByOutline(part, statedW, statedH); });
}

inline std::vector<Part> partsOf(const val& columns) {
  const auto w = textsOf(columns["w"]);
  const auto h = textsOf(columns["h"]);
  const auto quantity = vectorOf<double>(columns["quantity"]);
  const auto rotate = vectorOf<std::int8_t>(columns["rotate"]);
  const auto textsIfAny = [&](const char* name) {
    return isAbsent(columns[name]) ? std::vector<std::string>() : textsOf(columns[name]);
  };
  const auto outlines = textsIfAny("outline");
  const auto angles = textsIfAny("angles");
  std::vector<Part> parts(w.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Owner owner{Owner::APart, i};
    parts[i].quantity = wholeOf(quantity.at(i), "quantity", owner);
    if (outlines.empty() || outlines.at(i).empty()) {
      parts[i].w = sizeOf(w[i], "width", owner);
      parts[i].h = sizeOf(h.at(i), "height", owner);
    } else {
      readOutline(parts[i], outlines[i], w[i], h.at(i), owner);
    }
    if (!angles.empty() && !angles.at(i).empty()) parts[i].angles = anglesIn(angles[i], owner);
    if (rotate.at(i) >= 0) parts[i].rotate = rotate[i] > 0;
  }
  for (const auto& [name, field] : {std::pair{"label", &Part::label},
                                    {"material", &Part::material},
                                    {"picture", &Part::picture},
                                    {"drawing", &Part::drawing}}) {
    if (isAbsent(columns[name])) continue;
    auto texts = textsOf(columns[name]);
    for (std::size_t i = 0; i < parts.size(); ++i) parts[i].*field = std::move(texts.at(i));
  }
  if (isAbsent(columns["edges"])) return parts;
  const auto edges = vectorOf<std::uint8_t>(columns["edges"]);
  if (edges.size() != 4 * parts.size()) throw InputError("The job's columns do not match.");
  for (std::size_t i = 0; i < parts.size(); ++i)
    parts[i].edges = {edges[4 * i], edges[4 * i + 1], edges[4 * i + 2], edges[4 * i + 3]};
  return parts;
}

/// Gives a job that is still to be validated.
inline Job claimedJobOf(const val& source) {
  Job job;
  job.name = textOf(source["name"]);
  job.unit = textOf(source["unit"]);
  job.stock = stockOf(source);
  if (job.stock.empty()) job.width = sizeOf(textOf(source["width"]), "width");
  job.spacing = sizeOf(textOf(source["spacing"]), "spacing");
  job.margins = marginsOf(source["margins"]);
  if (!job.margins) job.margin = sizeOf(textOf(source["margin"]), "margin");
  job.rotate = source["rotate"].isTrue();
  job.angles = optionalAngles(source["angles"]);
  job.parts = partsOf(source["parts"]);
  readCutting(source, job);
  for (const val& band : elementsOf(source["banding"])) {
    job.banding.push_back({optionalText(band["name"]).value_or(""),
                           optionalSize(band["thickness"], "banding's thickness").value_or(Decimal())});
  }
  for (const val& run : elementsOf(source["runs"])) {
    GrainRun& added =
        job.runs.emplace_back(GrainRun{{}, directionOf(run, "direction").value_or(Direction::Along)});
    for (const val& part : elementsOf(run["parts"]))
      added.parts.push_back(indexOf(part, "part in a grain run"));
  }
  return fromStored(std::move(job));
}

/// Gives a job that has passed `validate`.
inline Job jobOf(const val& source) {
  Job job = claimedJobOf(source);
  validate(job);
  return simplified(std::move(job));
}

}  // namespace snugpack::js
