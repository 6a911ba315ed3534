#include "problem/versions.hpp"
#include "write/json_text.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

void appendTextUnlessEmpty(std::string& out, const char* name, const std::string& text) {
  if (!text.empty()) append(out, ", \"", name, "\": ", jsonString(text));
}

/// On one line.
template <typename Element, typename Append>
std::string jsonList(const std::vector<Element>& elements, Append appendElement) {
  std::string out = "[";
  for (const Element& element : elements) {
    if (out.size() > 1) out += ", ";
    appendElement(out, element);
  }
  return out + ']';
}

std::string jsonMargins(const Margins& margins) {
  if (margins.even()) return margins.left.toString();
  std::string out;
  append(out, R"({"left": )", margins.left.toString(), R"(, "right": )", margins.right.toString(),
         R"(, "bottom": )", margins.bottom.toString(), R"(, "top": )", margins.top.toString(), '}');
  return out;
}

/// Gives `member` the name and the JSON of each rule that differs from its default.
template <typename Rules, typename Member>
void listCutting(const Rules& rules, Member member) {
  if (rules.cuts == Cuts::Guillotine) member("cuts", R"("guillotine")");
  if (rules.stages) member("stages", std::to_string(*rules.stages));
  if (rules.firstCut) member("firstCut", jsonDirection(*rules.firstCut));
  if (rules.prefer == Preference::Offcut) member("prefer", R"("offcut")");
  if (rules.minOffcut)
    member("minOffcut",
           '[' + rules.minOffcut->shorter.toString() + ", " + rules.minOffcut->longer.toString() + ']');
}

std::string jsonAngles(const Angles& angles) {
  if (angles.any) return R"("any")";
  return jsonList(angles.degrees, [](std::string& out, Decimal angle) { out += angle.toString(); });
}

void appendEdges(std::string& out, const Edges& edges, const std::vector<Banding>& banding) {
  const char* separator = R"(, "edges": {")";
  for (const auto& [side, number] : {std::pair("left", edges.left),
                                     {"right", edges.right},
                                     {"bottom", edges.bottom},
                                     {"top", edges.top}}) {
    if (number != 0)
      append(out, std::exchange(separator, ", \""), side, "\": ", jsonString(banding.at(number - 1).name));
  }
  out += '}';
}

void appendPart(std::string& out, const Part& part, const std::vector<Banding>& banding) {
  append(out, R"({"w": )", part.w.toString(), R"(, "h": )", part.h.toString(), R"(, "quantity": )",
         std::to_string(part.quantity));
  appendTextUnlessEmpty(out, "label", part.label);
  if (part.rotate) append(out, R"(, "rotate": )", jsonBool(*part.rotate));
  appendTextUnlessEmpty(out, "material", part.material);
  appendTextUnlessEmpty(out, "picture", part.picture);
  if (part.edges.any()) appendEdges(out, part.edges, banding);
  if (part.angles) append(out, R"(, "angles": )", jsonAngles(*part.angles));
  appendTextUnlessEmpty(out, "drawing", part.drawing);
  if (!part.outline.empty()) append(out, R"(, "outline": )", jsonOutline(part.outline));
  out += '}';
}

void appendPin(std::string& out, const Pin& pin) {
  append(out, R"({"part": )", std::to_string(pin.part), R"(, "x": )", pin.x.toString(), R"(, "y": )",
         pin.y.toString(), R"(, "rotated": )", jsonBool(pin.rotated));
  if (pin.angle) append(out, R"(, "angle": )", pin.angle->toString());
  out += '}';
}

void appendCutRecord(std::string& out, const CutRecord& record) {
  append(out, R"(, "cut": {"spacing": )", record.rules.spacing.toString(), R"(, "margin": )",
         jsonMargins(record.rules.margins));
  listCutting(record.rules,
              [&](const char* name, std::string_view json) { append(out, ", \"", name, "\": ", json); });
  appendTextUnlessEmpty(out, "id", record.id);
  if (record.pinnedBefore > 0) append(out, R"(, "pinnedBefore": )", std::to_string(record.pinnedBefore));
  out += '}';
}

void appendStock(std::string& out, const Stock& stock) {
  append(out, R"({"w": )", stock.w.toString());
  if (stock.h) append(out, R"(, "h": )", stock.h->toString());
  if (stock.quantity) append(out, R"(, "quantity": )", std::to_string(*stock.quantity));
  if (stock.cost) append(out, R"(, "cost": )", stock.cost->toString());
  appendTextUnlessEmpty(out, "label", stock.label);
  appendTextUnlessEmpty(out, "material", stock.material);
  if (stock.owned) out += R"(, "owned": true)";
  if (stock.fromRoll) out += R"(, "fromRoll": true)";
  appendTextUnlessEmpty(out, "id", stock.id);
  if (stock.margins) append(out, R"(, "margin": )", jsonMargins(*stock.margins));
  if (stock.cut) appendCutRecord(out, *stock.cut);
  if (!stock.defects.empty())
    append(out, R"(, "defects": )", jsonList(stock.defects, appendRectangle<Defect>));
  if (!stock.pinned.empty()) append(out, R"(, "pinned": )", jsonList(stock.pinned, appendPin));
  out += '}';
}

void appendBanding(std::string& out, const Banding& band) {
  append(out, R"({"name": )", jsonString(band.name), R"(, "thickness": )", band.thickness.toString(), '}');
}

void appendRun(std::string& out, const GrainRun& run) {
  const auto appendIndex = [](std::string& text, std::int32_t part) { text += std::to_string(part); };
  append(out, R"({"parts": )", jsonList(run.parts, appendIndex), R"(, "direction": )",
         jsonDirection(run.direction), '}');
}

}  // namespace

std::string jsonString(std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string out = "\"";
  for (const char32_t character : charactersOf(text)) {
    if (character < 0x20) {
      append(out, "\\u00", kHex[character / 16], kHex[character % 16]);
      continue;
    }
    if (character == '"' || character == '\\') out += '\\';
    appendUtf8(out, character);
  }
  return out + '"';
}

std::string jsonOutline(const std::vector<Ring>& outline) {
  std::string out = "[";
  for (const Ring& ring : outline) {
    out += out.size() > 1 ? ",[" : "[";
    for (const auto& [x, y] : ring)
      append(out, out.back() == '[' ? "[" : ",[", x.toString(), ',', y.toString(), ']');
    out += ']';
  }
  return out + ']';
}

void addJob(Block& file, const Job& job) {
  const std::vector<Stock> stock = job.stock.empty() ? stockOf(job) : storedStock(job);
  const bool onlyWidth = stock == std::vector{Stock{stock.front().w}};
  file.value("format", R"("snugpack-job")");
  file.value("version", std::to_string(versionOf(job)));
  file.textUnlessEmpty("name", job.name);
  file.textUnlessEmpty("unit", job.unit);
  if (onlyWidth) file.value("width", stock.front().w.toString());
  file.value("spacing", job.spacing.toString());
  file.value("margin", jsonMargins(marginsOf(job)));
  file.value("rotate", jsonBool(job.rotate));
  if (job.angles) file.value("angles", jsonAngles(*job.angles));
  listCutting(job, [&](const char* name, std::string_view json) { file.value(name, json); });
  if (!job.banding.empty()) file.list("banding", job.banding, appendBanding);
  if (!onlyWidth) file.list("stock", stock, appendStock);
  file.list("parts", job.parts,
            [&](std::string& out, const Part& part) { appendPart(out, part, job.banding); });
  if (!job.runs.empty()) file.list("runs", job.runs, appendRun);
}

std::string writeJob(const Job& job) {
  std::string out;
  Block file(out, "");
  addJob(file, job);
  file.close();
  out += '\n';
  return out;
}

}  // namespace snugpack
