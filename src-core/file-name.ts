const MOST_BYTES = 200;

/** One plain file name, valid on Windows, macOS and Linux, whatever text went into it. Keeps the extension. */
export function safeFileName(name: string): string {
  const dot = name.lastIndexOf('.');
  const stem = name
    .slice(0, dot)
    .replace(/[<>:"/\\|?*\p{C}\s]+/gu, ' ')
    .replace(/^[ .]+|[ .]+$/g, '')
    .replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=$|\.)/i, '$1_');
  const { read } = new TextEncoder().encodeInto(stem, new Uint8Array(MOST_BYTES));
  return `${stem.slice(0, read) || 'CohortBid'}${name.slice(dot)}`;
}
