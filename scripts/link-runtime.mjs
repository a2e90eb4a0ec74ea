// Cuts the code that `urlconf links` copies into its declarations, each as TypeScript and as JavaScript. So the command
// needs no compiler, and the code is checked and linted like any other.
import fs from 'node:fs';
import ts from 'typescript';

const namesIn = (text) => [...new Set(text.match(/\$[a-z]\w*/gi))];

export function writeLinkRuntime(from, to) {
  const source = ts.createSourceFile(from, fs.readFileSync(from, 'utf8'), ts.ScriptTarget.Latest, true);
  const exported = source.statements.filter((statement) => statement.getText().startsWith('export '));
  const declarations = exported.map((statement) => {
    const text = statement
      .getFullText()
      .trim()
      .replace(/^export /m, '');
    const { outputText } = ts.transpileModule(text, {
      compilerOptions: { target: 'es2022', moduleDetection: 'legacy' },
    });
    const js = outputText.replace(/^"use strict";/, '').trim();
    const [name] = namesIn(statement.getText());
    const code = ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement) ? '' : js;
    return [name, { ts: text, js: code }];
  });
  fs.writeFileSync(to, JSON.stringify(Object.fromEntries(declarations)));
}
