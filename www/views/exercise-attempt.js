import { html, nothing } from "lit";
import { Task } from "../model/task.js";
import { failureNotice } from "../ui/failure-notice.js";
import { formulaBlank } from "../ui/formula-blank.js";

/** @import { Chain } from "../model/chain.js" */
/** @import { Question, Verdict } from "./exercise-questions.js" */
/** @typedef {{ correct: boolean, answer: string, attempts: number, workingShown: boolean }} Outcome */

/** A reader's work on one question: the answer, its verdict, and the lines of working shown so far. */
export class Attempt {
  #question;
  #changed;
  #report;
  #checking;
  #solving;
  #answer = "";
  #attempts = 0;
  /** @type {Verdict | null} */
  #verdict = null;
  /** @type {unknown[] | null} */
  #lines = null;
  #linesShown = 0;

  /**
   * @param {Question} question
   * @param {() => void} changed
   * @param {(outcome: Outcome) => void} report Called for each answer that could be read.
   */
  constructor(question, changed, report) {
    this.#question = question;
    this.#changed = changed;
    this.#report = report;
    this.#checking = new Task(changed);
    this.#solving = new Task(changed);
  }

  cancel() {
    this.#checking.cancel();
    this.#solving.cancel();
  }

  /** @param {Event} event */
  #typed(event) {
    this.#answer = /** @type {HTMLTextAreaElement} */ (event.target).value;
    this.#verdict = null;
    this.#checking.cancel();
  }

  /** @param {Chain} chain */
  #check(chain) {
    const answer = this.#answer;
    if (answer.trim() === "" || this.#verdict) return;
    this.#checking.run(async (signal) => {
      const { correct } = (this.#verdict = await this.#question.judge(chain, answer, signal));
      this.#report({
        correct,
        answer,
        attempts: ++this.#attempts,
        workingShown: this.#linesShown > 0,
      });
    });
  }

  get #allShown() {
    return this.#lines !== null && this.#linesShown >= this.#lines.length;
  }

  /**
   * @param {Chain} chain
   * @param {boolean} balanced
   */
  #showLine(chain, balanced) {
    if (this.#allShown) return;
    this.#linesShown++;
    this.#changed();
    if (this.#lines || this.#solving.running) return;
    this.#solving.run(async (signal) => {
      this.#lines = await this.#question.working({ chain, balanced, signal });
    });
  }

  #feedback() {
    const { failure } = this.#checking;
    if (failure) return failureNotice(failure, this.#answer);
    if (!this.#verdict) return nothing;
    return this.#verdict.correct
      ? html`<p class="notice"><strong>Right.</strong></p>`
      : html`<p class="notice error"><strong>Not yet:</strong> ${this.#verdict.comment}</p>`;
  }

  /**
   * @param {string} id
   * @param {Chain} chain
   * @param {boolean} balanced
   */
  render(id, chain, balanced) {
    const { prompt, placeholder, obstacle } = this.#question;
    const reason = obstacle(chain);
    if (reason) return html`<p class="aside">${reason}</p>`;
    const check = () => this.#check(chain);
    const lines = this.#lines?.slice(0, this.#linesShown) ?? [];
    const { failure } = this.#solving;
    return html`<div class="question ${id}">
      <label for=${id}>${prompt}</label>
      <div class="row">
        ${formulaBlank({
          id,
          value: this.#answer,
          placeholder,
          invalid: this.#checking.failure !== null,
          typed: (event) => this.#typed(event),
          entered: check,
        })}
        <button class="controls" @click=${check}>Check</button>
        <button
          class="link quiet controls"
          aria-disabled=${this.#allShown}
          @click=${() => this.#showLine(chain, balanced)}
        >
          ${this.#allShown ? "That is all" : lines.length === 0 ? "Show the working" : "Next line"}
        </button>
      </div>
      <div class="verdict" aria-live="polite">${this.#feedback()}</div>
      <div class="working" aria-live="polite">
        ${
          lines.length > 0
            ? html`<ol>
                ${lines.map((line) => html`<li>${line}</li>`)}
              </ol>`
            : nothing
        }
        ${failure ? failureNotice(failure) : nothing}
      </div>
    </div>`;
  }
}
