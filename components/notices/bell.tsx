'use client';

import { Bell as BellIcon } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState } from 'react';

const MOST_SHOWN = 99;

/** A new object whenever the server renders it, even with the same count. */
interface Rendered {
  unread: number;
}

/** The layout is not rendered again on the way from page to page, so the bell asks for itself. */
function useUnread(rendered: Rendered): number {
  const [asked, setAsked] = useState<{ after: Rendered; count: number } | null>(null);
  const path = usePathname();
  const askedAt = useRef(path);

  useEffect(() => {
    let isWanted = true;
    async function ask() {
      if (document.hidden) return;
      const count = await fetch('/notices/unread')
        .then((reply) => (reply.ok ? reply.json() : null))
        .catch(() => null);
      if (isWanted && typeof count === 'number') setAsked({ after: rendered, count });
    }
    if (askedAt.current !== path) void ask();
    askedAt.current = path;
    document.addEventListener('visibilitychange', ask);
    return () => {
      isWanted = false;
      document.removeEventListener('visibilitychange', ask);
    };
  }, [path, rendered]);

  return asked?.after === rendered ? asked.count : rendered.unread;
}

export function Bell({ rendered }: { rendered: Rendered }) {
  const t = useTranslations('loanForm');
  const count = useUnread(rendered);
  return (
    <Link
      href="/notices"
      prefetch={false}
      aria-label={t('bell', { count })}
      className="relative grid size-10 shrink-0 place-items-center rounded-lg text-muted hover:bg-wash"
    >
      <BellIcon className="size-5" />
      {count > 0 && (
        <span className="absolute top-0.5 right-0 min-w-4.5 rounded-full bg-bad px-1 text-center text-[11px] leading-4.5 font-semibold text-white">
          {count > MOST_SHOWN ? `${MOST_SHOWN}+` : count}
        </span>
      )}
    </Link>
  );
}
