#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../problem/error.hpp"
#include "../problem/job.hpp"
#include "../problem/plan.hpp"
#include "../problem/solution.hpp"

namespace snugpack {

/// Turns text in a code page into UTF-8. Nothing if the code page is unknown, or the bytes are not valid in
/// it.
using Transcoder =
    std::function<std::optional<std::string>(std::string_view bytes, const std::string& encoding)>;

/// What the user says about a file. Each setting overrides the file's own.
struct ReadOptions {
  std::optional<Decimal> width{};
  std::optional<Decimal> spacing{};
  std::optional<Decimal> margin{};
  std::optional<bool> rotate{};
  std::optional<int> instance{};  ///< From 1, in a file of several.
  /// The role of each column of a table: w, h, size (both in one cell), quantity, label, rotate, oriented,
  /// grain, material, thickness, enabled, unit, strip-width, or ignore. In a list of placed pieces also x, y
  /// and turned, and type where a column tells parts from stock. skip is ignore, but for a column that the
  /// header names as one of oriented, grain, thickness, enabled, unit, strip-width and type.
  std::vector<std::string> columns{};
  std::optional<char> decimalMark{};      ///< '.' or ',': settles numbers such as 1,250.
  std::optional<std::string> material{};  ///< Which to take from a list of several; "*" takes all.
  std::optional<std::string> unit{};      ///< The unit of the job, and of `width`, `spacing` and `margin`.

  std::vector<Stock> stock{};  ///< In the job's unit. It excludes `width` and `ownSheets`.
  bool ownSheets = false;      ///< Cuts a benchmark instance from the sheets that it names, not from a strip.
  /// Gives each material of a list a strip of its own. With sheets, materials are kept apart anyway.
  bool eachMaterial = false;
  std::optional<Cuts> cuts{};  ///< Free also drops the file's stages and first cut.
  std::optional<int> stages{};
  std::optional<Direction> firstCut{};
  /// Each overrides `margin` on its side.
  std::optional<Decimal> marginLeft{};
  std::optional<Decimal> marginRight{};
  std::optional<Decimal> marginBottom{};
  std::optional<Decimal> marginTop{};
  /// The code page of a file that has no byte-order mark: one of `encodings()`, or any that `transcode`
  /// knows.
  std::optional<std::string> encoding{};
  Transcoder transcode{};  ///< In place of iconv.
  /// Names the code page of bytes that are not Unicode, in place of uchardet.
  std::function<std::string(std::string_view bytes)> guessEncoding{};
  /// A part that is faulty or fits no stock does not refuse the list: see `Reading::faults`.
  bool keepFaultyRows = false;
  std::optional<Angles> angles{};  ///< For every part, whatever it says itself.
};

/// How a table was read, for a user to check and to change through `ReadOptions::columns`.
struct TableReading {
  std::vector<std::string> header;             ///< Empty if there is none.
  std::vector<std::vector<std::string>> rows;  ///< The first few, with long cells cut short.
  std::vector<std::string> roles;              ///< Of each column. As `columns`, they give the same reading.
  std::vector<int> columnsLeftOut;             ///< Those that hold something and were ignored, from 0.
  std::vector<int> linesLeftOut;               ///< The first 100 that gave nothing, from 1. Notes say why.
};

struct Encoding {
  std::string name;      ///< As the WHATWG Encoding Standard has it, in lower case: "utf-8", "shift_jis".
  bool guessed = false;  ///< A code page that the user did not name, and may want to change.
};

/// An error whose message is a place in the file and then `cause`, for those who show the place otherwise.
class PlacedError : public InputError {
 public:
  using InputError::InputError;

  std::string cause;
};

/// What is wrong with one part. A size that cannot be used is 0 in the job, and such a quantity is 1.
struct RowFault {
  std::size_t part = 0;
  PlacedError error;
  /// The cells that cannot be used, as they were written.
  std::optional<std::string> w{};
  std::optional<std::string> h{};
  std::optional<std::string> quantity{};
};

struct Reading {
  Job job;
  std::string format;              ///< What the file was taken for, in words.
  std::vector<std::string> notes;  ///< What was left out or assumed.
  /// From a file that holds job and layout. It has passed the verifier; one that fails is left out, with a
  /// note.
  std::optional<Solution> solution;
  std::optional<Plan> plan{};  ///< The same, from a file that holds job and plan.
  std::optional<TableReading> table{};
  Encoding encoding{};
  std::vector<std::string> instances{};  ///< The names of all of them, if the file holds several.
  std::vector<RowFault> faults{};  ///< Only with `keepFaultyRows`. If there is one, the job is unfit to pack.
};

/// A file that only the user can settle. `code` names the option that does: "needs-width", "needs-instance",
/// "needs-columns", "needs-decimal-mark", "needs-material" or "needs-unit".
class OpenQuestion : public InputError {
 public:
  using InputError::InputError;

  std::vector<std::string> choices;               ///< The instances or materials to choose from.
  std::vector<std::vector<std::string>> preview;  ///< The first rows of a table.
  std::optional<TableReading> table;              ///< With "needs-columns", its roles are the likeliest.
  Encoding encoding;
};

/// The encodings to offer to a user: UTF-8, and the commonest code pages.
std::vector<std::string> encodings();

/// Recognises the format by content, and gives a `simplified` job that has passed `validate`. Throws
/// InputError.
Reading readJob(std::string_view bytes, const ReadOptions& options = {});

/// One size as people type it, such as "10 1/2" or "3,5 cm", in `unit`. It may be zero. Throws InputError,
/// also if the text names a unit and `unit` is none that it could be converted to.
Decimal readSize(std::string_view text, std::string_view unit = {});

/// A price as people type it, such as "1,250.00" or "45 kr". Throws InputError.
Decimal readPrice(std::string_view text);

}  // namespace snugpack
