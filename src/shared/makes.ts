// The parts of makes that the skeleton meets. makes ships no declarations.

export interface Choice {
  value?: string;
  title: string;
  hint?: string;
  if?: string;
}

export interface TextQuestion {
  message: string;
  default: string;
  validate(answer: string): string | undefined;
}

export interface Prompts {
  select(question: { message: string; choices: Choice[] }): Promise<string | undefined>;
  select(question: { message: string; choices: Choice[]; multiple: true }): Promise<string[]>;
  text(question: TextQuestion): Promise<string>;
}

export interface TemplateFile {
  base: string;
  path: string;
  readonly relative: string;
  contents: Buffer;
}

export interface BeforeContext {
  unattended: boolean;
  here: boolean;
  preselectedFeatures: string[];
  predefinedProperties: Record<string, unknown>;
  prompts: Prompts;
}
