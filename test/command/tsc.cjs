// What `tsc` with these arguments would print and write. Most of its time goes to parsing the same libraries, so those
// are kept from one call to the next.
const path = require('node:path');

const libraries = new Map();

function tsc(cwd, ...args) {
  // Most test files that have a project never compile it.
  const ts = require('typescript');
  const { options, fileNames, errors } = ts.parseCommandLine(args);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => cwd;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, how) => {
    if (!file.includes('/node_modules/.pnpm/')) return getSourceFile(file, how);
    const key = `${file} ${how.languageVersion} ${how.impliedNodeFormat}`;
    if (!libraries.has(key)) libraries.set(key, getSourceFile(file, how));
    return libraries.get(key);
  };
  const rootNames = fileNames.map((file) => path.resolve(cwd, file));
  const program = ts.createProgram({ rootNames, options, host });
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics], host);
}

module.exports = { tsc };
