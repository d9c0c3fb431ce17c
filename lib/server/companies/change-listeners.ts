type Listener = (companyId: string) => void;

/** Next loads this module once for each of its bundles. */
const shared = globalThis as { candoiChangeListeners?: Set<Listener> };
const listeners = (shared.candoiChangeListeners ??= new Set());

/** Hears only of this process's changes, so it can hasten work but is no proof that nothing changed. */
export const onCompanyChange = (listener: Listener): void => void listeners.add(listener);

export const announceChange = (companyId: string): void =>
  listeners.forEach((listener) => listener(companyId));
