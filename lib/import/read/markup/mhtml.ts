import { asBuffer } from '../file-type';
import type { Sheets } from '../sheets';
import { decodeText } from '../text/decode';
import { addHtmlSheet, isFrame } from './html';

function decodeBody(headers: string, body: string): Buffer {
  if (/encoding:\s*base64/i.test(headers)) return Buffer.from(body, 'base64');
  if (!/encoding:\s*quoted-printable/i.test(headers)) return Buffer.from(body, 'latin1');
  const bytes = body.replace(/=(?:\r?\n|([0-9a-f]{2}))/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : '',
  );
  return Buffer.from(bytes, 'latin1');
}

/** A "single file web page": a mail message with one part for each sheet. */
export function readMhtml(bytes: Uint8Array, sheets: Sheets): void {
  const message = asBuffer(bytes).toString('latin1');
  const boundary = /boundary="?([^"\r\n;]+)/i.exec(message.slice(0, 4096))?.[1];
  const pages = (boundary ? message.split(`--${boundary}`) : [message]).flatMap((part) => {
    const bodyAt = part.search(/\r?\n\r?\n/);
    const headers = part.slice(0, Math.max(0, bodyAt));
    return /content-type:\s*text\/html/i.test(headers)
      ? [decodeText(decodeBody(headers, part.slice(bodyAt)))]
      : [];
  });
  const names = [...(pages[0] ?? '').matchAll(/<x:ExcelWorksheet>\s*<x:Name>([^<]*)/gi)].map(
    ([, name]) => name!,
  );
  pages
    .filter((page) => !isFrame(page))
    .forEach((page, at) => addHtmlSheet(page, names[at] ?? String(at + 1), sheets));
}
