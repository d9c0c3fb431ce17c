export function Logo() {
  return (
    <span className="flex items-center gap-2 text-lg font-semibold tracking-tight">
      <span aria-hidden className="size-7 bg-[url(/icon.svg)] bg-contain [print-color-adjust:exact]" />
      Candoi
    </span>
  );
}
