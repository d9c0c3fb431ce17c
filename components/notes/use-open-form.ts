import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** Which form stands in place of its button. Closing it gives the focus back to `opener`. */
export function useOpenForm<Name extends string>() {
  const [form, open] = useState<Name | null>(null);
  const opener = useRef<HTMLButtonElement>(null);
  function close() {
    flushSync(() => open(null));
    opener.current?.focus();
  }
  return { form, open, close, opener };
}
