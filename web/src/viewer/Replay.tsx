import {
  isPlaying,
  pauseReplay,
  pieceCount,
  planned,
  playReplay,
  seekReplay,
  shownPieces,
} from "../drawing/viewing.ts";
import { isSearching } from "../search/search.ts";
import { Icon } from "../shared/Icon.tsx";
import { count } from "../shared/words.ts";

export function Replay() {
  const [shown, pieces] = [shownPieces.value, pieceCount.value];
  // The order that matters at a saw is that of the cuts.
  if (pieces === 0 || planned.value?.job.cuts === "guillotine") return null;
  return (
    <div class="replay">
      <button
        type="button"
        class="button quiet"
        disabled={isSearching.value}
        onClick={isPlaying.value ? pauseReplay : playReplay}
      >
        <Icon name={isPlaying.value ? "pause" : "play"} />
        {isPlaying.value ? "Pause" : "Replay"}
      </button>
      <input
        type="range"
        aria-label="Pieces placed"
        min={0}
        max={pieces}
        value={shown}
        disabled={isSearching.value}
        onInput={(event) => seekReplay(event.currentTarget.valueAsNumber)}
      />
      <span class="placed">
        {shown < pieces && `${shown.toLocaleString("en")} of ${count(pieces, "piece")}`}
      </span>
    </div>
  );
}
