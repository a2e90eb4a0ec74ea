// Runs in the browser. `urlconf links` has written links.ts from the table.
import { blogTag } from './links';

const [form] = document.forms;
const link = document.getElementById('result') as HTMLAnchorElement;

function update(): void {
  const { tag, page } = Object.fromEntries(new FormData(form)) as Record<string, string>;
  try {
    link.href = link.textContent = blogTag({ tag }, { query: { page: page === '' ? null : Number(page) } });
  } catch {
    link.textContent = 'No route takes these values.';
    link.removeAttribute('href');
  }
}

form.addEventListener('input', update);
update();
