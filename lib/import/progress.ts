import type { ReadSection, SettledUnit } from './amounts/unit';
import type { NumberFormat } from './amounts/figure';
import type { Section } from './lines';
import type { WorkingStatement } from './statements/entry';
import type { Table } from './tables';
import type { ColumnReading } from './tables/columns';

/** One statement's section of a table, with what each stage has made of it so far. */
export interface SectionProgress {
  section: Section;
  columns?: ColumnReading[];
  /** Absent for a section that gave no figures. */
  read?: ReadSection;
  statements?: WorkingStatement[];
}

export interface FileProgress {
  name: string;
  tables: Table[];
  sections: SectionProgress[];
  numberFormat?: NumberFormat | null;
  unit?: SettledUnit;
}

/** The stages fill this in as they go, so that a review can show how far a refused reading got. */
export interface Progress {
  files: FileProgress[];
  /** The statement that a column became part of, once halves and copies were merged. */
  merged: Map<WorkingStatement, WorkingStatement>;
}
