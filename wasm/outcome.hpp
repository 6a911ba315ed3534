#pragma once

#include <functional>
#include <new>

#include "reading_values.hpp"

// How a binding's value or error reaches JavaScript.
namespace snugpack::js {

inline val detailsOf(const InputError& error) {
  return object({{"code", val(error.code)},
                 {"message", val(error.what())},
                 {"line", val(error.line)},
                 {"column", val(error.column)}});
}

/// Gives {value} or {error}, since a C++ exception means nothing to JavaScript.
inline val outcomeOf(const std::function<val()>& action) {
  val details = val::undefined();
  try {
    return object({{"value", action()}});
  } catch (const OpenQuestion& question) {
    details = detailsOf(question);
    addQuestion(details, question);
  } catch (const PartError& error) {
    details = detailsOf(error);
    details.set("part", error.part);
  } catch (const StockError& error) {
    details = detailsOf(error);
    details.set("stock", error.stock);
  } catch (const InputError& error) {
    details = detailsOf(error);
  } catch (const std::bad_alloc&) {
    details = detailsOf(InputError("A worker ran out of memory.", "worker-failed"));
  } catch (const std::exception& error) {
    details = detailsOf(InputError(error.what(), "worker-failed"));
  }
  return object({{"error", details}});
}

template <auto function, typename... Arguments>
val guarded(Arguments... arguments) {
  return outcomeOf([&] { return function(arguments...); });
}

}  // namespace snugpack::js
