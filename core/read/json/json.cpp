#include "json.hpp"

#include "../size/measure.hpp"

namespace snugpack::read {

bool Json::startsLikeJson(std::string_view text) {
  text = trim(text);
  // So that JSON below a comment or a code fence is refused as faulty JSON.
  while (text.starts_with("//") || text.starts_with("```")) {
    takeLine(text);
    text = trim(text);
  }
  if (text.starts_with('{')) return true;
  // A table's title may start with a bracket too: "[Order 12]".
  if (!consume(text, "[")) return false;
  text = trim(text);
  return text.empty() || contains(std::string_view("{[]"), text.front());
}

const std::vector<Json>& Json::members() const {
  expect(Kind::Object, "an object, in { }");
  return members_;
}

const Json* Json::find(std::string_view key) const {
  const Json* found = nullptr;
  for (const Json& member : members()) {
    if (member.key_ != key) continue;
    if (found != nullptr) member.fail(quote(key) + " is given twice. Remove one.");
    found = &member;
  }
  return found != nullptr && !found->is(Kind::Null) ? found : nullptr;
}

const Json& Json::at(std::string_view key) const {
  const Json* found = find(key);
  if (found == nullptr) fail(quote(key) + " is missing from this object.");
  return *found;
}

std::size_t Json::size() const {
  expect(Kind::List, "a list, in [ ]");
  return size_;
}

bool Json::boolean() const {
  expect(Kind::Boolean, "true or false");
  return source().starts_with('t');
}

std::string Json::text() const {
  if (is(Kind::Number)) return std::string(source());
  expect(Kind::String, "text");
  return string_;
}

std::int64_t Json::whole() const {
  const Decimal value = decimal();
  if (!isWhole(value)) fail(name() + " must be a whole number, not " + excerpt(source()) + ".");
  return wholeOf(value);
}

void Json::fail(const std::string& cause, const std::string& code) const {
  failAt(place(), cause, code);
}

void Json::expect(Kind kind, const char* what) const {
  if (!is(kind)) fail(name() + " must be " + what + ", not " + excerpt(source()) + ".");
}

std::string Json::name() const {
  return key_.empty() ? "This value" : quote(key_);
}

}  // namespace snugpack::read
