// The files that load after the script: from beside the page, or from inside it in the single file.

export const isSingleFile = Object.keys(ASSETS).length === 0;

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
export async function fetchAsset(name) {
  const headers = { "Content-Type": name.endsWith(".wasm") ? "application/wasm" : "text/javascript" };
  if (isSingleFile) {
    const packed = Uint8Array.from(atob(document.getElementById(name)?.textContent ?? ""), (letter) =>
      letter.charCodeAt(0),
    );
    return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")), { headers });
  }
  if (location.protocol === "file:") throw new Error("this copy needs a web server; open lotwise.html instead");
  const response = await fetch(ASSETS[name]);
  if (!response.ok) throw new Error(`${name} could not be fetched`);
  // Some hosts do not know the type that compiling a stream insists on.
  return response.headers.get("Content-Type") === headers["Content-Type"]
    ? response
    : new Response(response.body, { headers });
}
