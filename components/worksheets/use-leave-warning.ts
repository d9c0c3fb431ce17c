import { useEffect } from 'react';

/** While there is a `question`, asks it before a link, a reload or closing the tab takes the page away. */
export function useLeaveWarning(question: string | null): void {
  useEffect(() => {
    if (!question) return;
    const beforeUnload = (event: BeforeUnloadEvent) => event.preventDefault();
    function beforeLink(event: MouseEvent) {
      const link = event.target instanceof Element && event.target.closest<HTMLAnchorElement>('a[href]');
      if (!link || link.target || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const stays = link.pathname === location.pathname && link.search === location.search;
      if (stays || window.confirm(question!)) return;
      event.preventDefault();
      event.stopPropagation();
    }
    addEventListener('beforeunload', beforeUnload);
    addEventListener('click', beforeLink, true);
    return () => {
      removeEventListener('beforeunload', beforeUnload);
      removeEventListener('click', beforeLink, true);
    };
  }, [question]);
}
