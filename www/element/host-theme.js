// Tells whether the page around an element is light or dark. Hosts name their themes in many ways,
// so this looks at the colours that result.

/** @import { ReactiveControllerHost } from "lit" */

// Hosts fade from one theme to the other, and some load a style sheet first.
const SETTLING_MS = 600;

/** @type {CanvasRenderingContext2D | null | undefined} */
let pixel;

/**
 * Both from 0 to 1. A computed colour may be in any colour space, and a canvas converts them all.
 * @param {string} colour
 */
function lightnessAndOpacity(colour) {
  let channels = colour.startsWith("rgb") ? colour.match(/[\d.]+/g)?.map(Number) : undefined;
  if (!channels) {
    pixel ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!pixel) return { lightness: 1, opacity: 0 };
    pixel.clearRect(0, 0, 1, 1);
    pixel.fillStyle = colour;
    pixel.fillRect(0, 0, 1, 1);
    const { data } = pixel.getImageData(0, 0, 1, 1);
    channels = [data[0], data[1], data[2], data[3] / 255];
  }
  const [red, green, blue, opacity = 1] = channels;
  return { lightness: (0.299 * red + 0.587 * green + 0.114 * blue) / 255, opacity };
}

/**
 * The element and what it is drawn on, through slots, shadow roots and frames of the same origin.
 * @param {Element} element
 */
function* surroundings(element) {
  /** @type {Element | null | undefined} */
  let at = element;
  while (at) {
    yield at;
    at =
      at.assignedSlot ??
      at.parentElement ??
      /** @type {ShadowRoot | null} */ (at.parentNode)?.host ??
      at.ownerDocument.defaultView?.frameElement;
  }
}

/**
 * @param {Element} element
 * @param {boolean} systemDark
 */
function isOnDark(element, systemDark) {
  let scheme = "";
  for (const around of surroundings(element)) {
    const { backgroundColor, backgroundImage, colorScheme } = getComputedStyle(around);
    const { lightness, opacity } = lightnessAndOpacity(backgroundColor);
    if (opacity >= 0.5) return lightness < 0.5;
    // A picture's colours cannot be read, but the text on it must contrast with them.
    if (backgroundImage !== "none") {
      return lightnessAndOpacity(getComputedStyle(element).color).lightness > 0.5;
    }
    scheme = colorScheme;
  }
  // Nothing has a background, so the browser paints its own.
  if (scheme === "normal") {
    scheme = document.querySelector("meta[name=color-scheme]")?.getAttribute("content") ?? "";
  }
  return scheme.includes("dark") && (systemDark || !scheme.includes("light"));
}

export class HostTheme {
  /** @type {"light" | "dark"} */
  value = "light";
  /**
   * Belongs in the host's shadow root. It inherits the page's text colour, and the end of its
   * transition tells of a switch that changes no attribute, such as a new style sheet.
   */
  probe = document.createElement("span");
  #host;
  #timer = 0;
  #system = matchMedia("(prefers-color-scheme: dark)");
  #print = matchMedia("print");

  #look = () => {
    if (this.#print.matches) return;
    const value = isOnDark(this.#host, this.#system.matches) ? "dark" : "light";
    if (value === this.value) return;
    this.value = value;
    this.#host.requestUpdate();
  };

  #lookTwice = () => {
    this.#look();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#look, SETTLING_MS);
  };

  #attributes = new MutationObserver(this.#lookTwice);

  /** @param {ReactiveControllerHost & HTMLElement} host */
  constructor(host) {
    this.#host = host;
    host.addController(this);
    this.probe.style.cssText = "position: absolute; transition: color 1ms !important";
    this.probe.addEventListener("transitionend", this.#lookTwice);
  }

  hostConnected() {
    for (const around of surroundings(this.#host)) {
      if (around !== this.#host) this.#attributes.observe(around, { attributes: true });
    }
    this.#system.addEventListener("change", this.#lookTwice);
    this.#lookTwice();
  }

  hostDisconnected() {
    this.#attributes.disconnect();
    this.#system.removeEventListener("change", this.#lookTwice);
    clearTimeout(this.#timer);
  }
}
