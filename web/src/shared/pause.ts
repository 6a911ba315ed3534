/** Ends the present task, so that the browser can draw and take input in the middle of long work. */
export const pause = (milliseconds = 0) => new Promise<void>((resume) => setTimeout(resume, milliseconds));
