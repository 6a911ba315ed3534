#include "banding.hpp"

#include "../../problem/limits.hpp"
#include "measure.hpp"

namespace snugpack::read {
namespace {

/// The 1 mm of "ABS (1 mm x 23 mm)", "1mm PVC" or "Oak 22x1". A bare number may be a code.
std::optional<Measure> thicknessOfBanding(std::string_view name) {
  constexpr double kThickestMm = 5;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (at > 0 && !contains(std::string_view(" (_~"), name[at - 1])) continue;
    std::string_view rest = name.substr(at);
    const std::optional<Size> size = scanSize(rest, Spaces::PartNumbers);
    std::optional<Measure> measure = !size                           ? scanMeasure(rest, Spaces::PartNumbers)
                                     : size->w.value < size->h.value ? size->w
                                                                     : size->h;
    if (size && measure->unit == Unit::None) measure->unit = Unit::Mm;
    if (measure && measure->unit != Unit::None && measure->value > Decimal() &&
        lengthIn(Unit::Mm, *measure) <= kThickestMm)
      return measure;
  }
  return std::nullopt;
}

}  // namespace

std::uint8_t bandingIn(std::string_view cell, Place place, Job& job) {
  const std::string word = foldWords(cell);
  if (word.empty() || word == "null" || means(word, Term::No) || means(word, Term::NotApplicable)) return 0;
  const std::string_view name = means(word, Term::Yes) ? "Banding" : cell;
  if (bandingNumber(job.banding, name) == 0) {
    checkLimit(job.banding.size() + 1, kMaxBandings, place, "The list has more", "banding");
    job.banding.push_back({std::string(name)});
  }
  return bandingNumber(job.banding, name);
}

void finishBanding(const std::vector<bool>& toCut, std::string_view unit, Draft& draft) {
  Job& job = draft.job;
  if (job.banding.empty()) return;
  Mentions thick;
  Mentions thin;
  for (Banding& banding : job.banding) {
    const std::optional<Measure> thickness =
        unitNamed(unit) == Unit::None ? std::nullopt : thicknessOfBanding(banding.name);
    if (thickness) banding.thickness = convert(thickness->value, thickness->unit, unitNamed(unit));
    (thickness ? thick : thin).add(quote(banding.name));
  }
  for (std::size_t i = 0; i < job.parts.size(); ++i) {
    Part& part = job.parts[i];
    if (!toCut[i]) continue;
    const auto [w, h] = cutSizeOf(job, part);
    part.w = part.w + (part.w - w);
    part.h = part.h + (part.h - h);
  }
  if (!thin.empty())
    draft.notes.push_back("Nothing is taken off the sizes for the " + thin.after("banding") +
                          (unitNamed(unit) == Unit::None ? ", since the sizes have no unit."
                                                         : ", since the name gives no thickness."));
  if (!thick.empty())
    draft.notes.push_back("The name gives the thickness of the " + thick.after("banding") + ". " +
                          (contains(toCut, true)
                               ? "It was added to the sizes to cut, to give the finished ones."
                               : "The sizes were taken as finished, so parts are cut smaller by it."));
}

}  // namespace snugpack::read
