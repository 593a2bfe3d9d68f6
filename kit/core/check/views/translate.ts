// Writes a template's bindings as TypeScript. Each is a function of its own, so that the compiler
// takes linear time over a large view, and the order of declarations does not matter.
import { any, isIdentifier } from './code.ts';
import type { Code } from './code.ts';
import { ExpressionWriter } from './expression-writer.ts';
import type { Surroundings } from './expression-writer.ts';
import type { Binding, Origin, Template } from './scope.ts';

const quote = JSON.stringify;

/** Each may take its type from another, and the compiler follows such a chain by recursion. */
const mostLets = 100;

export function translateTemplate(around: Surroundings, template: Template): void {
  const { code } = around;
  const writer = new ExpressionWriter(around, template);
  function writeBinding(binding: Binding): void {
    code.write(`function ${writer.functionOf(binding)}() {\n`);
    const value = writer.value(binding.expression, { binding, scope: binding.scope });
    checkUse(around, writer, binding, value);
    code.write(`return ${value};\n}\n`);
  }
  for (const binding of template.bindings)
    if (binding.isSource) writeBinding(binding);
    else code.ifChecked(() => writeBinding(binding));
  for (const { source, member, ...span } of template.links) code.linkTo(source, member, span);
  let lets = 0;
  for (const local of template.locals) {
    code.write(`function ${writer.functionOf(local)}() {\n`);
    const isPastLimit = local.origin.kind === 'value' && ++lets > mostLets;
    const value = isPastLimit ? any : valueOf(code, writer, local.origin);
    // The view-model may declare it as something wider or narrower.
    const declared =
      local.isMember &&
      writer.model !== any &&
      `$.peek(${writer.model}, ${quote(local.name)}, ${value})`;
    if (declared) code.link(writer.model, local);
    code.write('return { ');
    if (isIdentifier(local.name)) code.copy(local);
    else code.write(quote(local.name));
    code.write(`: ${declared ? `$.either(${value}, ${declared})` : value} };\n}\n`);
  }
}

function valueOf(code: Code, writer: ExpressionWriter, origin: Origin): string {
  if ('code' in origin) return origin.code;
  if (origin.kind === 'instance') return code.instanceOf([origin.source]);
  if (origin.kind === 'element')
    return origin.element.isForeign ? any : `$.element(${quote(origin.element.name)})`;
  const result = `${writer.functionOf(origin.binding)}()`;
  const whole = origin.kind === 'value' ? result : `$.${origin.kind}(${result})`;
  return origin.key === undefined ? whole : `$.peek(${whole}, ${quote(origin.key)}, ${any})`;
}

function checkUse(
  { app, code }: Surroundings,
  writer: ExpressionWriter,
  { expression, target, isRepeated, start, end }: Binding,
  value: string,
): void {
  if (value === any) return;
  if (isRepeated && !app.resources.hasOwnRepeats()) {
    code.check(
      `$.repeatable(${value}).value = ${value}!`,
      { start, end },
      { kind: 'type', lead: 'This cannot be repeated.' },
    );
    code.write(';\n');
  }
  const owner = target ? code.instanceOf([target.source]) : any;
  if (target && owner !== any)
    writer.fit(
      `$.peek(${owner}, ${quote(target.bindable.property)}, ${any})`,
      value,
      { ...expression, start, end },
      `This does not fit ${target.label}.`,
    );
}
