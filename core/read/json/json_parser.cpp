#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "../text/text.hpp"
#include "json.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kMaxDepth = 32;
/// In one value, not counting what its lists hold.
constexpr std::size_t kMaxKeys = 10'000;

/// Tells how far the parser has read, which its SAX interface does not.
struct Cursor : std::iterator_traits<std::istream_iterator<char>> {
  const char* document;
  std::size_t* offset;

  reference operator*() const { return document[*offset]; }
  Cursor& operator++() {
    ++*offset;
    return *this;
  }
  bool operator==(const Cursor& other) const { return *offset == *other.offset; }
};

/// The parser's explanation, without its own prefix and its echo of the input, which may be any length.
std::string causeOf(std::string_view message) {
  if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
    message.remove_prefix(dash + 3);
  }
  return std::string(message.substr(0, message.find("; last read")));
}

}  // namespace

/// Builds values from the parser's events: the one value that it is run on, or else that list's elements.
class Json::Builder {
 public:
  using Visit = std::function<void(const Json&)>;

  Builder(std::string_view document, const Visit& visit, bool visitElements)
      : document_(document), visit_(visit), visitDepth_(visitElements ? 1 : 0) {}

  void run(std::size_t begin, std::size_t end) {
    read_ = tokenEnd_ = begin;
    nlohmann::json::sax_parse(Cursor{{}, document_.data(), &read_}, Cursor{{}, document_.data(), &end}, this);
  }

  // NOLINTBEGIN(readability-identifier-naming, readability-named-parameter): the parser's SAX interface.
  bool null() { return scalar(Kind::Null); }
  bool boolean(bool) { return scalar(Kind::Boolean); }
  bool number_integer(std::int64_t) { return scalar(Kind::Number); }
  bool number_unsigned(std::uint64_t) { return scalar(Kind::Number); }
  bool number_float(double, const std::string&) { return scalar(Kind::Number); }
  bool string(const std::string& text) { return scalar(Kind::String, text); }
  static bool binary(const nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Kind::Object); }
  bool start_array(std::size_t) { return open(Kind::List); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& key) {
    if (skippedDepth_ == 0) key_ = key;
    tokenEnd_ = read_;
    return true;
  }

  bool parse_error(std::size_t, const std::string& token, const nlohmann::json::exception& error) {
    constexpr int kNumberOverflow = 406;
    const Place place = placeOf(document_, tokenBegin());
    if (error.id == kNumberOverflow)
      failAt(place, "The number " + excerpt(token) + " is too large.", "limit");
    std::string_view rest = document_.substr(tokenBegin());
    const std::string where = rest.empty() ? "its end" : quote(takeLine(rest));
    failAt(place, "This is not valid JSON, at " + where + ": " + causeOf(error.what()) + ".");
  }
  // NOLINTEND(readability-identifier-naming, readability-named-parameter)

 private:
  std::size_t tokenBegin() const {
    std::size_t at = tokenEnd_;
    while (at < read_ && (isBlank(document_[at]) || document_[at] == ',' || document_[at] == ':')) ++at;
    return at;
  }

  /// Whether the next value is held. Of a list's elements only their number is.
  bool holdsNext() {
    if (skippedDepth_ > 0) return false;
    if (open_.size() == visitDepth_ || open_.empty() || open_.back().is(Kind::Object)) return true;
    ++open_.back().size_;
    return false;
  }

  Json start(Kind kind) {
    Json value;
    value.kind_ = kind;
    value.document_ = document_;
    value.begin_ = tokenBegin();
    value.key_ = std::exchange(key_, {});
    return value;
  }

  void finish(Json&& value) {
    value.end_ = tokenEnd_;
    if (open_.size() == visitDepth_) {
      keys_ = 0;
      visit_(value);
    } else if (!open_.empty()) {
      if (++keys_ > kMaxKeys)
        value.fail("An object has more than " + counted(kMaxKeys, "key") + ".", "limit");
      open_.back().members_.push_back(std::move(value));
    }
  }

  bool scalar(Kind kind, std::string_view text = {}) {
    // The parser finds the end of a number by reading one character more.
    const std::size_t end = kind == Kind::Number && !isDigit(document_[read_ - 1]) ? read_ - 1 : read_;
    if (holdsNext()) {
      Json value = start(kind);
      value.string_ = text;
      tokenEnd_ = end;
      finish(std::move(value));
    }
    tokenEnd_ = end;
    return true;
  }

  bool open(Kind kind) {
    constexpr std::size_t kUsualKeys = 6;
    if (open_.size() + skippedDepth_ == kMaxDepth) {
      failAt(placeOf(document_, tokenBegin()),
             "The JSON is nested more than " + counted(kMaxDepth, "level") + " deep.", "limit");
    }
    if (holdsNext()) {
      open_.push_back(start(kind));
      if (kind == Kind::Object) open_.back().members_.reserve(kUsualKeys);
    } else {
      ++skippedDepth_;
    }
    tokenEnd_ = read_;
    return true;
  }

  bool close() {
    tokenEnd_ = read_;
    if (skippedDepth_ > 0) {
      --skippedDepth_;
      return true;
    }
    Json value = std::move(open_.back());
    open_.pop_back();
    finish(std::move(value));
    return true;
  }

  std::string_view document_;
  const Visit& visit_;
  std::size_t visitDepth_;
  std::size_t read_ = 0;
  std::size_t tokenEnd_ = 0;
  std::vector<Json> open_;
  std::size_t skippedDepth_ = 0;
  std::size_t keys_ = 0;
  std::string key_;
};

Json Json::parse(std::string_view document) {
  Json root;
  const Builder::Visit keep = [&](const Json& value) { root = value; };
  Builder(document, keep, false).run(0, document.size());
  return root;
}

void Json::forEach(const std::function<void(const Json&)>& visit) const {
  if (size() > 0) Builder(document_, visit, true).run(begin_, end_);
}

}  // namespace snugpack::read
