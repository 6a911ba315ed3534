import { testMainFlow } from "../main-flow.ts";
import { Firefox } from "./driver.ts";

testMainFlow(() => Firefox.start());
