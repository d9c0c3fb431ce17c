'use client';

import { useEffect, useId, useRef, type ReactNode } from 'react';
import { Button, type ButtonTone } from '../ui/button';
import { useIsHydrated } from '../ui/form';

interface DialogProps {
  /** The words on the button that opens it. */
  label: string;
  title: string;
  tone?: ButtonTone;
  isDisabled?: boolean;
  isOpen: boolean;
  onOpenChange: (isOpen: boolean) => void;
  children: ReactNode;
}

/** A button and the modal dialog that it opens. The content starts afresh each time. */
export function Dialog({ label, title, tone, isDisabled, isOpen, onOpenChange, children }: DialogProps) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => (isOpen ? dialog.current?.showModal() : dialog.current?.close()), [isOpen]);
  return (
    <>
      <Button
        aria-haspopup="dialog"
        tone={tone}
        disabled={!useIsHydrated() || isDisabled}
        onClick={() => onOpenChange(true)}
      >
        {label}
      </Button>
      <dialog
        ref={dialog}
        aria-labelledby={id}
        onClose={() => onOpenChange(false)}
        className="m-auto w-[calc(100%-2rem)] max-w-lg rounded-xl bg-white p-5 text-sm wrap-anywhere text-ink shadow-xl backdrop:bg-ink/40"
      >
        {isOpen && (
          <>
            <h2 id={id} className="mb-3 text-base font-semibold">
              {title}
            </h2>
            {children}
          </>
        )}
      </dialog>
    </>
  );
}
