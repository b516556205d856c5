import { expect, test } from 'vitest';
import { levels } from '../../web/diagram/detail.ts';
import { label, write } from '../../web/diagram/figure.ts';
import { draw, views } from '../../web/diagram/index.ts';
import { tikzOf } from '../../web/diagram/tikz/index.ts';
import { escapeTex } from '../../web/diagram/tikz/text.ts';
import { examples, play } from '../gallery/examples.ts';
import { snapshotOf } from '../support/engine.ts';

const { raw } = String;
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function expectWellFormed(tex: string) {
  expect(tex).toMatch(/^[ -~\n]*$/);
  const code = tex.replace(/^ *%.*/gm, '').replace(/\\[^a-z]/gi, '');
  for (const line of code.split('\n').filter((it) => /^ *\\(node|path)/.test(it))) {
    expect(count(line, /\{/g), line).toBe(count(line, /\}/g));
    expect(line.replace(/\$[^$]*\$/g, '')).toMatch(/^[^%#&_^$]*;$/);
  }
  for (const [, colour] of code.matchAll(/\b(?:draw|fill|text)=(\w+)/g))
    expect(tex).toContain(raw`\definecolor{${colour}}`);
}

test.each([
  ['#t $1 50% a&b a_b {}', raw`\#t \$1 50\% a\&b a\_b \{\}`],
  [
    raw`#\a ^^M ~`,
    raw`\#\textbackslash{}a \textasciicircum{}\textasciicircum{}M \textasciitilde{}`,
  ],
  ['!`', raw`!\textasciigrave{}`],
  [' a   b ', '~a ~~b~'],
  ['λ (x)', raw`\narrow{$\lambda$} (x)`],
  ['é e\u0301 í ß', raw`\'{e} \'{e} \'{\i} {\ss}`],
  ['中Ж😀', raw`\codepoint{2}{4E}{2D}\codepoint{1}{04}{16}\codepoint{2}{1F}{600}`],
])('%s is escaped', (text, tex) => expect(escapeTex(text)).toBe(tex));

test("a program's text cannot become a command, in a label or in a comment", async () => {
  const name = raw`|a\nb\\input{x}}%λ|`;
  const program = `(define (${name} x) (lambda () x)) (define f (${name} "}$\\\\end{document}"))`;
  const snapshot = await snapshotOf('scheme', program);
  for (const detail of levels) {
    const tex = tikzOf(draw(snapshot, { view: 'objects', detail }).figure, 'light');
    expectWellFormed(tex);
    const code = tex.slice(tex.indexOf(raw`\begin{tikzpicture}`)).replace(/^ *%.*/gm, '');
    expect(code).toContain(raw`\textbackslash{}input\{x\}`);
    expect(code).not.toMatch(/\\input|\\end\{document/);
  }
});

test.each(examples.filter(({ name }) => /diamond|queue|interfaces/.test(name)))(
  '$name has the text, boxes and arrows of its SVG in every view and level',
  async (example) => {
    const { session } = await play(example);
    const { snapshot } = await session.step({ to: 'end' });
    await session.dispose();
    for (const view of views) {
      for (const detail of levels) {
        const { figure, svg } = draw(snapshot, { view, detail });
        const tex = tikzOf(figure, 'print');
        expectWellFormed(tex);
        expect(count(tex, /\\node/g)).toBe(count(svg, /<text/g));
        expect(count(tex, /\\begin\{scope\}/g)).toBe(figure.boxes.length);
        expect(count(tex, /\\path\[arrow/g)).toBe(figure.arrows.length);
      }
    }
  },
);

test('a picture that is too long for TeX is made smaller', () => {
  const backdrop = [0, 60_000].map((y) => write(label('x', 1), 0, y));
  const tex = tikzOf({ title: 'Long', boxes: [], arrows: [], backdrop, text: '' }, 'light');
  const numbers = [...tex.matchAll(/,([\d.]+)(?:\)|pt)/g)].map(([, digits]) => Number(digits));
  expect(Math.max(...numbers)).toBe(12_000);
  expect(tex).toContain('scale=0.2');
});
