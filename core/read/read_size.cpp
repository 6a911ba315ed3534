#include "../problem/limits.hpp"
#include "read_job.hpp"
#include "size/part_list.hpp"
#include "text/plain.hpp"

namespace snugpack {

Decimal readSize(std::string_view text, std::string_view unit) {
  using namespace read;
  const std::string plain = withPlainCharacters(text);
  const std::optional<Measure> size = parseMeasure(trim(plain));
  if (!size || plain.find('(') != std::string::npos) throw InputError(notASize(plain));
  if (size->value < Decimal()) throw InputError("A size cannot be negative.");
  if (size->value > Decimal(kMaxSize)) throw InputError(outOfRange(plain));
  if (size->doubtfulMark == ',') {
    throw InputError(quote(size->text) + " is ambiguous. Write " + size->value.toString() + " or " +
                     (size->value * 1000).toString() + ".");
  }
  const Unit target = unitNamed(unit);
  if (size->unit != Unit::None && target == Unit::None) {
    ask("needs-unit", {},
        "Choose the job's unit first, so that " + quote(size->text) + " can be converted to it.",
        {symbolOf(size->unit)});
  }
  return convert(size->value, size->unit, target);
}

Decimal readPrice(std::string_view text) {
  const std::string plain = read::withPlainCharacters(text);
  const std::optional<Decimal> price = read::priceIn(plain, '.');
  if (!price || *price < Decimal() || *price > Decimal(kMaxSize))
    throw InputError(read::quote(text) + " is not a price. Write a number such as 52.50.");
  if (read::priceIn(plain, 0) != price) {
    throw InputError(read::quote(text) + " is ambiguous. Write " + price->toString() +
                     (read::isWhole(*price * 100) ? "" : "0") + " or " + (*price * 1000).toString() + ".");
  }
  return *price;
}

}  // namespace snugpack
