// The entry of the parser process.
import { importFiles } from '../../../import';
import { surveyFile } from '../../../import/bulk/survey';
import { readExcerpt } from '../../../import/excerpt';
import { serveParent } from '../../child/serve-parent';
import type { ParserReply, ParserRequest } from './messages';

serveParent(async (request: ParserRequest): Promise<ParserReply> => {
  if ('survey' in request) return { found: await surveyFile(request) };
  return 'around' in request
    ? { excerpt: await readExcerpt(request.file, request.around) }
    : { result: await importFiles([...request.files], request.options) };
});
