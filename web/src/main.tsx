// In the order of the cascade.
import "./shared/base.css";
import "./app/frame.css";
import "./job-form/job-form.css";
import "./search/search-controls.css";
import "./parts/parts.css";
import "./pictures/pictures.css";
import "./result/result.css";
import "./viewer/drawing.css";
import "./viewer/layout-bar.css";
import "./result/search-report.css";
import "./shared/menu.css";
import "./notices/notices.css";
import "./reading/reading.css";
import "./app/print.css";
import { render } from "preact";
import { App } from "./app/App.tsx";
import { startUp } from "./app/startup.ts";
import { followBatches } from "./batch/following.ts";
import { keepOffline } from "./offline/updates.ts";
import { followLibrary } from "./pictures/library.ts";
import { followLinks } from "./pictures/links.ts";
import { followArtwork } from "./pictures/previews.ts";
import { clearSpool } from "./pictures/write/spool.ts";
import { watchRack } from "./rack/watching.ts";

followBatches();
followLibrary();
followLinks();
followArtwork();
watchRack();
clearSpool();
// The offline copy comes last, so that it finds the engine in the browser's cache.
startUp().then(keepOffline);
render(<App />, document.getElementById("app") as HTMLElement);
