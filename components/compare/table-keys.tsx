'use client';

import { useEffect } from 'react';
import { moveAmongFigures } from '../trace/table-keys';

/** On a company's page the trace panel does this. */
export function TableKeys() {
  useEffect(() => {
    document.addEventListener('keydown', moveAmongFigures);
    return () => document.removeEventListener('keydown', moveAmongFigures);
  }, []);
  return null;
}
