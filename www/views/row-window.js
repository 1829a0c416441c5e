/** @import { ReactiveControllerHost } from "lit" */

const PIXELS_A_ROW = 32;
const ROWS_IN_REACH = 20_000n;
const EDGE_ROWS = 40n;

/**
 * @param {bigint} value
 * @param {bigint} most
 */
const clamp = (value, most) => (value > most ? most : value < 0n ? 0n : value);

/**
 * Virtual scrolling through any number of rows. A browser cannot scroll through 10³⁰, so the scroll
 * bar spans a stretch of them, which moves on when the reader nears one of its ends.
 */
export class RowWindow {
  /** The top row on show. */
  first = 0n;
  /** How many rows are on show. */
  count = 0;
  #base = 0n;
  /** @type {bigint | null} The greatest `first`; null when the rows have no known end. */
  #lastFirst = 0n;
  #moved = false;
  #host;

  /** @param {ReactiveControllerHost} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {bigint | null} total
   * @param {number} mostOnShow
   */
  resize(total, mostOnShow) {
    this.count = total !== null && total < mostOnShow ? Number(total) : mostOnShow;
    this.#lastFirst = total === null ? null : total - BigInt(this.count);
    if (this.#lastFirst !== null && this.first > this.#lastFirst) this.moveTo(this.#lastFirst);
  }

  get #reach() {
    return this.#lastFirst === null
      ? ROWS_IN_REACH
      : clamp(this.#lastFirst - this.#base, ROWS_IN_REACH);
  }

  /** How far the scroller must be able to scroll. */
  get scrollPixels() {
    return Number(this.#reach) * PIXELS_A_ROW;
  }

  /** @param {bigint} row */
  moveTo(row) {
    this.first = clamp(row, this.#lastFirst ?? (row < 0n ? 0n : row));
    this.#base = clamp(this.first - ROWS_IN_REACH / 2n, this.first);
    this.#moved = true;
  }

  /** @param {bigint} row */
  reveal(row) {
    const count = BigInt(this.count);
    if (row === this.first - 1n) this.moveTo(row);
    else if (row === this.first + count) this.moveTo(this.first + 1n);
    else if (row < this.first || row > this.first + count) this.moveTo(row - count / 2n);
  }

  /** @param {Element} scroller */
  scrolled(scroller) {
    if (this.#moved) return;
    const offset = clamp(BigInt(Math.round(scroller.scrollTop / PIXELS_A_ROW)), this.#reach);
    this.first = this.#base + offset;
    const moreAbove = this.#base > 0n && offset < EDGE_ROWS;
    const moreBelow =
      this.#base + this.#reach !== this.#lastFirst && this.#reach - offset < EDGE_ROWS;
    if (moreAbove || moreBelow) this.moveTo(this.first);
    this.#host.requestUpdate();
  }

  /**
   * Call after each render, to bring the scroll bar to where `moveTo` went.
   * @param {Element} scroller
   */
  settle(scroller) {
    if (this.#moved) scroller.scrollTop = Number(this.first - this.#base) * PIXELS_A_ROW;
    this.#moved = false;
  }
}
