// The page of notes plays the course system, on another origin than the frame's.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { encodeLink, type SharedState } from '../../web/share/link.ts';
import { root } from '../support/paths.ts';
import { button, code, editor, useNotes } from './embedding.ts';

interface Message {
  subject: string;
  message_id: string;
  score?: number;
  state?: unknown;
}

const { hosts, visit } = useNotes();

const starter = '(define (double x) x)';
const half = '(define (double x) (* x x))';
const right = '(define (double x) (* 2 x))';
const checks = '(check "of two" (double 2) 4) (check "of three" (double 3) 6)';
const workOf = (text: string) => ({ version: 1, files: [{ name: 'main', text }], checked: text });

const recorder = `<script>heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>`;
const manual = readFileSync(join(root, 'docs/collecting.md'), 'utf8');
const course = /<script>[^`]*<\/script>/.exec(manual)![0];

/** The frame keeps nothing itself, so what comes back has come from the course. */
async function open(head = '', state: Partial<SharedState> = { exercise: { checks } }) {
  const base = `${hosts.consbox.url}embed.html?keep-edits=false`;
  const link = await encodeLink({ files: [{ name: 'main', text: starter }], ...state }, base);
  const frames = `<iframe title="Exercise" width="780" height="700" src="${link}"></iframe>
    <iframe title="Another" name="another" srcdoc="<p>Another"></iframe>`;
  const { page, errors } = await visit(frames, { head: recorder + head });
  const frame = page.frameLocator('[title=Exercise]');
  return { page, errors, frame, box: frame.locator('cons-box') };
}

const heard = async (page: Page, subject: string) =>
  (await page.evaluate<Message[]>('heard')).filter((it) => it.subject.endsWith(subject));
const reports = (page: Page) => heard(page, 'reportScoreAndState');
const latest = (page: Page) => async () => (await reports(page)).at(-1);

async function responseTo(page: Page, state: unknown) {
  await expect.poll(() => heard(page, 'getState')).toHaveLength(1);
  const [{ message_id }] = (await heard(page, 'getState')) as [Message];
  return { subject: 'SPLICE.getState.response', message_id, state };
}

const post = (page: Page, message: unknown) =>
  page.evaluate((it) => frames[0]!.postMessage(it, '*'), message);

test('score and work are reported, and come back after a reload', async () => {
  const { page, box, errors } = await open(course);
  await expect.poll(() => heard(page, 'getState')).toHaveLength(1);
  await editor(box).fill(half);
  await expect.poll(latest(page)).toMatchObject({ score: 0, state: { files: [{ text: half }] } });
  await button(box, 'Check').click();
  await expect.poll(latest(page)).toMatchObject({ score: 0.5, state: workOf(half) });
  await expect.poll(() => heard(page, 'frameResize')).not.toEqual([]);
  const ids = (await heard(page, '')).map(({ message_id }) => message_id);
  expect(new Set(ids).size).toBe(ids.length);

  await page.reload();
  await expect.poll(() => code(box)).toBe(half);
  await box.getByText('of three').first().waitFor();
  expect(await reports(page)).toEqual([]);
  await editor(box).fill(right);
  await button(box, 'Check').click();
  await expect.poll(latest(page)).toMatchObject({ score: 1 });
  expect(errors).toEqual([]);
});

test("only the parent's answer to this question is believed, and not its score", async () => {
  const { page, box } = await open();
  const forged = await responseTo(page, workOf(right));
  await page.frame('another')!.evaluate((it) => parent.frames[0]!.postMessage(it, '*'), forged);
  for (const stray of [null, 'text', { ...forged, message_id: 'other' }]) await post(page, stray);
  const state = { ...workOf(half), score: 1, checks: '(check "easy" 1 1)' };
  await post(page, { ...forged, state: JSON.stringify(state) });
  await expect.poll(() => code(box)).toBe(half);
  await box.getByText('of three').first().waitFor();
  await editor(box).fill(`${half} ; again`);
  await expect.poll(latest(page)).toMatchObject({ score: 0.5 });
});

test('a state of the wrong shape changes nothing, and the student is told', async () => {
  const { page, frame, box, errors } = await open();
  await post(page, await responseTo(page, { version: 1, files: [{ name: 'main', text: {} }] }));
  await frame.getByRole('alert').getByText('could not be read').waitFor();
  expect([await code(box), errors]).toEqual([starter, []]);
});

test('it works without an answer, and a late one does not replace newer work', async () => {
  const { page, box } = await open();
  const late = await responseTo(page, workOf(half));
  await editor(box).fill(right);
  await expect.poll(latest(page)).toMatchObject({ score: 0 });
  await post(page, late);
  await button(box, 'Check').click();
  await expect.poll(latest(page)).toMatchObject({ score: 1, state: workOf(right) });
});

test('an example that is no exercise only asks for room', async () => {
  const { page, box } = await open('', {});
  await editor(box).fill(right);
  await expect.poll(() => heard(page, 'frameResize')).not.toEqual([]);
  expect(await heard(page, 'State')).toEqual([]);
});
