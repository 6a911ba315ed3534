#pragma once

#include <string>

#include "problem/job.hpp"
#include "problem/plan.hpp"
#include "write/write.hpp"

namespace snugpack {

/// Throws InputError if no plan of the job can be written in this format.
void checkFormatSuits(const Job& job, Format format);

/// How a file shows a plan: whole, or as the Solution of one strip, which says nothing of stock.
enum class View { Plan, Solution };

std::string writeAnswerJson(const Job& job, const Plan& plan, View view);
std::string writeLayoutFile(const Job& job, const Plan& plan, View view);
std::string writePiecesCsv(const Job& job, const Plan& plan, View view);
std::string writeCutsCsv(const Plan& plan);
std::string writeSvg(const Job& job, const Plan& plan);
std::string writeDxf(const Job& job, const Plan& plan);

}  // namespace snugpack
