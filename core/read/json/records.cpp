// Other programs' JSON is written out as a table, so that it has the same names, units and questions.
#include "../list/document.hpp"
#include "../table/table.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

class Records {
 public:
  /// A list of objects, or an object of objects under their names.
  explicit Records(const Json& all) {
    checkPartCount(all.is(Json::Kind::List) ? all.size() : 0);
    if (all.is(Json::Kind::List)) all.forEach([&](const Json& record) { add(record); });
    if (!all.is(Json::Kind::Object)) return;
    for (const Json& record : all.members()) add(record);
  }

  /// Whether the keys name both sides.
  bool areSized() const { return onlyObjects_ && isHeader(header_); }

  /// Whether a key has a meaning that job JSON would miss or refuse.
  bool needTable(bool materialsCount) const {
    std::size_t sides = 0;
    for (const std::string& key : header_.cells) {
      const Role role = columnNamed(key).role;
      sides += isSide(role) && isPartKey(key) ? 1U : 0U;
      if (role == Role::Grain || (materialsCount && (role == Role::Material || role == Role::Thickness)))
        return true;
    }
    return sides != 2 || nested_ ||
           !header_.any([](const std::string& key) { return isOneOf(key, "w|W|width|Width"); });
  }

  std::string text() const { return header_.joined('\t') + '\n' + rows_; }

 private:
  void add(const Json& record) {
    onlyObjects_ = onlyObjects_ && record.is(Json::Kind::Object);
    if (!onlyObjects_) return;
    std::vector<std::string> cells;
    if (!record.key().empty()) set("name", record.key(), cells);
    for (const Json& member : record.members()) {
      const bool holdsSides = member.is(Json::Kind::Object) && (isOneOf(member.key(), "frame|rect") ||
                                                                means(foldWords(member.key()), Term::Size));
      nested_ = nested_ || holdsSides;
      if (!holdsSides) set(member, cells);
      for (std::size_t i = 0; holdsSides && i < member.members().size(); ++i) set(member.members()[i], cells);
    }
    for (const std::string& cell : cells) rows_.append(cell).push_back('\t');
    rows_.push_back('\n');
  }

  void set(const Json& member, std::vector<std::string>& cells) {
    // An atlas gives a turned frame the sides of its picture.
    if (member.is(Json::Kind::List) || member.is(Json::Kind::Object) || member.is(Json::Kind::Null) ||
        (nested_ && isOneOf(member.key(), "rotated|trimmed|duration")))
      return;
    set(member.key(), member.is(Json::Kind::Boolean) ? std::string(member.source()) : member.text(), cells);
  }

  void set(const std::string& key, const std::string& value, std::vector<std::string>& cells) {
    const std::string name = hasContent(key) ? excerpt(key) : "#";
    const auto column = static_cast<std::size_t>(std::find(header_.cells.begin(), header_.cells.end(), name) -
                                                 header_.cells.begin());
    checkLimit(column + 1, kMostColumns, {}, "The records have more", "key");
    if (column == header_.cells.size()) header_.cells.push_back(name);
    cells.resize(std::max(cells.size(), column + 1));
    cells[column] = '"';
    for (const char c : value) cells[column].append(c == '"' ? 2 : 1, c == '\n' ? ' ' : c);
    cells[column] += '"';
  }

  Row header_;
  std::string rows_;
  bool onlyObjects_ = true;
  bool nested_ = false;
};

bool holdsParts(const Json& member) {
  const std::string key = foldWords(withWordsApart(member.key()));
  return (member.is(Json::Kind::List) || member.is(Json::Kind::Object)) &&
         (means(key, Term::PartsHeading) || key == "cut list");
}

/// With `unwrap`, those of an object such as "project" stand in its place.
std::vector<const Json*> membersOf(const Json& object, bool unwrap) {
  std::vector<const Json*> all;
  for (const Json& member : object.members()) {
    const bool wraps = unwrap && member.is(Json::Kind::Object) && !holdsParts(member);
    for (const Json* inner : wraps ? membersOf(member, true) : std::vector{&member}) all.push_back(inner);
  }
  return all;
}

}  // namespace

bool readRecords(const Json& root, const ReadOptions& options, Draft& draft) {
  const Json* parts = root.is(Json::Kind::List) ? &root : nullptr;
  const Json* stock = nullptr;
  std::string unit;
  Mentions leftOut;
  bool hasSettings = false;
  const bool wrapped = parts == nullptr && !anyOf(root.members(), holdsParts);
  for (const Json* each : parts == nullptr ? membersOf(root, wrapped) : std::vector<const Json*>()) {
    const Json& member = *each;
    const std::string key = foldWords(withWordsApart(member.key()));
    if (parts == nullptr && holdsParts(member)) {
      parts = &member;
    } else if (member.is(Json::Kind::List) && stock == nullptr && (wrapped || key != "stock") &&
               means(key, Term::StockHeading)) {
      stock = &member;
    } else if (member.is(Json::Kind::String) && means(key, Term::Unit) &&
               unitNamed(member.text()) != Unit::None) {
      unit = member.text();
    } else if (member.is(Json::Kind::String) && key == "name") {
      draft.job.name = member.text();
    } else {
      hasSettings = hasSettings || (!wrapped && isJobKey(member.key()) && key != "notes");
      leftOut.add(quote(member.key()));
    }
  }
  if (parts == nullptr || hasSettings) return false;
  const Records records(*parts);
  const bool ownKeys = !wrapped && (parts == &root || isJobKey(parts->key())) &&
                       parts->is(Json::Kind::List) && stock == nullptr;
  if (!records.areSized() || (ownKeys && !records.needTable(options.eachMaterial || !options.stock.empty())))
    return false;

  std::string text = records.text();
  if (stock != nullptr && Records(*stock).areSized()) text += "\nStock\n" + Records(*stock).text();
  if (!unit.empty()) text += "\nUnit: " + symbolOf(unitNamed(unit)) + '\n';
  if (!leftOut.empty()) draft.notes.push_back("Left out: the " + leftOut.after("key") + ".");
  try {
    if (!readList(text, options, draft)) return false;
  } catch (const OpenQuestion&) {
    throw;
  } catch (const InputError& error) {
    throw InputError(std::string("With the records as a table, whose line 2 is the first: ") + error.what(),
                     error.code);
  }
  draft.format =
      "JSON records, as a table whose line 2 is the first" + draft.format.substr(draft.format.find(" ("));
  return true;
}

}  // namespace snugpack::read
