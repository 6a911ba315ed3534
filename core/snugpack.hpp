#pragma once

// The whole public library: readJob, pack and solve, the verifier, what a plan means and the writers, with
// their types. The other headers are installed only to be included from here.
#include "edit/edit.hpp"
#include "explain/batch.hpp"
#include "explain/plain_text.hpp"
#include "explain/saving.hpp"
#include "explain/steps.hpp"
#include "explain/summary.hpp"
#include "problem/boxes_job.hpp"
#include "problem/error.hpp"
#include "problem/job.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/plan.hpp"
#include "problem/solution.hpp"
#include "problem/turning.hpp"
#include "problem/verify.hpp"
#include "read/read_job.hpp"
#include "read/read_solution.hpp"
#include "run/solve.hpp"
#include "write/write.hpp"
