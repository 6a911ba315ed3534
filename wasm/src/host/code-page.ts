import { SnugpackError } from "../error.js";
import type { FileContent } from "../types.js";

/** Those of `encodings()`, by jschardet's names. */
const CODE_PAGES = "cp1252 cp1250 cp1251 cp1254 koi8-r cp866 gb18030 big5hkscs cp932 euc_jis_2004 cp949";

/** The library is as large as the engine, so it loads on demand. That is done here, since worker.js is one file. */
async function guessCodePage(content: FileContent): Promise<string> {
  const { detect } = await import("jschardet").catch((error) => {
    throw new SnugpackError({
      code: "load-failed",
      message: `The file is not UTF-8, and what tells its code page could not be loaded: ${error}`,
    });
  });
  const bytes = content instanceof Blob ? await content.arrayBuffer() : content;
  return detect(bytes, { detectEncodings: CODE_PAGES.split(" ") }).encoding ?? "";
}

/** Reads once more, with a guess of the code page, if the core asks for one. */
export function withCodePage<Result>(
  content: FileContent,
  read: (guess?: string) => Promise<Result>,
): Promise<Result> {
  return read().catch(async (error) => {
    if (!(error instanceof SnugpackError) || error.code !== "needs-guess") throw error;
    return read(await guessCodePage(content));
  });
}
