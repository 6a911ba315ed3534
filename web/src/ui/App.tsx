import { batchCode, batchPlace } from "../state/batches.ts";
import { questionCode } from "../state/reading.ts";
import { pendingOpenings } from "../state/turns.ts";
import { DropZone } from "./DropZone.tsx";
import { Header } from "./Header.tsx";
import { JobForm } from "./JobForm.tsx";
import { Announcer } from "./Notices.tsx";
import { PartsEditor } from "./PartsEditor.tsx";
import { ResultPanel } from "./result/ResultPanel.tsx";
import { SearchControls } from "./SearchControls.tsx";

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

function Questions() {
  const QuestionDialog = questionCode.code.value?.QuestionDialog;
  return QuestionDialog ? <QuestionDialog /> : null;
}

export const App = () => (
  <>
    <Header />
    <Main />
    <footer class="footer">
      Your job stays in this browser. <a href="./NOTICES.txt">Licences</a>
    </footer>
    <Questions />
    <DropZone />
    <Announcer />
  </>
);
