/** A choice that lives in the address, so that any view can be linked. */
export interface QueryChoice {
  name: string;
  label: string;
  value: string;
  /** Those of one `group` stand under its heading, if there are several groups. */
  options: { value: string; label: string; group?: string }[];
  /** Other parameters to write with it. Null removes one. */
  alongWith?: Record<string, string | null>;
}
