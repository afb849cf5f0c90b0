/** The text of one generated function, and the values that it refers to. */
export class Program {
  private readonly lines: string[] = [];
  private readonly values = new Map<unknown, string>();
  private variables = 0;

  /** A name by which the code reaches `value`. Patterns and functions from a definition only ever get in this way. */
  refer(value: unknown): string {
    if (!this.values.has(value)) this.values.set(value, `k${this.values.size}`);
    return this.values.get(value)!;
  }

  /** A key or a primitive constant as code. JSON's quoting is JavaScript's, so text stays text. */
  literal(value: unknown): string {
    return JSON.stringify(value);
  }

  /** Declares a variable, and gives its name. */
  declare(initial = "undefined"): string {
    const name = `v${this.variables++}`;
    this.add(`let ${name} = ${initial};`);
    return name;
  }

  add(line: string): void {
    this.lines.push(line);
  }

  /** Throws `EvalError` where code generation is forbidden. */
  build<Built>(parameters: string): Built {
    const constants = Array.from(this.values.values(), (name, index) => `const ${name} = values[${index}];`);
    const source = `"use strict";\n${constants.join("\n")}\nreturn function (${parameters}) {\n${this.lines.join("\n")}\n};`;
    return new Function("values", source)([...this.values.keys()]) as Built;
  }
}

let isForbidden = false;

/** What `generate` gives. Where code generation is forbidden, that is nothing, and it is not asked again. */
export function ifAllowed<Built>(generate: () => Built): Built | undefined {
  if (isForbidden) return undefined;
  try {
    return generate();
  } catch (error) {
    // A syntax error would be a fault of the generator, which no fallback should hide.
    if (error instanceof SyntaxError) throw error;
    isForbidden = error instanceof EvalError;
    return undefined;
  }
}
