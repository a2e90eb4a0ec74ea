export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --band: #fdf6e3; --text: #1f2328; --faint: #636c76; --line: #e4e6e9;
  --good: #116329; --good-back: #dcf5e3; --bad: #a40e26; --bad-back: #ffebe9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171c; --band: #262217; --text: #e6edf3; --faint: #9aa4af; --line: #2c323a;
    --good: #7ee2a0; --good-back: #14301e; --bad: #ffa198; --bad-back: #3a1a1c; }
}
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
header, main { padding: 1.5rem max(1rem, calc(50% - 32rem)); }
header { background: var(--band); border-bottom: 1px solid var(--line); }
main { padding-top: 0; }
h1 { margin: 0 0 .5rem; font-size: 1.7rem; }
h1 span { color: var(--faint); font-weight: 400; }
h2 { margin: 1.75rem 0 .25rem; font-size: 1.05rem; }
p { margin: .4rem 0; max-height: 9em; overflow: auto; }
code, .request { font: .9rem/1.6 ui-monospace, Menlo, Consolas, monospace; }
.note { margin-top: .9rem; color: var(--faint); font-size: .85rem; }
.note code { font-size: .8rem; }
blockquote { margin: .6rem 0; padding: .5rem .9rem; border-left: 3px solid var(--bad); background: var(--page); white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th { position: sticky; top: 0; background: var(--page); color: var(--faint); font-size: .8rem; text-align: left; }
th, td { padding: .3rem .5rem; border-bottom: 1px solid var(--line); vertical-align: baseline; }
th:first-child { width: 2.2rem; }
th:nth-child(3), th:nth-child(4) { width: 21%; }
tr > :first-child { text-align: right; font-variant-numeric: tabular-nums; }
td:first-child, td:last-child { color: var(--faint); font-size: .85rem; scroll-margin-top: 6rem; }
td a { color: inherit; }
td code { margin-right: .2rem; padding: .05rem .25rem; border-radius: 3px; }
td code:empty::before { content: "(empty)"; font-style: italic; }
.passed { background: var(--good-back); color: var(--good); }
.unreached { color: var(--faint); }
#closest .refused, .passed ~ .refused { background: var(--bad-back); color: var(--bad); }
tr:has(:target), tbody tr:hover { background: var(--band); }
@media (max-width: 40rem) {
  thead { display: none; }
  table, tbody { display: block; }
  tr { display: grid; grid-template-columns: 2.8rem 1fr auto; padding: .3rem 0; border-bottom: 1px solid var(--line); }
  td { padding: 0 .25rem; border: 0; }
  td:first-child { grid-row: span 2; }
  td:nth-child(2) { grid-column: span 2; }
}
`;
