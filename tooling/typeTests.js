// Compiles every *.test-d.ts with the pinned TypeScript and with the oldest one that the package supports, side by side.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread, Worker, workerData } from "node:worker_threads";

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL("..", import.meta.url));

function compileTests({ compiler, filter }) {
  const ts = require(compiler);
  const { config } = ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { ...config, include: ["packages/**/*.test-d.ts", "packages/**/*.test-d.tsx"] },
    ts.sys,
    root,
  );
  const tests = fileNames.filter((name) => name.includes(filter));
  const program = ts.createProgram(tests, options);
  const problems = tests
    .map((name) => program.getSourceFile(name))
    .map((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  const failed = problems.filter((found) => found.length > 0).length;

  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => "\n" };
  process.stdout.write(ts.formatDiagnostics(problems.flat(), host));
  console.log(`Type tests on TypeScript ${ts.version}\n${tests.length - failed} passed, ${failed} failed`);
  if (failed > 0 || tests.length === 0) process.exitCode = 1;
}

if (isMainThread) {
  for (const compiler of ["typescript", "typescript-oldest"]) {
    // A worker has four times the stack of `tsc`, which would hide an overflow that users meet.
    const options = { workerData: { compiler, filter: process.argv[2] ?? "" }, resourceLimits: { stackSizeMb: 1 } };
    new Worker(new URL(import.meta.url), options).on("exit", (code) => (process.exitCode ||= code));
  }
} else compileTests(workerData);
