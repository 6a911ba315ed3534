#include <algorithm>
#include <utility>

#include "write/drawn_pieces.hpp"
#include "write/formats.hpp"
#include "write/text.hpp"

namespace snugpack {
namespace {

std::string escapeXml(std::u32string_view text) {
  std::string out;
  for (const char32_t character : text) {
    if (character == '&') {
      out += "&amp;";
    } else if (character == '<') {
      out += "&lt;";
    } else if (character == '>') {
      out += "&gt;";
    } else {
      appendUtf8(out, character);
    }
  }
  return out;
}

/// Fine enough for the stock, and for the thinnest piece.
Decimal strokeWidth(const Job& job, const Drawing& drawing) {
  Decimal stroke = drawing.width.timesRatio(1, 1000);
  for (const Frame& frame : drawing.frames) stroke = std::min(stroke, frame.layout->w.timesRatio(1, 1000));
  for (const Part& part : job.parts) stroke = std::min(stroke, std::min(part.w, part.h).timesRatio(1, 10));
  return stroke;
}

class SvgWriter {
 public:
  SvgWriter(const Job& job, const Plan& plan)
      : job_(job), drawing_(job, plan), pieces_(job), stroke_(strokeWidth(job, drawing_).toString()) {}

  std::string write() && {
    const DrawingUnit unit = drawingUnit(job_.unit);
    out_ = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    append(out_, R"(<svg xmlns="http://www.w3.org/2000/svg" width=")",
           drawing_.width.timesRatio(unit.svgPerUnit, 1).toString(), unit.svg, R"(" height=")",
           drawing_.height.timesRatio(unit.svgPerUnit, 1).toString(), unit.svg, R"(" viewBox="0 0 )",
           drawing_.width.toString(), ' ', drawing_.height.toString(), "\">\n");
    if (!job_.name.empty())
      append(out_, "  <title>", escapeXml(printableCharactersOf(job_.name)), "</title>\n");
    if (drawing_.hasStrips()) stock("strip", true);
    if (drawing_.hasSheets()) stock("sheets", false);
    outlines();
    if (drawing_.sawn) cuts();
    if (!drawing_.defects.empty()) defects();
    if (!drawing_.banding.empty()) marks("banding", "#ff8000", drawing_.banding);
    if (!drawing_.grain.empty()) marks("grain", "#a06020", drawing_.grain);
    labels();
    if (!drawing_.captions.empty()) captions();
    out_ += "</svg>\n";
    return std::move(out_);
  }

 private:
  /// SVG counts y downwards, and a layout upwards.
  Decimal down(Decimal y) const { return drawing_.height - y; }

  void openLines(const char* name, const char* colour) {
    append(out_, R"(  <g id=")", name, R"(" fill="none" stroke=")", colour, R"(" stroke-width=")", stroke_,
           "\">\n");
  }

  void openTexts(const char* name, const char* colour) {
    append(out_, R"(  <g id=")", name, R"(" fill=")", colour,
           R"(" font-family="sans-serif" text-anchor="middle">)", '\n');
  }

  void closeGroup() { out_ += "  </g>\n"; }

  void rectangle(const DrawnBox& box) {
    append(out_, R"(    <rect x=")", box.x.toString(), R"(" y=")", down(box.y + box.h).toString(),
           R"(" width=")", box.w.toString(), R"(" height=")", box.h.toString(), "\"/>\n");
  }

  void shape(const std::vector<Ring>& rings) {
    out_ += R"(    <path fill-rule="evenodd" d=")";
    for (const Ring& ring : rings) {
      char command = 'M';
      for (const auto& [x, y] : ring)
        append(out_, std::exchange(command, 'L'), x.toString(), ' ', down(y).toString());
      out_ += 'Z';
    }
    out_ += "\"/>\n";
  }

  void line(const Stroke& path) {
    append(out_, R"(    <line x1=")", path.x1.toString(), R"(" y1=")", down(path.y1).toString(), R"(" x2=")",
           path.x2.toString(), R"(" y2=")", down(path.y2).toString(), "\"/>\n");
  }

  void text(const Label& label, const DrawnBox& room) {
    if (label.text.empty()) return;
    const LabelPlace place = placeLabel(label, room);
    const std::string x = place.x.toString();
    const Decimal y = down(place.y);

    // Many drawing programs ignore dominant-baseline, so the baseline itself is moved.
    const Decimal baseline = y + place.size.timesRatio(35, 100);
    append(out_, R"(    <text x=")", x, R"(" y=")", baseline.toString(), R"(" font-size=")",
           place.size.toString(), '"');
    if (place.upright) append(out_, R"( transform="rotate(-90 )", x, ' ', y.toString(), ")\"");
    append(out_, '>', label.text, "</text>\n");
  }

  void stock(const char* name, bool strips) {
    openLines(name, "#808080");
    for (const Frame& frame : drawing_.frames) {
      if (frame.strip == strips) rectangle(frame.outline());
    }
    closeGroup();
  }

  void outlines() {
    openLines("outlines", "#000000");
    for (const Frame& frame : drawing_.frames) {
      for (const std::size_t piece : pieces_.cuttingOrder(frame)) {
        const std::vector<Ring> rings = pieces_.ringsOf(frame, piece);
        if (rings.empty()) {
          rectangle(frame.outline(frame.layout->placements[piece]));
        } else {
          shape(rings);
        }
      }
    }
    closeGroup();
  }

  void cuts() {
    openLines("cuts", "#00a000");
    for (const Frame& frame : drawing_.frames) {
      for (const Cut& cut : frame.layout->cuts) line(frame.path(cut));
    }
    closeGroup();
  }

  void defects() {
    openLines("defects", "#ff0000");
    for (const DrawnBox& box : drawing_.defects) rectangle(box);
    closeGroup();
  }

  void marks(const char* name, const char* colour, const std::vector<Stroke>& lines) {
    openLines(name, colour);
    for (const Stroke& path : lines) line(path);
    closeGroup();
  }

  void labels() {
    const std::vector<Label> ofPart = labelsOf(job_, escapeXml);
    openTexts("labels", "#0000ff");
    for (const Frame& frame : drawing_.frames) {
      const std::vector<Placement>& placements = frame.layout->placements;
      for (std::size_t piece = 0; piece < placements.size(); ++piece) {
        if (const auto room = pieces_.roomOf(frame, piece)) text(ofPart[placements[piece].part], *room);
      }
    }
    closeGroup();
  }

  void captions() {
    openTexts("captions", "#404040");
    for (const Caption& caption : drawing_.captions) text(labelOf(caption.text, escapeXml), caption.room);
    closeGroup();
  }

  const Job& job_;
  Drawing drawing_;
  DrawnPieces pieces_;
  std::string stroke_;
  std::string out_;
};

}  // namespace

std::string writeSvg(const Job& job, const Plan& plan) {
  return SvgWriter(job, plan).write();
}

}  // namespace snugpack
