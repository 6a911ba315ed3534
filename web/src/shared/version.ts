import { version } from "../../../package.json";

export const NAME_AND_VERSION = `snugpack ${version}`;
