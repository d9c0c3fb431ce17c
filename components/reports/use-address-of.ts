import { useEffect } from 'react';
import type { QueryChoice } from '@/lib/display/query-choice';
import { CARRIED } from '../shell/company-tabs';

/** The trace panel reads its period and scope from the address, so that must follow the preview. */
export function useAddressOf(choices: QueryChoice[]): void {
  useEffect(() => {
    const query = new URLSearchParams(location.search);
    for (const name of CARRIED) {
      const value = choices.find((choice) => choice.name === name)?.value;
      if (value) query.set(name, value);
      else query.delete(name);
    }
    if (`?${query}` !== location.search) history.replaceState(null, '', `?${query}${location.hash}`);
  }, [choices]);
}
