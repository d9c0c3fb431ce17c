export const codeClass = 'rounded bg-slate-100 px-1 py-px font-mono text-[0.85em] text-ink wrap-anywhere';

/** Text in which backticks mark code, the only Markdown that the description uses. */
export function Prose({ text }: { text: string }) {
  return text.split('`').map((part, at) =>
    at % 2 === 0 ? (
      part
    ) : (
      <code key={at} className={codeClass}>
        {part}
      </code>
    ),
  );
}
