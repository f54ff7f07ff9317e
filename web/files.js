// Files and text into and out of the page.

/**
 * @param {string} name
 * @param {BlobPart} content
 */
export function download(name, content) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {string} name
 * @param {HTMLCanvasElement} canvas
 */
export function downloadCanvas(name, canvas) {
  canvas.toBlob((picture) => picture && download(name, picture));
}

/**
 * @param {string} text
 * @param {(wasCopied: boolean) => void} done
 */
export function copyText(text, done) {
  // Asking where it is forbidden logs an error, so Chromium is asked first whether it is.
  const policy = /** @type {{featurePolicy?: {allowsFeature(name: string): boolean}}} */ (document).featurePolicy;
  const isAllowed = navigator.clipboard && policy?.allowsFeature("clipboard-write") !== false;
  (isAllowed ? navigator.clipboard.writeText(text) : Promise.reject()).then(
    () => done(true),
    () => done(false),
  );
}

/**
 * Reads one byte past `limit` at most, which is enough to refuse the rest.
 * @param {File} file
 * @param {number} limit
 * @param {(bytes?: Uint8Array) => void} done
 */
export function readFile(file, limit, done) {
  file
    .slice(0, limit + 1)
    .arrayBuffer()
    .then(
      (buffer) => done(new Uint8Array(buffer)),
      () => done(),
    );
}

/** @param {(file: File) => void} dropped */
export function watchDrops(dropped) {
  /** @param {boolean} isOver */
  const show = (isOver) => document.documentElement.classList.toggle("is-dropping", isOver);
  addEventListener("dragover", (event) => {
    if (show(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => show(false));
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    show(false);
    if (files.length) event.preventDefault();
    for (const file of files) dropped(file);
  });
}
