// The script of embed.html, which shows the link in its fragment as one example.
import './frame.css';

const box = document.createElement('cons-box');
const query = new URLSearchParams(location.search);
for (const name of ['readonly', 'diagram-only', 'autorun', 'theme']) {
  const value = query.get(name);
  if (value !== null) box.setAttribute(name, value);
}
box.setAttribute('link', location.href);
document.querySelector('main')?.append(box);
addEventListener('hashchange', () => location.reload());
