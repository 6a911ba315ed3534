#pragma once

#include "job_values.hpp"
#include "read/read_job.hpp"

// ReadOptions, and what a reading tells beside the job, as in src/types.ts.
namespace snugpack::js {

inline std::string bytesOf(const val& array) {
  const auto bytes = vectorOf<std::uint8_t>(array);
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline ReadOptions readOptionsOf(const val& source) {
  ReadOptions options{.width = optionalSize(source["width"], "width"),
                      .spacing = optionalSize(source["spacing"], "spacing"),
                      .margin = optionalSize(source["margin"], "margin"),
                      .material = optionalText(source["material"]),
                      .unit = optionalText(source["unit"]),
                      .stock = stockOf(source),
                      .ownSheets = source["ownSheets"].isTrue(),
                      .eachMaterial = source["eachMaterial"].isTrue(),
                      .cuts = cutsOf(source),
                      .stages = stagesOf(source),
                      .firstCut = firstCutOf(source),
                      .encoding = optionalText(source["encoding"])};
  if (const auto mark = optionalText(source["decimalMark"])) options.decimalMark = (*mark)[0];
  if (!isAbsent(source["rotate"])) options.rotate = source["rotate"].isTrue();
  if (!isAbsent(source["instance"])) options.instance = source["instance"].as<int>();
  for (const val& role : elementsOf(source["columns"])) options.columns.push_back(textOf(role));
  if (const val margins = source["margins"]; !isAbsent(margins)) {
    options.marginLeft = optionalSize(margins["left"], "margin");
    options.marginRight = optionalSize(margins["right"], "margin");
    options.marginBottom = optionalSize(margins["bottom"], "margin");
    options.marginTop = optionalSize(margins["top"], "margin");
  }
  options.transcode = [source](std::string_view text, const std::string& encoding) {
    const val utf8 = source.call<val>("transcode", bytes(text), encoding);
    return isAbsent(utf8) ? std::nullopt : std::optional(bytesOf(utf8));
  };
  options.guessEncoding = [guess = optionalText(source["guess"])](std::string_view) {
    if (!guess) throw InputError("The file is not Unicode.", "needs-guess");
    return *guess;
  };
  options.angles = optionalAngles(source["angles"]);
  options.keepFaultyRows = source["keepFaultyRows"].isTrue();
  return options;
}

inline val toJs(const std::vector<std::vector<std::string>>& rows) {
  return arrayOf(rows, [](const auto& row) { return val::array(row); });
}

inline val toJs(const RowFault& fault) {
  const PlacedError& error = fault.error;
  val result = object({{"part", val(fault.part)},
                       {"code", val(error.code)},
                       {"message", val(error.cause)},
                       {"line", val(error.line)},
                       {"column", val(error.column)}});
  for (const auto& [name, cell] :
       {std::pair("w", &fault.w), {"h", &fault.h}, {"quantity", &fault.quantity}}) {
    if (*cell) result.set(name, val(**cell));
  }
  return result;
}

inline void addHowItWasRead(val& result, const std::optional<TableReading>& table, const Encoding& encoding) {
  result.set("encoding", object({{"name", val(encoding.name)}, {"guessed", val(encoding.guessed)}}));
  if (!table) return;
  result.set("table", object({{"header", val::array(table->header)},
                              {"rows", toJs(table->rows)},
                              {"roles", val::array(table->roles)},
                              {"columnsLeftOut", val::array(table->columnsLeftOut)},
                              {"linesLeftOut", val::array(table->linesLeftOut)}}));
}

inline void addQuestion(val& details, const OpenQuestion& question) {
  details.set("preview", toJs(question.preview));
  details.set("choices", val::array(question.choices));
  addHowItWasRead(details, question.table, question.encoding);
}

}  // namespace snugpack::js
