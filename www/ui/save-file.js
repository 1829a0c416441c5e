/**
 * Offers a download.
 * @param {string} filename
 * @param {string} type
 * @param {string | Blob} content
 */
export function saveFile(filename, type, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = filename;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}

/**
 * Resolves to whether the browser allowed it.
 * @param {string} text
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Copies what is still being made. Call it within the click: WebKit refuses a later write, but
 * accepts a promise. Resolves to whether the browser allowed it, and rejects if `content` does.
 * @param {"text/plain" | "image/png"} type
 * @param {Promise<string | Blob>} content
 */
export async function copyWhenReady(type, content) {
  const blob = content.then((ready) => new Blob([ready], { type }));
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    // Firefox before 127 has no ClipboardItem, and allows a late write.
    const ready = await blob;
    return type === "text/plain" && copyText(await ready.text());
  }
}
