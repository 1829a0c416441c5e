import { toStandaloneSvg } from "./svg.js";

/** @import { Still } from "./still.js" */

// About 300 dots to the inch when the labels are printed at 10 points.
const PIXELS_A_UNIT = 3;
// Safari's largest canvas.
const MOST_PIXELS = 4096 * 4096;

/**
 * The SVG file as a transparent bitmap.
 * @param {Still} still
 * @returns {Promise<Blob>}
 */
export async function toPng(still) {
  const { width, height } = still.box;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await toStandaloneSvg(still))}`;
  await image.decode().catch(() => {
    throw new Error("this page’s security policy may forbid data: images. Save the SVG instead.");
  });
  const scale = Math.min(PIXELS_A_UNIT, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.floor(width * scale);
  canvas.height = Math.floor(height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the picture is too large.")),
    ),
  );
}
