// The public types. All that these files export is promised.
export type * from "./types/answers.js";
export type * from "./types/editing.js";
export type * from "./types/files.js";
export type * from "./types/job.js";
export type * from "./types/meaning.js";
export type * from "./types/search.js";
