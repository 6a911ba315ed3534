/** The forms for what a file leaves open. They are loaded at the first question. */
import "./questions.css";

export { QuestionDialog } from "./QuestionDialog.tsx";
