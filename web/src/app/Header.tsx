import { BatchMenu } from "../batch/BatchMenu.tsx";
import { openBlank, openExample, openSaved } from "../opening/opening.ts";
import { earlierJobs } from "../saving/restoring.ts";
import { deleteSaved } from "../saving/saving.ts";
import { Icon, IconButton } from "../shared/Icon.tsx";
import { Menu, MenuItem } from "../shared/Menu.tsx";
import { count, dateAndTime, jobName } from "../shared/words.ts";
import { readSummaries } from "../storage/jobs.ts";
import { EXAMPLES } from "./examples.ts";
import { openFiles } from "./incoming-files.ts";

function EarlierJobs() {
  const earlier = earlierJobs.value;
  if (earlier.length === 0) return null;
  return (
    <Menu label="Earlier jobs" quiet onOpen={readSummaries}>
      {earlier.map((saved) => (
        <div key={saved.key} class="menu-row">
          <MenuItem
            title={jobName(saved.name)}
            about={`${count(saved.rows, "part")} · ${dateAndTime(saved.savedAt)}\n${saved.layout?.headline ?? ""}`}
            run={() => openSaved(saved)}
          />
          <IconButton
            icon="close"
            label={`Delete ${jobName(saved.name)}`}
            onClick={() =>
              confirm(`Delete “${jobName(saved.name)}” from this browser?`) && deleteSaved(saved)
            }
          />
        </div>
      ))}
    </Menu>
  );
}

function openChosen(input: HTMLInputElement): void {
  openFiles([...(input.files ?? [])]);
  // Or choosing the same file again would go unnoticed.
  input.value = "";
}

export const Header = () => (
  <header class="header">
    <h1>
      <img src="./icon.svg" alt="" width="26" height="26" />
      snugpack
    </h1>
    <p class="tagline">Fits pieces on a roll or sheets to save material</p>
    <nav aria-label="Jobs">
      <BatchMenu />
      <EarlierJobs />
      <Menu label="Examples" quiet>
        {EXAMPLES.map((example) => (
          <MenuItem
            key={example.name}
            title={example.name}
            about={example.about}
            run={() => openExample(example)}
          />
        ))}
      </Menu>
      <button type="button" class="button quiet" onClick={openBlank}>
        New job
      </button>
    </nav>
    <a class="button quiet help" href="help/" target="_blank" rel="noopener">
      Help
    </a>
    <label class="button file-button">
      <Icon name="open" />
      Open a file
      <input
        type="file"
        multiple
        title="Lists, jobs or pictures: one or several"
        onChange={(event) => openChosen(event.currentTarget)}
      />
    </label>
  </header>
);
