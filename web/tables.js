// The user's tables, by identity. The page never reads them: workers and the device's storage do.

/** @type {Map<string, Blob>} */
export const tables = new Map();
let held = 0;

/**
 * Identities sort in the order given, and differ from those of earlier visits.
 * @param {BlobPart} content
 */
export function holdTable(content) {
  const identity = `${Date.now()}-${1000 + (held++ % 9000)}`;
  tables.set(identity, content instanceof Blob ? content : new Blob([content]));
  return identity;
}

/** @param {string[]} identities */
export function holdOnly(...identities) {
  for (const identity of tables.keys()) if (!identities.includes(identity)) tables.delete(identity);
}

export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
