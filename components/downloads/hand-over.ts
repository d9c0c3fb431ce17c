/** Long enough for a browser that first asks where to save. */
const ADDRESS_LIFE_MS = 60_000;

export function save(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFE_MS);
}

/**
 * The old command comes first: it works over plain HTTP in an office network, where `navigator.clipboard` is
 * missing, and it leaves Excel's attributes in the HTML.
 */
export async function copy(byType: Record<string, string>): Promise<void> {
  const entries = Object.entries(byType);
  let isCopied = false;
  function fill(event: ClipboardEvent) {
    event.preventDefault();
    for (const [type, text] of entries) event.clipboardData?.setData(type, text);
    isCopied = event.clipboardData !== null;
  }
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (isCopied) return;
  const blobs = entries.map(([type, text]) => [type, new Blob([text], { type })]);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}
