// Compares the public API with api-baseline.txt. With --write, adds what is new to it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { VIOLATION_CODES } from '../containers/violation-codes.js';
import { ADVICE_CODES, GROWTH_CODE } from '../debug/reports/costs.js';
import { COMMANDS, FLAGS } from '../src/cli/command-line.js';
import { FORMATS } from '../src/cli/formats/index.js';
import { WARNINGS } from '../src/cli/warnings.js';
import { VARIABLES } from '../src/host/environment/read-environment.js';
import { PACKAGE_KEYS } from '../src/host/project/package-settings.js';
import { widened, withCodesNamed } from './api-widenings.js';

const BASELINE = 'api-baseline.txt';
const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const subpaths = Object.keys(manifest.exports);
// The main and debug entries are declared by the release entry's types. The runtime is no public API.
const entries = subpaths
  .map((subpath) => `src/entries/${subpath.slice(2)}.ts`)
  .filter(
    (file) =>
      !['src/entries/debug.ts', 'src/entries/runtime.ts'].includes(file) && existsSync(file),
  );

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const program = ts.createProgram(
  entries,
  ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
);
const checker = program.getTypeChecker();

function isPublic({ name, declarations = [] }: ts.Symbol): boolean {
  return (
    !/^[$#]/.test(name) &&
    declarations.some(
      (declaration) =>
        !declaration.getSourceFile().fileName.includes('node_modules') &&
        !(
          ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
        ) &&
        !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal'),
    )
  );
}

function describeMember(owner: string, member: ts.Symbol): string {
  const { flags, declarations = [] } = member;
  const isReadonly =
    (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor ||
    declarations.some(
      (declaration) => ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly,
    );
  const name = checker.symbolToString(member) + (flags & ts.SymbolFlags.Optional ? '?' : '');
  const type = checker.typeToString(checker.getTypeOfSymbol(member), undefined, FORMAT);
  return `${owner}.${name}: ${isReadonly ? 'readonly ' : ''}${type}`;
}

function describeSymbol(name: string, symbol: ts.Symbol): string[] {
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    return [
      `type ${name} = ${checker.typeToString(declared, undefined, FORMAT | ts.TypeFormatFlags.InTypeAlias)}`,
    ];
  }
  const value = checker.getTypeOfSymbol(symbol);
  const signatures = [...value.getConstructSignatures(), ...value.getCallSignatures()];
  const keyword = symbol.flags & ts.SymbolFlags.Class ? 'new' : 'function';
  const members =
    symbol.flags & ts.SymbolFlags.Type ? declared.getProperties().filter(isPublic) : [];
  return [
    ...(signatures.length === 0 ? [`declare ${name}`] : []),
    ...signatures.map(
      (signature) => `${keyword} ${name}${checker.signatureToString(signature, undefined, FORMAT)}`,
    ),
    ...members.map((member) => describeMember(name, member)).sort(),
  ];
}

function interfacesAdded(node: ts.Node): ts.InterfaceDeclaration[] {
  if (!ts.isModuleDeclaration(node)) return [];
  const { statements } = node.body as ts.ModuleBlock;
  return [...statements.filter(ts.isInterfaceDeclaration), ...statements.flatMap(interfacesAdded)];
}

function describeEntry(file: string): string[] {
  const source = program.getSourceFile(file)!;
  const module = checker.getSymbolAtLocation(source);
  const exported = module ? checker.getExportsOfModule(module) : [];
  // The matchers are not exports: they are added to Vitest's own declarations.
  const additions = source.statements
    .flatMap(interfacesAdded)
    .flatMap(({ name, members }) => members.map((member) => `${name.text}.${member.getText()}`));
  const label = file.slice('src/entries/'.length, -'.ts'.length);
  return exported
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((symbol) =>
      describeSymbol(
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ),
    )
    .concat(additions)
    .map((line) => `${label}: ${line}`);
}

const current = [
  ...subpaths.map((subpath) => `entry ${subpath}`),
  ...Object.keys(manifest.bin).flatMap((name) => COMMANDS.map((verb) => `command ${name} ${verb}`)),
  ...Object.entries(FLAGS).map(([name, flag]) => `flag --${name} ${JSON.stringify(flag)}`),
  ...Object.keys(WARNINGS).map((code) => `warning ${code}`),
  ...VARIABLES.map((name) => `variable SAFE_CONTAINERS_${name}`),
  ...Object.keys(FORMATS).map((name) => `format ${name}`),
  ...PACKAGE_KEYS.map((key) => `package.json safeContainers.${key}`),
  ...[...ADVICE_CODES, GROWTH_CODE].map((code) => `advice ${code}`),
  ...VIOLATION_CODES.map((code) => `code ${code}`),
  ...entries.flatMap(describeEntry).map(withCodesNamed),
];

const readBaseline = (): string[] => readFileSync(BASELINE, 'utf8').trimEnd().split(/\r?\n/);
const added = (): string[] => {
  const known = new Set(readBaseline().flatMap((line) => [line, withCodesNamed(line)]));
  return current.filter((line) => !known.has(line));
};

if (process.argv.includes('--write'))
  writeFileSync(BASELINE, `${[...readBaseline(), ...added()].join('\n')}\n`);

const differences = [
  ...readBaseline()
    .filter((line) => !current.includes(line) && !current.includes(widened(line)))
    .map((line) => `- ${line}`),
  ...added().map((line) => `+ ${line}`),
];
if (differences.length > 0) {
  console.error(`${differences.join('\n')}

The public API differs from ${BASELINE}. A line marked - may break users' programs: keep it,
or show in scripts/api-widenings.ts what took its place. Announce a line marked + with: npm run api -- --write`);
  process.exitCode = 1;
}
