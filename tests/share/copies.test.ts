// Older links count their steps by rules that have since changed.
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LocalSession } from '../../web/engine/session.ts';
import { decodeLink, encodeLink, type SharedState } from '../../web/share/link.ts';
import { engines } from '../support/engine.ts';

/** As released: step 5 of a program that starts with an explorin.scm which mentions STk's insides. */
const released =
  '#v1=dY7RisIwEEV_JdyndskKdq1IfkV96KbXGkynJUnRpfTfFwNbRNi3Yc5wzsy4OM8Ic5whTU8Y8DH6ITjZRNtDI_GRYFC0vDihKpxE11KNpSomsUMey5OsPN2dpZJSFR-qUvLK6Lpr-rvYPQkWvXb75t-mZ4xZ-alEbbMyr-qsOGuESWCO76-vxrOGb6Sbmu4Z-ma40fMHGjFxhKk1Au0QWicdzIxItjDbRcNeaW8wu2pfV_tD_XVYfgE';

async function open(link: string) {
  const state = (await decodeLink(link))!;
  const session = new LocalSession(engines);
  const { recording } = await session.run(state, { recording: state.recording });
  const { snapshot } = await session.step({ to: state.step! });
  await session.dispose();
  const shared: SharedState = { ...state, recording };
  return { shared, sentence: snapshot.trace?.step?.sentence };
}

test('a released link shows the step that it showed, and so does one made from it', async () => {
  const { shared, sentence } = await open(released);
  expect(sentence).toBe('Returns 8 from twice.');
  expect((await open(await encodeLink(shared, ''))).sentence).toBe(sentence);
});

test('a new link to the same program counts its steps without the copy', async () => {
  const { shared } = await open(released);
  const { sentence } = await open(await encodeLink({ ...shared, recording: {}, step: 4 }, ''));
  expect(sentence).toBe('Returns 4 from less.');
});

test('files for #lang sicp share a top level in an older link, and not in a new one', async () => {
  const files = [
    { name: 'main', text: '#lang sicp\n(#%require "a" "b") (size -2)' },
    { name: 'a', text: '#lang sicp\n(define (abs n) 7)' },
    { name: 'b', text: '#lang sicp\n(#%provide size) (define (size n) (abs n))' },
  ];
  const older = `#v1=${deflateRawSync(JSON.stringify({ files, step: 4 })).toString('base64url')}`;
  expect((await open(older)).sentence).toBe('Calls abs with n = -2.');
  expect((await open(await encodeLink({ files, step: 4 }, ''))).sentence).toBe('(abs n) gives 2.');
});
