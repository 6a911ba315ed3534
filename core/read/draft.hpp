#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "read_job.hpp"
#include "text/place.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace snugpack::read {

using Preview = std::vector<std::vector<std::string>>;
inline constexpr std::size_t kPreviewRows = 8;

/// What a format's reader found, before the user's settings are applied and the job is validated.
struct Draft : Reading {
  bool hasWidth = false;
  bool choseInstance = false;
  Preview preview;
  std::function<Place(std::size_t part)> placeOfPart;
  std::vector<Place> placesOfStock;
  std::vector<Stock> bars;  ///< They stay beside any sheets or strip that the user gives.
  bool onlyBars = false;
  std::vector<std::size_t> spanning;  ///< The parts that are as wide as the stock.

  void noteOnce(std::string_view note) {
    if (!contains(notes, note)) notes.emplace_back(note);
  }
  /// The lines of one `what` make one note: "what: lines 3 and 8."
  void noteLine(std::string_view what, int line);
  /// The same for a line that gave nothing. `why` follows "Left out, ".
  void leaveOut(std::string_view why, int line);
  /// Drops the solution or plan that the file holds, if any. `why` follows "which ".
  void leaveOutAnswer(const std::string& why);

  /// Throws the first fault once there are too many to mend one by one.
  void addFault(RowFault fault);

  /// Adds those notes to the others.
  void finishNotes();

  void setWidth(Decimal width) {
    job.width = width;
    hasWidth = true;
  }

 private:
  std::vector<std::pair<std::string, Mentions>> lineNotes_;
  std::vector<int> linesLeftOut_;
};

void addToPreview(const std::vector<std::string_view>& cells, Preview& preview);

[[noreturn]] void ask(const std::string& code, Place place, const std::string& question,
                      std::vector<std::string> choices = {}, Preview preview = {});

/// Refuses a list before memory is spent on it.
void checkPartCount(std::size_t parts, Place place = {});
void checkStockCount(std::size_t kinds, Place place = {});

}  // namespace snugpack::read
