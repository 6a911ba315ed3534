#include <array>
#include <limits>
#include <numeric>
#include <span>

#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

struct Key {
  std::string_view name;
  std::string_view aliases = {};     ///< Mean the same, as other programs write it.
  std::string_view lookalikes = {};  ///< May or may not mean the same.
  int since = 1;                     ///< In an earlier version it is as unknown as any other.
};

constexpr std::string_view kTurning =
    "rotation|rotated|rotatable|turn|canrotate|allowrotate|allowrotation|mayrotate|mayturn|oriented|grain";

constexpr std::array kJobKeys = {
    Key{"parts", "items|pieces|rects|rectangles"},
    Key{"width", "stripWidth|strip_width", "w|rollwidth"},
    Key{"spacing", "", "gap|kerf|padding|space|distance"},
    Key{"margin", "", "border|trim|edge"},
    Key{"rotate", "", kTurning},
    Key{"unit", "units"},
    Key{"name"},
    Key{"format"},
    Key{"version"},
    Key{"solution"},
    Key{"notes"},
    Key{"readAs"},
    Key{"stock", "", "sheet|sheets|bins", 2},
    Key{"cuts", "", "cutting|guillotine", 2},
    Key{"stages", "", "maxstages", 2},
    Key{"firstCut", "", "firstcut|direction", 2},
    Key{"plan", "", "", 2},
};

constexpr std::array kPartKeys = {
    Key{"w", "width|W|Width"},
    Key{"h", "height|length|H|Height|Length"},
    Key{"quantity", "qty|count|copies|demand|Quantity|Qty", "q|n|num|number|amount|qnty|qt|quant|pieces|pcs"},
    Key{"label", "name|Label|Name"},
    Key{"rotate", "", kTurning},
    Key{"material", "", "", 2},
    Key{"picture", "", "image", 2},
};

// A misspelt height would make a strip of a sheet.
constexpr std::array kStockKeys = {
    kPartKeys[0],    Key{"h", kPartKeys[1].aliases, "heigth|hight|lenght|len|l"},
    kPartKeys[2],    kPartKeys[3],
    Key{"material"}, Key{"cost", "price"},
};

/// The least number of letters to add, drop, change or swap with a neighbour.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> beforeLast(b.size() + 1);
  std::vector<std::size_t> last(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    beforeLast.swap(last);
    last.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], beforeLast[j - 2] + 1);
    }
  }
  return row.back();
}

bool resembles(std::string_view written, const Key& key) {
  std::string letters = foldWords(excerpt(written));
  std::erase(letters, ' ');
  const std::size_t slips = key.name.size() < 4 ? 0 : key.name.size() < 7 ? 1 : 2;
  return isOneOf(letters, key.aliases) || isOneOf(letters, key.lookalikes) ||
         editDistance(letters, key.name) <= slips;
}

/// Sorts an object's members by key. A key that looks misspelt is refused, and any other is noted.
class KeyChecker {
 public:
  explicit KeyChecker(int version) : version_(version) {}

  template <std::size_t Count>
  std::array<const Json*, Count> sort(const Json& object, const std::array<Key, Count>& all) {
    const std::span<const Key> keys(
        all.begin(), std::find_if(all.begin(), all.end(), [&](const Key& k) { return k.since > version_; }));
    std::array<const Json*, Count> found{};
    for (const Json& member : object.members()) {
      auto key = std::find_if(keys.begin(), keys.end(), [&](const Key& k) { return k.name == member.key(); });
      if (key == keys.end()) {
        key = std::find_if(keys.begin(), keys.end(),
                           [&](const Key& k) { return isOneOf(member.key(), k.aliases); });
        // A part may well have both a name and a label.
        if (key == keys.end() || (isOneOf(key->name, "label|unit") && object.find(key->name) != nullptr)) {
          leaveOut(member, key == keys.end() ? keys : std::span<const Key>());
          continue;
        }
      }
      const Json*& slot = found[static_cast<std::size_t>(key - keys.begin())];
      if (slot != nullptr)
        member.fail(quote(slot->key()) + " and " + quote(member.key()) + " both give " + quote(key->name) +
                    ". Remove one.");
      if (!member.is(Json::Kind::Null)) slot = &member;
    }
    return found;
  }

  void note(std::vector<std::string>& notes) const {
    Mentions names;
    for (const std::string& key : unknown_) names.add(quote(key));
    if (!names.empty()) notes.push_back("Left out, as unknown: the " + names.after("key") + ".");
  }

 private:
  void leaveOut(const Json& member, std::span<const Key> similar) {
    constexpr std::size_t kMostUnknown = 100;
    if (contains(unknown_, member.key())) return;
    for (const Key& key : similar) {
      if (resembles(member.key(), key))
        member.fail("Unknown key " + quote(member.key()) + ". Did you mean " + quote(key.name) + "?");
    }
    if (unknown_.size() == kMostUnknown)
      member.fail("Too many unknown keys: this is not a job.", "unknown-format");
    unknown_.push_back(member.key());
  }

  int version_;
  std::vector<std::string> unknown_;
};

Part readPart(const Json& object, KeyChecker& checker) {
  const auto [w, h, quantity, label, rotate, material, picture] = checker.sort(object, kPartKeys);
  if (w == nullptr || h == nullptr)
    object.fail(std::string("This part has no ") + (w == nullptr ? "\"w\"." : "\"h\"."));
  Part part{w->decimal(), h->decimal()};
  if (quantity != nullptr) part.quantity = quantity->whole();
  if (label != nullptr) part.label = label->text();
  if (rotate != nullptr) part.rotate = rotate->boolean();
  if (material != nullptr) part.material = material->text();
  if (picture != nullptr) part.picture = picture->text();
  return part;
}

void readStock(const Json& list, KeyChecker& checker, Draft& draft) {
  if (list.size() == 0) list.fail("\"stock\" is empty. List a strip or sheets in it.");
  checkStockCount(list.size());
  list.forEach([&](const Json& object) {
    const auto [w, h, quantity, label, material, cost] = checker.sort(object, kStockKeys);
    if (w == nullptr) object.fail("This stock has no \"w\".");
    Stock& entry = draft.job.stock.emplace_back(Stock{w->decimal()});
    if (h != nullptr) entry.h = h->decimal();
    if (quantity != nullptr) entry.quantity = quantity->whole();
    if (cost != nullptr) entry.cost = cost->decimal();
    if (label != nullptr) entry.label = label->text();
    if (material != nullptr) entry.material = material->text();
    draft.placesOfStock.push_back(placeOf(object.document(), object.offset()));
  });
}

Margins readMargins(const Json& object) {
  for (const Json& member : object.members()) {
    if (!isOneOf(member.key(), "left|right|bottom|top"))
      member.fail("Unknown side " + quote(member.key()) + ". The sides are left, right, bottom and top.");
  }
  const auto side = [&](std::string_view name) {
    return object.find(name) != nullptr ? object.at(name).decimal() : Decimal();
  };
  return {side("left"), side("right"), side("bottom"), side("top")};
}

/// Whether a value is the second of the two words that it may be.
bool isSecond(const Json& value, std::string_view first, std::string_view second) {
  if (!value.is(Json::Kind::String) || (value.text() != first && value.text() != second))
    value.fail(quote(value.key()) + " must be " + quote(first) + " or " + quote(second) + ", not " +
               excerpt(value.source()) + ".");
  return value.text() == second;
}

int readStages(const Json& value) {
  if (value.whole() < 2 || value.whole() > std::numeric_limits<int>::max())
    value.fail("\"stages\" must be 2 or more, or absent for no limit, not " + excerpt(value.source()) + ".");
  return static_cast<int>(value.whole());
}

int versionOf(const Json& root) {
  if (root.is(Json::Kind::List)) return 1;
  checkFormat(root, "snugpack-job", kNewestJobVersion);
  if (const Json* version = root.find("version")) return static_cast<int>(version->whole());
  return root.find("stock") != nullptr || root.find("cuts") != nullptr ? 2 : 1;
}

/// Reads all but the parts, and gives their list.
const Json& readSettings(const Json& root, Draft& draft) {
  KeyChecker checker(versionOf(root));
  const auto [parts, width, spacing, margin, rotate, unit, name, format, version, solution, notes, readAs,
              stock, cuts, stages, firstCut, plan] = checker.sort(root, kJobKeys);
  if (parts == nullptr) root.fail("This JSON has no \"parts\", so it is not a job.", "unknown-format");
  if (stock != nullptr && width != nullptr)
    width->fail("\"stock\" stands in place of " + quote(width->key()) + ". Remove one.");
  if (stock != nullptr) readStock(*stock, checker, draft);
  checker.note(draft.notes);
  Job& job = draft.job;
  if (width != nullptr) draft.setWidth(width->decimal());
  if (spacing != nullptr) job.spacing = spacing->decimal();
  if (margin != nullptr && margin->is(Json::Kind::Object) && versionOf(root) > 1) {
    job.margins = readMargins(*margin);
  } else if (margin != nullptr) {
    job.margin = margin->decimal();
  }
  if (cuts != nullptr && isSecond(*cuts, "free", "guillotine")) job.cuts = Cuts::Guillotine;
  if (stages != nullptr) job.stages = readStages(*stages);
  if (firstCut != nullptr) job.firstCut = readDirection(*firstCut);
  if (rotate != nullptr) job.rotate = rotate->boolean();
  if (unit != nullptr) job.unit = unit->text();
  if (name != nullptr) job.name = name->text();
  if (solution != nullptr) draft.solution = readSolutionJson(*solution).solution;
  if (plan != nullptr) draft.plan = readPlanJson(*plan).plan;
  return *parts;
}

}  // namespace

Direction readDirection(const Json& value) {
  return isSecond(value, "across", "along") ? Direction::Along : Direction::Across;
}

bool isJobKey(std::string_view key) {
  return std::any_of(kJobKeys.begin(), kJobKeys.end(),
                     [&](const Key& k) { return k.name == key || isOneOf(key, k.aliases); });
}

bool isPartKey(std::string_view key) {
  return std::any_of(kPartKeys.begin(), kPartKeys.end(), [&](const Key& k) {
    return k.since == 1 && (k.name == key || isOneOf(key, k.aliases));
  });
}

void readJobJson(const Json& root, Draft& draft) {
  const bool onlyParts = root.is(Json::Kind::List);
  KeyChecker checker(versionOf(root));
  readParts(onlyParts ? root : readSettings(root, draft), draft,
            [&](const Json& part) { return readPart(part, checker); });
  checker.note(draft.notes);
  draft.format = onlyParts        ? "a JSON list of parts"
                 : draft.solution ? "job JSON with a layout"
                 : draft.plan     ? "job JSON with a plan"
                                  : "job JSON";
}

}  // namespace snugpack::read
