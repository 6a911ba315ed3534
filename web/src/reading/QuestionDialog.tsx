import { useModal } from "../shared/modal.ts";
import { FORMS } from "./forms.tsx";
import { type Question, question } from "./reading.ts";
import "./questions.css";

function Dialog({ asked }: { asked: Question }) {
  const dialog = useModal();
  const { title, Fields, read } = FORMS[asked.kind];
  return (
    <dialog
      ref={dialog}
      class={`question ${asked.kind}`}
      aria-labelledby="question-title"
      onClose={() => asked.answer()}
    >
      <form
        onSubmit={async (event) => {
          event.preventDefault();
          asked.answer(await read(new FormData(event.currentTarget), asked));
        }}
      >
        <h2 id="question-title">{title}</h2>
        <p class="reason">
          <strong>{asked.source}:</strong> {asked.reason}
        </p>
        <Fields asked={asked} />
        {asked.refusal && (
          <p class="fault" role="alert">
            {asked.refusal}
          </p>
        )}
        <div class="dialog-buttons">
          {asked.encoding?.guessed && asked.kind !== "encoding" && (
            <button
              type="button"
              class="link other-question"
              onClick={() => asked.answer({ next: "encoding" })}
            >
              Letters look wrong?
            </button>
          )}
          <button type="button" class="button quiet" onClick={() => asked.answer()}>
            Cancel
          </button>
          <button type="submit" class="button primary">
            Continue
          </button>
        </div>
      </form>
    </dialog>
  );
}

export const QuestionDialog = () =>
  question.value ? <Dialog key={question.value} asked={question.value} /> : null;
