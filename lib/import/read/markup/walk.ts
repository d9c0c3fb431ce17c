import { Parser } from 'htmlparser2';
import { MAX_NESTING } from '../../limits';
import { refuse } from '../../refusal';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Visitor {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

function depthCounter(file: string): (change: 1 | -1) => void {
  let depth = 0;
  return (change) => {
    depth += change;
    if (depth > MAX_NESTING) refuse('nestedTooDeep', { place: { file }, values: { limit: MAX_NESTING } });
  };
}

/** Visits XML by local names, building no tree. No entity is expanded but the standard ones, and nothing is fetched. */
export function walkXml(file: string, xml: string, visitor: Visitor): void {
  const nest = depthCounter(file);
  const parser: Parser = new Parser(
    {
      onprocessinginstruction(name) {
        if (name.startsWith('!')) refuse('doctype', { place: { file } });
      },
      onopentag(name, attributes) {
        nest(1);
        for (const key in attributes) if (key.includes(':')) attributes[localName(key)] = attributes[key]!;
        visitor.open(localName(name), attributes);
      },
      ontext: (text) => visitor.text(text),
      onclosetag(name, isImplied) {
        nest(-1);
        // The parser would close what a file cut short leaves open, and half a figure would pass for a whole one.
        const isSelfClosed =
          xml.startsWith('/>', parser.endIndex - 1) && xml.startsWith(`<${name}`, parser.startIndex);
        if (isImplied && !isSelfClosed) refuse('damagedFile', { place: { file } });
        visitor.close(localName(name));
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

/** Visits HTML as forgivingly as a browser. `atEnd` is called before the elements still open are closed. */
export function walkHtml(file: string, html: string, visitor: Visitor, atEnd: () => void): void {
  const nest = depthCounter(file);
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        nest(1);
        visitor.open(name, attributes);
      },
      ontext: (text) => visitor.text(text),
      onclosetag(name) {
        nest(-1);
        visitor.close(name);
      },
    },
    { recognizeSelfClosing: true },
  );
  parser.write(html);
  atEnd();
  parser.end();
}

/** A count given by an attribute, such as a span. */
export function countIn(attribute: string | undefined, otherwise: number): number {
  const count = Number.parseInt(attribute ?? '', 10);
  return count > 0 ? Math.min(count, 2 ** 21) : otherwise;
}
