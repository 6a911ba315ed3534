import { batchCode } from "../batch/code.ts";
import { batchPlace } from "../batch/place.ts";
import { JobForm } from "../job-form/JobForm.tsx";
import { Announcer } from "../notices/NoticeList.tsx";
import { PartsEditor } from "../parts/PartsEditor.tsx";
import { isRackOpen, rackDialogCode } from "../rack/opening.ts";
import { QuestionDialog } from "../reading/QuestionDialog.tsx";
import { ResultPanel } from "../result/ResultPanel.tsx";
import { SearchControls } from "../search/SearchControls.tsx";
import { pendingOpenings } from "../shared/queue.ts";
import { NAME_AND_VERSION } from "../shared/version.ts";
import { DropZone } from "./DropZone.tsx";
import { Header } from "./Header.tsx";

const JobPanel = () => (
  <fieldset class="job" aria-label="Job" disabled={pendingOpenings.value > 0}>
    <JobForm />
    <PartsEditor />
  </fieldset>
);

function Main() {
  const BatchView = batchCode.code.value?.BatchView;
  if (batchPlace.value?.view === "table") return BatchView ? <BatchView /> : null;
  return (
    <main class="workbench">
      <JobPanel />
      <SearchControls />
      <ResultPanel />
    </main>
  );
}

function Rack() {
  const RackDialog = rackDialogCode.code.value?.RackDialog;
  return isRackOpen.value && RackDialog ? <RackDialog close={() => (isRackOpen.value = false)} /> : null;
}

export const App = () => (
  <>
    <Header />
    <Main />
    <footer class="footer">
      Your job stays in this browser. <a href="./NOTICES.txt">Licences</a> · <span>{NAME_AND_VERSION}</span>
    </footer>
    <QuestionDialog />
    <Rack />
    <DropZone />
    <Announcer />
  </>
);
