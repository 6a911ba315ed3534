import { testMainFlow } from "../main-flow.ts";
import { WebKit } from "./driver.ts";

testMainFlow(() => WebKit.start());
