// What a student steps through: a form of the checks, with each check cut down to what it evaluates.
import { namedTests, rackunitNames, teachingNames, type Check, type Checks } from './checks.ts';
import type { Form } from './forms.ts';
import { rewritten } from './harness.ts';

/** The checks in `left` are left out, as they were in marking. */
export function plainText(checks: Checks, form: Form, left: Check[]): string {
  const { script } = checks;
  return rewritten(checks, form, (part) => {
    const check = checks.all.find((each) => each.form === part);
    if (check && left.includes(check)) return '0';
    if (check?.kind === 'comparison') return script.source(check.actual);
    const head = checks.builtInHeadOf(part);
    if (!rackunitNames.includes(head) && !teachingNames.includes(head)) return undefined;
    const operands = part.items
      .slice(namedTests.includes(head) ? 2 : 1)
      .map((item) => plainText(checks, item, left));
    const [first = '0', second = '0'] = operands;
    if (head === 'test-case' || head === 'test-begin') return `(let () ${operands.join('\n')} 0)`;
    if (head === 'check-exn' || head === 'test-exn') return `(${second})`;
    if (head === 'check-not-exn') return `(${first})`;
    return ['check', 'check-pred', 'check-regexp-match'].includes(head) ? second : first;
  });
}
