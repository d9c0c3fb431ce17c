import type { Verdict } from '../core/analysis/variance';
import type { CurveChartModel, SeriesChartModel, WaterfallModel } from '../display/chart-model';
import type { TableModel } from '../display/table-model';
import type { Locale } from '../i18n/locales';

// Published reports are stored in this shape, so it may only gain optional parts.

/** A heat map is a table whose cells have shades. */
export type DrawnChart = SeriesChartModel | WaterfallModel | CurveChartModel;

export interface Tile {
  label: string;
  figure: string;
  unit: string | null;
  comparisons: { label: string; text: string; verdict?: Verdict }[];
}

export type Block =
  /** One level below its section's title. */
  | { kind: 'heading'; text: string }
  /** A note is small print, and a warning stands out. */
  | { kind: 'paragraph'; text: string; style?: 'note' | 'warning' }
  /** `label` says the tone in a word, so that colour is never alone. */
  | { kind: 'list'; items: { text: string; label?: string; tone?: 'good' | 'watch' | 'bad' | 'info' }[] }
  | { kind: 'tiles'; tiles: Tile[] }
  /** Titled by its caption. No cell has a `trend`. A table of words has its cells aligned left, and they wrap. */
  | { kind: 'table'; table: TableModel; unit: string | null; isWords?: boolean }
  /** One across the page, or two side by side. */
  | { kind: 'charts'; charts: DrawnChart[] };

export interface Section {
  /** A `SectionId`, `forecast`, `worksheet-1` and so on, or `sources`, which always comes last. */
  id: string;
  title: string;
  /** The opening paragraphs, which the author may have rewritten. */
  commentary: string[];
  blocks: Block[];
  /** In a file, it begins a new page. */
  startsPage?: boolean;
}

export interface Issuer {
  name: string;
  /** A `data:` address of a PNG or JPEG, with its size in pixels. */
  logo: { dataUrl: string; width: number; height: number } | null;
}

/** A report's whole content, as plain JSON and plain text. The page, PDF, Word and Excel are all drawn from it. */
export interface ReportDocument {
  version: 1;
  locale: Locale;
  /** A brief one has a masthead in place of the cover and contents, and ends with its sources in small print. */
  layout: 'full' | 'brief';
  title: string;
  company: string;
  period: string;
  /** For the cover: the scope, the unit, the author, the date. */
  details: { label: string; value: string }[];
  issuer: Issuer | null;
  author: string | null;
  /** ISO 8601. */
  createdAt: string;
  sections: Section[];
  /** Stands at the head of every page, so that no loose sheet can pass for what it is not. */
  stamp?: { text: string; isDraft: boolean };
}
