/**
 * Offers text as a download.
 * @param {string} filename
 * @param {string} type
 * @param {string} text
 */
export function saveFile(filename, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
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
