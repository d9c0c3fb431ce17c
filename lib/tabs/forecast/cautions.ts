import { noteInWords } from '../../i18n/forecast';
import type { Projection } from './projection';

/** What a reader should know before leaning on the figures. */
export const cautionsOn = ({ forecast, view }: Projection): string[] =>
  forecast.notes.map((note) => noteInWords(note, view.locale));
