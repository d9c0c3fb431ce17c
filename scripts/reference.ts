// Writes docs/metrics.md from the definitions: npm run reference
import { writeFileSync } from 'node:fs';
import { referenceMarkdown } from '../lib/i18n/reference-markdown';

writeFileSync('docs/metrics.md', referenceMarkdown());
