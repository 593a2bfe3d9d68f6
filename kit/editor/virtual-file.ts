// A translation, in the terms of typescript/schemas/contentmapper.schema.json.
import type { Translation } from '../core/check/views/translation.ts';
import type { Span } from '../core/read/nodes.ts';

type Mapping = [
  virtualStart: number,
  virtualLength: number,
  originalStart: number,
  originalLength: number,
  kind: number,
  features: number,
];
type Directive = [
  originalStart: number,
  originalLength: number,
  virtualStart: number,
  virtualEnd: number,
  policy: number,
  messageIndex?: number,
];

export interface VirtualFile {
  text: string;
  extension: '.ts';
  mappings: Mapping[];
  diagnosticDirectives: {
    unusedExpectDirectiveDiagnostics: { code: number; messageText: string }[];
    directives: Directive[];
  };
}

const kind = { verbatim: 0, atom: 1 };
const policy = { ignore: 0, expect: 1 };
const feature = {
  hover: 1,
  completion: 4,
  definition: 8,
  typeDefinition: 16,
  implementation: 32,
  references: 64,
  highlights: 128,
  rename: 256,
};
/** The others would format, outline or annotate the view as if it were the generated code. */
const featuresOfNames = Object.values(feature).reduce((all, each) => all | each);

/** A mapped file hides the ambient declaration of "*.html" from the scripts that import it. */
const ambientExports = "\nexport * from '*.html';\nexport { default } from '*.html';\n";

/** TypeScript refuses a whole file for a place that is past its end, or inside a character. */
function placeIn(source: string, { start, end }: Span): [start: number, length: number] {
  const splits = (offset: number): boolean => (source.codePointAt(offset - 1) ?? 0) > 0xffff;
  const from = Math.min(splits(start) ? start - 1 : start, source.length);
  const to = Math.min(splits(end) ? end + 1 : end, source.length);
  return [from, to - from];
}

export function virtualFileOf(
  { code, names, aliases, checks, findings }: Translation,
  source: string,
): VirtualFile {
  const atomWith =
    (features: number) =>
    ({ generated, original }: Translation['aliases'][number]): Mapping => [
      generated.start,
      generated.end - generated.start,
      ...placeIn(source, original),
      kind.atom,
      features,
    ];
  const mappings = [
    ...names.map(({ generated, original, length }): Mapping => [
      generated,
      length,
      original,
      length,
      kind.verbatim,
      featuresOfNames,
    ]),
    ...aliases.map(atomWith(feature.hover | feature.definition)),
    ...checks.map(atomWith(0)),
  ].sort(([a], [b]) => a - b);

  const script = code + ambientExports;
  const gapStarts = [0, ...checks.map(({ generated }) => generated.end)];
  const ignored = gapStarts
    .map((start, index) => [start, checks[index]?.generated.start ?? script.length])
    .filter(([start, end]) => start < end)
    .map(([start, end]): Directive => [0, 0, start, end, policy.ignore]);

  // A mapper's own diagnostic would stop the type check.
  // So each finding expects an error of a blank, and is the complaint that there is none.
  const expected = findings.map((finding, index): Directive => {
    const blank = script.length + index;
    return [...placeIn(source, finding), blank, blank + 1, policy.expect, index];
  });

  return {
    text: script + ' '.repeat(findings.length),
    extension: '.ts',
    mappings,
    diagnosticDirectives: {
      unusedExpectDirectiveDiagnostics: findings.map(({ cause }) => ({
        code: 1,
        messageText: cause,
      })),
      directives: [...ignored, ...expected],
    },
  };
}
