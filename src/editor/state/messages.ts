import { Subject } from "rxjs";
import { messageOf } from "../../geometry/errors.ts";

export interface Message {
  readonly tone: "note" | "error";
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

/** What the editor has to say that belongs to no node. */
export const messages = new Subject<Message>();

export function tell(text: string, action?: Message["action"]): void {
  messages.next({ tone: "note", text, action });
}

export function refuse(text: string): void {
  messages.next({ tone: "error", text });
}

/** Runs something that may fail on a user's input, and shows why if it does. `subject` names that input. */
export async function attempt(subject: string, work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    refuse(`${subject}: ${messageOf(error)}`);
  }
}
