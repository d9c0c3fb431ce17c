/** A compact one shows only its mark on a phone. */
export function Logo({ isCompact }: { isCompact?: boolean }) {
  return (
    <span className="flex items-center gap-2 text-lg font-semibold tracking-tight">
      <span aria-hidden className="size-7 bg-[url(/icon.svg)] bg-contain [print-color-adjust:exact]" />
      <span className={isCompact ? 'max-sm:sr-only' : undefined}>Candoi</span>
    </span>
  );
}
