#include "settings.hpp"

#include <utility>

#include "outline_text.hpp"
#include "size/unit.hpp"

namespace snugpack::read {
namespace {

void convertOutline(Part& part, Unit from, Unit to) {
  const auto converted = [&](Decimal value) {
    return value < Decimal() ? convertToFit(value * -1, from, to) * -1 : convertToFit(value, from, to);
  };
  for (Ring& ring : part.outline) {
    for (Vertex& point : ring) point = {converted(point.x), converted(point.y)};
  }
  sizeByOutline(part);
}

void convertJob(Job& job, Unit from, Unit to) {
  const auto change = [&](std::initializer_list<Decimal*> sizes) {
    for (Decimal* size : sizes) *size = convertToFit(*size, from, to);
  };
  const auto changeRules = [&](Margins* margins, std::optional<MinOffcut>* least) {
    if (margins != nullptr) change({&margins->left, &margins->right, &margins->bottom, &margins->top});
    if (least != nullptr && *least) change({&(*least)->shorter, &(*least)->longer});
  };
  job.width = convertToFit(job.width, from, to, true);
  change({&job.spacing, &job.margin});
  changeRules(job.margins ? &*job.margins : nullptr, &job.minOffcut);
  for (Banding& banding : job.banding) change({&banding.thickness});
  for (Part& part : job.parts) {
    change({&part.w, &part.h});
    if (!part.outline.empty()) convertOutline(part, from, to);
  }
  const bool costsAreAreas = !isPriced(job);
  for (Stock& entry : job.stock) {
    entry.w = convertToFit(entry.w, from, to, true);
    if (entry.h) entry.h = convertToFit(*entry.h, from, to, true);
    // A strip's cost is for a unit of its length.
    if (!entry.h && entry.cost) entry.cost = convert(*entry.cost, to, from);
    if (entry.h && entry.cost && costsAreAreas) change({&*entry.cost, &*entry.cost});
    if (entry.margins) changeRules(&*entry.margins, nullptr);
    for (Defect& defect : entry.defects) change({&defect.x, &defect.y, &defect.w, &defect.h});
    for (Pin& pin : entry.pinned) change({&pin.x, &pin.y});
    if (entry.cut) change({&entry.cut->rules.spacing});
    if (entry.cut) changeRules(&entry.cut->rules.margins, &entry.cut->rules.minOffcut);
  }
}

/// Converts a job that has a unit of its own; any other only gets the name.
void changeUnit(const std::string& name, Draft& draft) {
  Job& job = draft.job;
  const Unit from = unitNamed(job.unit);
  const Unit to = unitNamed(name);
  if (from != Unit::None && to == Unit::None) {
    throw InputError("The file's sizes are in " + symbolOf(from) + ", and cannot be converted to " +
                     quote(name) + ". The units are mm, cm, m, in, ft, yd, pt and px.");
  }
  job.unit = to == Unit::None ? name : symbolOf(to);
  if (from == Unit::None || from == to) return;
  convertJob(job, from, to);
  draft.notes.push_back("Sizes in " + symbolOf(from) + " were converted to " + job.unit + ".");
  draft.leaveOutAnswer("is in " + symbolOf(from));
}

/// All that a layout's bound was proved for, but the parts.
Job settingsOf(Job& job) {
  std::vector<Part> parts = std::exchange(job.parts, {});
  Job settings = simplified(job);
  job.parts = std::move(parts);
  return settings;
}

/// A part as wide as the fabric is as wide as its stock allows.
void spanStock(Draft& draft) {
  const std::vector<Stock> stock = stockOf(draft.job);
  for (const std::size_t index : draft.spanning) {
    Part& part = draft.job.parts[index];
    for (const std::int32_t entry : stockFor(stock, part.material)) {
      const Margins margins = marginsOf(draft.job, stock[entry]);
      part.w = std::max(part.w, stock[entry].w - margins.left - margins.right);
    }
  }
}

void applyStock(const ReadOptions& options, Draft& draft) {
  Job& job = draft.job;
  if (options.ownSheets && job.stock.empty())
    throw InputError("The file names no sheets of its own. Give the sheets' size, or a strip's width.");
  if (options.width || !options.stock.empty()) {
    job.width = options.width.value_or(Decimal());
    job.stock = options.stock;
    draft.placesOfStock.clear();
  } else if (!draft.hasWidth && job.stock.empty() && !draft.onlyBars) {
    ask("needs-width", {},
        "The file lists " + counted(job.parts.size(), "part") +
            " but no strip width. Give the strip's width" +
            (job.unit.empty() ? "." : ", in " + excerpt(job.unit) + "."));
  }
}

void addBars(Draft& draft) {
  Job& job = draft.job;
  if (draft.bars.empty()) return;
  if (job.width != Decimal()) job.stock = stockOf(job);
  const bool unpriced = anyOf(job.stock, [](const Stock& entry) { return !entry.cost && !entry.owned; });
  const Margins margins = marginsOf(job);
  for (Stock& bar : draft.bars) {
    if (unpriced && bar.cost)
      draft.noteOnce("Left out: the costs of the bars, since the other stock has none.");
    if (unpriced) bar.cost.reset();
    // A bar is trimmed at its ends only.
    if (margins != Margins{}) bar.margins = {{}, {}, margins.bottom, margins.top};
    job.stock.push_back(bar);
  }
}

void applyTurning(const ReadOptions& options, Draft& draft) {
  Job& job = draft.job;
  job.rotate = options.rotate.value_or(job.rotate);
  if (options.rotate || options.angles) job.angles = options.angles;
  if (!options.angles) return;
  for (Part& part : job.parts) {
    if (part.angles || part.rotate) draft.leaveOutAnswer("was made for other settings");
    part.angles.reset();
    part.rotate.reset();
  }
}

void applyCutting(const ReadOptions& options, Job& job) {
  job.spacing = options.spacing.value_or(job.spacing);
  const auto [left, right, bottom, top] = marginsOf(job);
  const auto side = [&](std::optional<Decimal> given, Decimal own) {
    return given.value_or(options.margin.value_or(own));
  };
  job.margins = {side(options.marginLeft, left), side(options.marginRight, right),
                 side(options.marginBottom, bottom), side(options.marginTop, top)};
  job.cuts = options.cuts.value_or(job.cuts);
  if (options.stages || options.cuts == Cuts::Free) job.stages = options.stages;
  if (options.firstCut || options.cuts == Cuts::Free) job.firstCut = options.firstCut;
}

}  // namespace

void checkOptions(const ReadOptions& options) {
  if (options.decimalMark && *options.decimalMark != '.' && *options.decimalMark != ',')
    throw InputError("The decimal mark must be a point or a comma.");
  if ((options.width ? 1 : 0) + (options.stock.empty() ? 0 : 1) + (options.ownSheets ? 1 : 0) > 1)
    throw InputError("Give only one of a strip's width, sheets, and the wish for the file's own sheets.");
  if (options.eachMaterial && options.material)
    throw InputError("Either choose a material, or pack each on its own; not both.");
}

void applyOptions(const ReadOptions& options, Draft& draft) {
  Job& job = draft.job;
  if (!draft.choseInstance && options.instance.value_or(1) != 1) {
    throw InputError("There is no instance " + std::to_string(*options.instance) +
                     ": the file holds only one.");
  }
  if (job.parts.empty()) throw InputError("The file has no parts to pack.", "empty");
  if (options.unit && !options.unit->empty()) changeUnit(*options.unit, draft);
  const Job before = settingsOf(job);
  applyStock(options, draft);
  if (draft.onlyBars) job.cuts = Cuts::Guillotine;
  applyTurning(options, draft);
  applyCutting(options, job);
  addBars(draft);
  job = simplified(std::move(job));
  spanStock(draft);
  // The layout might still be valid, but its lower bound was proved for other settings.
  if (before != settingsOf(job)) draft.leaveOutAnswer("was made for other settings");
}

}  // namespace snugpack::read
