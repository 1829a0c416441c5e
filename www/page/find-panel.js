import { css, html } from "lit";
import { FIND, createTool, toolSettings } from "../tools/index.js";
import { FullScreen } from "../ui/full-screen.js";
import { ModelElement } from "../views/view.js";

/** @import { ToolElement } from "../tools/common/tool-element.js" */
/** @import { Settings } from "../tools/settings.js" */

/** The page's Find entrance, with its part of the URL. */
export class FindPanel extends ModelElement {
  static styles = [
    ModelElement.styles,
    css`
      .heading {
        border: 0;
      }
    `,
  ];
  onNewStart = () => {};

  #settings = toolSettings(this.model);
  #fullScreen = new FullScreen(this);
  /** @type {ToolElement | undefined} Made when the reader first comes. */
  #tool;

  get active() {
    return this.#settings.finding;
  }

  set active(active) {
    this.#settings.finding = active;
    this.requestUpdate();
  }

  get entries() {
    return this.#settings.entries(FIND.id);
  }

  set entries(entries) {
    this.#settings.restore(FIND.id, entries);
  }

  /** @param {Settings} settings Those left out go back to their defaults. */
  show(settings) {
    this.#settings.set(FIND.id, { ...FIND.defaults, ...settings });
  }

  willUpdate() {
    if (this.active) this.#tool ??= createTool(FIND, this.model);
    if (!this.#tool) return;
    this.#tool.active = this.active;
    this.#tool.onNewStart = this.onNewStart;
  }

  render() {
    return html`<div class="heading">
        <h2 class="title">${FIND.title}</h2>
        <div class="actions">${this.#fullScreen.button("find")}</div>
      </div>
      ${this.#tool}`;
  }
}
