// DXF R2007, the first release whose text is UTF-8, with the tables and blocks that its readers insist on.
#include <algorithm>
#include <functional>
#include <utility>

#include "write/drawn_pieces.hpp"
#include "write/formats.hpp"
#include "write/text.hpp"

namespace snugpack {
namespace {

struct Layer {
  const char* name;
  const char* colour;
};
constexpr Layer kDefault{"0", "7"};
constexpr Layer kStrip{"STRIP", "8"};
constexpr Layer kSheets{"SHEETS", "8"};
constexpr Layer kOutlines{"OUTLINES", "7"};
constexpr Layer kCuts{"CUTS", "3"};
constexpr Layer kDefects{"DEFECTS", "1"};
constexpr Layer kBanding{"BANDING", "30"};
constexpr Layer kGrain{"GRAIN", "34"};
constexpr Layer kLabels{"LABELS", "5"};
constexpr Layer kCaptions{"CAPTIONS", "8"};

/// The objects come last in the file, but layers point to the plot style.
constexpr const char* kRootDictionary = "1";
constexpr const char* kGroups = "2";
constexpr const char* kPlotStyles = "3";
constexpr const char* kNormalPlotStyle = "4";
constexpr std::uint64_t kObjectHandles = 4;

/// More handles than the tables, blocks and objects take.
constexpr std::uint64_t kFixedHandles = 64;

/// In bytes.
constexpr std::size_t kLongestString = 2049;

std::string hex(std::uint64_t number) {
  std::string digits;
  for (; number != 0; number /= 16) digits.insert(digits.begin(), "0123456789ABCDEF"[number % 16]);
  return digits;
}

/// In a TEXT, %%d and the like, ^J and \U+00B0 stand for other characters. The last form serves for all that
/// it can express beyond ASCII, since Inkscape reads the file as Latin 1. Autodesk's DXF Reference allows it
/// beside UTF-8 ("Storage of String Values").
std::string escapeText(std::u32string_view text) {
  const bool hasCodes = text.find(U"%%") != std::u32string_view::npos;
  std::string out;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool startsCode = text[i] == '\\' && i + 2 < text.size() && text[i + 2] == '+';
    const std::size_t before = out.size();
    if (text[i] == '%' && hasCodes) {
      out += "%%%";
    } else if (text[i] == '^') {
      out += "^ ";
    } else if (startsCode || (text[i] > 0x7F && text[i] <= 0xFFFF)) {
      append(out, "\\U+", hex(0x10000 + text[i]).substr(1));
    } else {
      appendUtf8(out, text[i]);
    }
    if (out.size() > kLongestString) return out.substr(0, before);
  }
  return out;
}

class DxfWriter {
 public:
  DxfWriter(const Job& job, const Plan& plan)
      : job_(job), drawing_(job, plan), pieces_(job), unit_(drawingUnit(job.unit)) {}

  std::string write() && {
    section("HEADER", [this] { header(); });
    section("CLASSES", [this] { classes(); });
    section("TABLES", [this] { tables(); });
    section("BLOCKS", [this] { blocks(); });
    section("ENTITIES", [this] { entities(); });
    section("OBJECTS", [this] { objects(); });
    tags("0", "EOF");
    return std::move(out_);
  }

 private:
  /// Group codes and their values, in turn.
  template <typename... Texts>
  void tags(const Texts&... texts) {
    (append(out_, texts, '\n'), ...);
  }

  /// Starts an object and returns its handle.
  std::string open(std::string_view type, const std::string& owner) {
    std::string handle = hex(++handles_);
    tags("0", type, type == "DIMSTYLE" ? "105" : "5", handle, "330", owner);
    return handle;
  }

  void section(const char* name, const std::function<void()>& content) {
    tags("0", "SECTION", "2", name);
    content();
    tags("0", "ENDSEC");
  }

  /// In the drawing's unit.
  std::string length(Decimal size) const {
    const bool same = unit_.dxfNumerator == unit_.dxfDenominator;
    return (same ? size : size.timesRatio(unit_.dxfNumerator, unit_.dxfDenominator)).toString();
  }

  std::uint64_t mostEntities() const {
    std::uint64_t entities =
        drawing_.captions.size() + drawing_.defects.size() + drawing_.banding.size() + drawing_.grain.size();
    for (const Frame& frame : drawing_.frames) {
      entities += 1 + 2 * frame.layout->placements.size() + frame.layout->cuts.size();
      for (const Placement& piece : frame.layout->placements)
        entities += job_.parts[piece.part].outline.size();
    }
    return entities;
  }

  void header() {
    using enum DrawingUnit::System;
    const char* insertionUnit = unit_.dxf == Inches ? "1" : "4";
    tags("9", "$ACADVER", "1", "AC1021", "9", "$DWGCODEPAGE", "3", "ANSI_1252");
    tags("9", "$HANDSEED", "5", hex(kFixedHandles + mostEntities()));
    tags("9", "$INSUNITS", "70", unit_.dxf == None ? "0" : insertionUnit);
    tags("9", "$MEASUREMENT", "70", unit_.dxf == Inches ? "0" : "1");
    tags("9", "$EXTMIN", "10", "0", "20", "0", "30", "0");
    tags("9", "$EXTMAX", "10", length(drawing_.width), "20", length(drawing_.height), "30", "0");
  }

  void classes() {
    for (const auto& [name, type] : {std::pair("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                                     std::pair("ACDBPLACEHOLDER", "AcDbPlaceHolder")}) {
      tags("0", "CLASS", "1", name, "2", type, "3", "ObjectDBX Classes");
      tags("90", "0", "91", "1", "280", "0", "281", "0");
    }
  }

  void table(
      std::string_view name, std::size_t entries, const std::function<void()>& content = [] {}) {
    table_ = hex(++handles_);
    tags("0", "TABLE", "2", name, "5", table_, "330", "0", "100", "AcDbSymbolTable", "70",
         std::to_string(entries));
    if (name == "DIMSTYLE") tags("100", "AcDbDimStyleTable");
    content();
    tags("0", "ENDTAB");
  }

  std::string entry(const char* type, const char* subclass, const char* name) {
    std::string handle = open(type, table_);
    tags("100", "AcDbSymbolTableRecord", "100", subclass, "2", name, "70", "0");
    return handle;
  }

  /// Opens on the whole drawing, seen from above.
  void viewport() {
    entry("VPORT", "AcDbViewportTableRecord", "*Active");
    tags("10", "0", "20", "0", "11", "1", "21", "1");
    tags("12", length(drawing_.width.timesRatio(1, 2)), "22", length(drawing_.height.timesRatio(1, 2)));
    tags("13", "0", "23", "0", "14", "1", "24", "1", "15", "10", "25", "10");
    tags("16", "0", "26", "0", "36", "1", "17", "0", "27", "0", "37", "0");
    const Decimal viewHeight = std::max(drawing_.height, drawing_.width.timesRatio(5, 8));
    tags("40", length(viewHeight.timesRatio(11, 10)), "41", "1.6", "42", "50", "43", "0", "44", "0");
    tags("50", "0", "51", "0", "71", "0", "72", "1000", "73", "1", "74", "3", "75", "0", "76", "0");
  }

  std::vector<Layer> layers() const {
    std::vector<Layer> used{kDefault};
    if (drawing_.hasStrips()) used.push_back(kStrip);
    if (drawing_.hasSheets()) used.push_back(kSheets);
    used.push_back(kOutlines);
    if (drawing_.sawn) used.push_back(kCuts);
    if (!drawing_.defects.empty()) used.push_back(kDefects);
    if (!drawing_.banding.empty()) used.push_back(kBanding);
    if (!drawing_.grain.empty()) used.push_back(kGrain);
    used.push_back(kLabels);
    if (!drawing_.captions.empty()) used.push_back(kCaptions);
    return used;
  }

  void tables() {
    table("VPORT", 1, [this] { viewport(); });
    table("LTYPE", 3, [this] {
      for (const char* name : {"ByBlock", "ByLayer", "Continuous"}) {
        entry("LTYPE", "AcDbLinetypeTableRecord", name);
        tags("3", "", "72", "65", "73", "0", "40", "0");
      }
    });
    table("LAYER", layers().size(), [this] {
      for (const Layer& layer : layers()) {
        entry("LAYER", "AcDbLayerTableRecord", layer.name);
        tags("62", layer.colour, "6", "Continuous", "370", "-3", "390", kNormalPlotStyle);
      }
    });
    table("STYLE", 1, [this] {
      entry("STYLE", "AcDbTextStyleTableRecord", "Standard");
      tags("40", "0", "41", "1", "50", "0", "71", "0", "42", "1", "3", "arial.ttf", "4", "");
    });
    table("VIEW", 0);
    table("UCS", 0);
    table("APPID", 1, [this] { entry("APPID", "AcDbRegAppTableRecord", "ACAD"); });
    table("DIMSTYLE", 1, [this] { entry("DIMSTYLE", "AcDbDimStyleTableRecord", "Standard"); });
    table("BLOCK_RECORD", 2, [this] {
      modelSpace_ = entry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Model_Space");
      paperSpace_ = entry("BLOCK_RECORD", "AcDbBlockTableRecord", "*Paper_Space");
    });
  }

  void entity(const char* type, const std::string& owner, const Layer& layer, const char* subclass) {
    open(type, owner);
    tags("100", "AcDbEntity", "8", layer.name, "100", subclass);
  }

  void blocks() {
    for (const auto& [name, owner] :
         {std::pair("*Model_Space", modelSpace_), std::pair("*Paper_Space", paperSpace_)}) {
      entity("BLOCK", owner, kDefault, "AcDbBlockBegin");
      tags("2", name, "70", "0", "10", "0", "20", "0", "30", "0", "3", name, "1", "");
      entity("ENDBLK", owner, kDefault, "AcDbBlockEnd");
    }
  }

  void polyline(const Layer& layer, const Ring& ring) {
    entity("LWPOLYLINE", modelSpace_, layer, "AcDbPolyline");
    tags("90", std::to_string(ring.size()), "70", "1");  // Closed.
    for (const auto& [x, y] : ring) tags("10", length(x), "20", length(y));
  }

  void outline(const Layer& layer, const DrawnBox& box) {
    const auto [x, y, w, h] = box;
    polyline(layer, {{x, y}, {x + w, y}, {x + w, y + h}, {x, y + h}});
  }

  void line(const Layer& layer, const Stroke& path) {
    entity("LINE", modelSpace_, layer, "AcDbLine");
    tags("10", length(path.x1), "20", length(path.y1), "11", length(path.x2), "21", length(path.y2));
  }

  void text(const Layer& layer, const Label& label, const DrawnBox& room) {
    if (label.text.empty()) return;
    const LabelPlace place = placeLabel(label, room);
    const Decimal capitals = place.size.timesRatio(7, 10);

    // Codes 72 and 73 centre the text on the second point. Inkscape ignores them and starts the baseline at
    // the first, so that lies where common text would start: it is about 3/4 as long as `label.length`
    // allows.
    const Decimal back = place.size.timesRatio(label.length * 3, 80);
    const Decimal below = capitals.timesRatio(1, 2);
    entity("TEXT", modelSpace_, layer, "AcDbText");
    tags("10", length(place.upright ? place.x + below : place.x - back), "20",
         length(place.y - (place.upright ? back : below)));
    tags("40", length(capitals), "1", label.text, "50", place.upright ? "90" : "0");
    tags("72", "1", "11", length(place.x), "21", length(place.y), "100", "AcDbText", "73", "2");
  }

  void entities() {
    const std::vector<Label> labels = labelsOf(job_, escapeText);
    for (const Frame& frame : drawing_.frames) {
      const StockLayout& layout = *frame.layout;
      outline(frame.strip ? kStrip : kSheets, frame.outline());
      for (const std::size_t piece : pieces_.cuttingOrder(frame)) {
        const std::vector<Ring> rings = pieces_.ringsOf(frame, piece);
        if (rings.empty()) outline(kOutlines, frame.outline(layout.placements[piece]));
        for (const Ring& ring : rings) polyline(kOutlines, ring);
      }
      for (const Cut& cut : layout.cuts) line(kCuts, frame.path(cut));
      for (std::size_t piece = 0; piece < layout.placements.size(); ++piece) {
        if (const auto room = pieces_.roomOf(frame, piece))
          text(kLabels, labels[layout.placements[piece].part], *room);
      }
    }
    for (const DrawnBox& box : drawing_.defects) outline(kDefects, box);
    for (const Stroke& path : drawing_.banding) line(kBanding, path);
    for (const Stroke& path : drawing_.grain) line(kGrain, path);
    for (const Caption& caption : drawing_.captions)
      text(kCaptions, labelOf(caption.text, escapeText), caption.room);
  }

  void dictionary(const char* type, const char* handle, const char* owner) {
    tags("0", type, "5", handle, "330", owner, "100", "AcDbDictionary", "281", "1");
  }

  void objects() {
    dictionary("DICTIONARY", kRootDictionary, "0");
    tags("3", "ACAD_GROUP", "350", kGroups, "3", "ACAD_PLOTSTYLENAME", "350", kPlotStyles);
    dictionary("DICTIONARY", kGroups, kRootDictionary);
    dictionary("ACDBDICTIONARYWDFLT", kPlotStyles, kRootDictionary);
    tags("3", "Normal", "350", kNormalPlotStyle, "100", "AcDbDictionaryWithDefault", "340", kNormalPlotStyle);
    tags("0", "ACDBPLACEHOLDER", "5", kNormalPlotStyle, "330", kPlotStyles);
  }

  const Job& job_;
  Drawing drawing_;
  DrawnPieces pieces_;
  DrawingUnit unit_;
  std::string out_;
  std::uint64_t handles_ = kObjectHandles;
  std::string table_;
  std::string modelSpace_;
  std::string paperSpace_;
};

}  // namespace

std::string writeDxf(const Job& job, const Plan& plan) {
  return DxfWriter(job, plan).write();
}

}  // namespace snugpack
