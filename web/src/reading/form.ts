import type { FunctionComponent } from "preact";
import type { Answer, Question } from "./reading.ts";

export type Fields = FunctionComponent<{ asked: Question }>;

/** A question's title, its fields, and how they become an answer. */
export interface Form {
  title: string;
  Fields: Fields;
  read: (data: FormData, asked: Question) => Answer | Promise<Answer>;
}
