// Writes the references of metrics and of methods from their definitions: npm run reference
import { writeFileSync } from 'node:fs';
import { referenceMarkdown } from '../lib/i18n/reference-markdown';
import { methodsMarkdown } from '../lib/worksheets/manual';

writeFileSync('docs/metrics.md', referenceMarkdown());
writeFileSync('docs/methods.md', await methodsMarkdown());
